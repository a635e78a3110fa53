import { expect, test } from 'vitest';
import { restingSignals } from '../../signals/signals.ts';
import { Facing } from './facing.ts';

/** Plays a head, given by the second, and returns when and where it was taken to face something. */
function play(seconds, headAt, fps = 30) {
  const [facing, signals] = [new Facing(), restingSignals()];
  signals.headSource = 'camera';
  return Array.from({ length: seconds * fps }, (_, frame) => {
    Object.assign(signals.head, headAt(frame / fps));
    const place = facing.update(signals, 'aim', 1 / fps);
    return place ? [{ ...place, at: frame / fps }] : [];
  }).flat();
}

/** 0 before, and 1 from half a second after. */
const turn = (seconds, at) => Math.min(1, Math.max(0, (seconds - at) / 0.5));
const lips = (seconds) => 0.15 + 0.15 * Math.sin(seconds * 24);
const swing = (seconds) => ({
  aimX: 0.4 * Math.sin(seconds * 1.7),
  aimY: 0.5 * Math.sin(seconds * 2.9) + 0.2 * Math.sin(seconds * 7),
});

test.each([15, 30, 60])('at %i fps a turn in silence counts once, soon after it ends', (fps) => {
  const [place, ...more] = play(6, (seconds) => ({ aimY: -0.3 * turn(seconds, 2) }), fps);
  expect(more).toEqual([]);
  expect(place.y).toBeCloseTo(-0.3, 1);
  expect(place.at).toBeLessThan(2.9);
});

test('a talker who swings the head about faces nothing, with the lips seen or not', () => {
  expect(play(60, (seconds) => ({ ...swing(seconds), mouth: lips(seconds) }))).toEqual([]);
  expect(play(60, swing)).toEqual([]);
});

test('a talker who turns and holds still faces that place, but not in a short pause', () => {
  const holding = (untilSeconds) => (seconds) => ({
    aimX: 0.6 * (turn(seconds, 2) - turn(seconds, untilSeconds)),
    mouth: lips(seconds),
  });
  expect(play(6, holding(9)).map(({ x }) => x.toFixed(1))).toEqual(['0.6']);
  expect(play(6, holding(3.2))).toEqual([]);
});

test('a slump, a look at the keyboard and a gesture face nothing', () => {
  const away = (seconds) => turn(seconds, 2) - turn(seconds, 5);
  expect(play(40, (seconds) => ({ aimY: -0.02 * seconds }))).toEqual([]);
  expect(
    play(9, (seconds) => ({ aimY: Math.max(-1, -3 * away(seconds)), pitch: -0.55 * away(seconds) })),
  ).toEqual([]);
  expect(play(9, (seconds) => ({ aimX: 0.5 * away(seconds), gesturing: Number(away(seconds) > 0) }))).toEqual(
    [],
  );
});
