import { describe, expect, test } from 'vitest';
import { Governor } from './quality.ts';

/**
 * Plays on a machine where a draw takes `drawMs(scale, seconds)`, showing it takes `showMs(scale)` more, and the
 * page's own script takes `pageMs(seconds)`. Returns each scale taken, and when the last one was.
 */
function play({ drawMs, showMs = () => 0, pageMs = () => 0, hz = () => 60, seconds, limits = {} }) {
  const governor = new Governor({
    capMs: 1000 / 60,
    highestScale: 1,
    lowestScale: 0.5,
    startsLow: false,
    ...limits,
  });
  const scales = [governor.scale];
  let [settledAt, paceChecks] = [0, 0];
  for (let now = 0; now < seconds; ) {
    const [ownMs, idleMs] = [drawMs(governor.scale, now), 1000 / hz(now)];
    const frameMs = Math.max(idleMs, ownMs + showMs(governor.scale) + pageMs(now));
    if (governor.wants === 'pace') paceChecks++;
    if (governor.wants)
      governor.check({ drawMs: ownMs, idleMs: governor.wants === 'pace' ? idleMs : undefined });
    governor.observe(frameMs);
    now += frameMs / 1000;
    if (governor.scale !== scales.at(-1)) [settledAt] = [now, scales.push(governor.scale)];
  }
  return { scales, last: scales.at(-1), settledAt, paceChecks };
}

const costing = (fullMs) => (scale) => fullMs * scale ** 2;

test('a light effect stays at full resolution and is never checked, through an odd hitch too', () => {
  const { scales, paceChecks } = play({
    drawMs: () => 5,
    pageMs: (now) => (now % 5 > 4.98 ? 300 : 0),
    seconds: 60,
  });
  expect([scales, paceChecks]).toEqual([[1], 0]);
});

test('a heavy effect settles within seconds on the highest scale that keeps up', () => {
  const { last, settledAt } = play({ drawMs: costing(40), seconds: 60 });
  expect(last).toBe(0.7);
  expect(settledAt).toBeLessThan(4);
});

describe('where sharpness comes first', () => {
  const sharp = (drawMs, sharpScale = 1) => play({ drawMs, seconds: 120, limits: { sharpScale } });

  test('it keeps full resolution down to 40 frames a second, and then gives up only what it must', () => {
    expect(play({ drawMs: costing(24), seconds: 120 }).last).toBe(0.85);
    expect(sharp(costing(24)).scales).toEqual([1]);
    expect(sharp(costing(48)).last).toBe(0.7);
  });

  test('it climbs back once a slow spell is over', () => {
    const { scales, last } = sharp((scale, now) => costing(now < 5 ? 90 : 23)(scale));
    expect([Math.min(...scales), last]).toEqual([0.5, 1]);
  });

  test('on a dense screen, it still gives up the pixels that it can spare for the full frame rate', () => {
    expect(sharp(costing(24), 0.5).last).toBe(0.85);
  });
});

test.each([
  ['its draw', { drawMs: (scale) => (scale > 0.7 ? 33 : 10) }],
  ['showing it', { drawMs: costing(8), showMs: (scale) => (scale > 0.7 ? 20 : 0) }],
])(
  'where %s is too slow above one scale, it tries a higher one only a few times in ten minutes',
  (_what, machine) => {
    const { scales, last } = play({ ...machine, seconds: 600 });
    expect(last).toBe(0.7);
    expect(scales.length).toBeLessThanOrEqual(13);
  },
);

describe.each([60, 50, 30])('on a %d Hz display', (rate) => {
  const hz = () => rate;

  test.each([0, 3, 12])(
    'the page’s own stutters take no resolution from an effect that costs %d ms',
    (fullMs) => {
      const pageMs = (now) => (now > 5 && now < 12 ? 1200 : 0);
      expect(play({ drawMs: costing(fullMs), pageMs, hz, seconds: 60 }).scales).toEqual([1]);
    },
  );

  test.each([1, 12])(
    'after five minutes of a page that hogs the GPU, an effect of %d ms is whole within 15 s',
    (fullMs) => {
      const drawMs = (scale, now) => (now < 300 ? 90 : fullMs) * scale ** 2;
      const { scales, last, settledAt } = play({ drawMs, hz, seconds: 400 });
      expect([Math.min(...scales) <= 0.6, last]).toEqual([true, 1]);
      expect(settledAt).toBeLessThan(315);
    },
  );

  test('after a page that is steadily busy, a middling effect is whole within 15 s', () => {
    const { last, settledAt } = play({
      drawMs: costing(12),
      pageMs: (now) => (now < 100 ? 30 : 0),
      hz,
      seconds: 200,
    });
    expect(last).toBe(1);
    expect(settledAt).toBeLessThan(115);
  });

  test('a light shader of unknown weight climbs to the top at once', () => {
    expect(
      play({ drawMs: costing(4), hz, seconds: 2, limits: { lowestScale: 0.2, startsLow: true } }).last,
    ).toBe(1);
  });
});

test('an effect that suits a 30 Hz display gives way once the display is quick again', () => {
  const machine = { drawMs: costing(28), hz: (now) => (now < 40 ? 30 : 60) };
  expect(play({ ...machine, seconds: 39 }).scales).toEqual([1]);
  expect(play({ ...machine, seconds: 80 }).last).toBeLessThan(0.86);
});

test('a heavy shader of unknown weight climbs only as far as it can', () => {
  const limits = { lowestScale: 0.2, startsLow: true };
  expect(Math.max(...play({ drawMs: costing(150), seconds: 30, limits }).scales)).toBeLessThanOrEqual(0.4);
  expect(play({ drawMs: costing(9000), seconds: 30, limits }).scales).toEqual([0.2]);
});

test('frames that come in bursts from an overloaded GPU do not pass for smooth ones', () => {
  let frame = 0;
  const showMs = () => (frame++ % 3 === 2 ? 600 : -300);
  expect(
    play({ drawMs: () => 300, showMs, seconds: 30, limits: { lowestScale: 0.2, startsLow: true } }).scales,
  ).toEqual([0.2]);
});
