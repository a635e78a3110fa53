import { expect, test } from 'vitest';
import { CENTRED_HEAD, restingSignals } from '../signals/signals.ts';
import { HeadFollower } from './head-follower.ts';

function following() {
  const signals = restingSignals();
  const follower = new HeadFollower(signals);
  const play = (fromMs, toMs, each = () => {}) => {
    for (let nowMs = fromMs; nowMs <= toMs; nowMs += 10) {
      each(nowMs);
      follower.update(nowMs);
    }
  };
  return { signals, follower, play };
}

test('between camera frames the head moves evenly, one frame behind', () => {
  const { signals, follower, play } = following();
  const seen = [];
  play(0, 1500, (nowMs) => {
    if (nowMs % 50 === 0) follower.onCamera({ ...CENTRED_HEAD, x: nowMs / 2000 }, nowMs);
    seen.push(signals.head.x);
  });
  const steps = seen.slice(-20).map((x, index) => x - seen.at(index - 21));
  expect(steps.filter((step) => step > 0).length).toBeGreaterThanOrEqual(16);
  expect(Math.max(...steps)).toBeLessThan(0.011);
  expect(signals.head.x).toBeCloseTo(1450 / 2000, 2);
});

test('a camera that stops while the user is away hands over to the pointer, with the user present', () => {
  const { signals, follower, play } = following();
  play(0, 1000, (nowMs) => follower.onCamera({ ...CENTRED_HEAD, presence: 0 }, nowMs));
  expect([signals.headSource, signals.head.presence < 0.01]).toEqual(['camera', true]);
  signals.pointer.x = -0.5;
  follower.onPointer(1000);
  play(1010, 3500);
  expect(signals.headSource).toBe('pointer');
  expect([signals.head.x, signals.head.presence].map((value) => value.toFixed(2))).toEqual(['-0.50', '1.00']);
});

test('a resting pointer gives way to a sweep from side to side, unless motion is reduced', () => {
  const reach = (sweeps) => {
    const { signals, follower, play } = following();
    const seen = [];
    follower.sweeps = sweeps;
    play(0, 20_000, () => seen.push(signals.head.x));
    return Math.max(...seen) - Math.min(...seen);
  };
  expect(reach(true)).toBeGreaterThan(1);
  expect(reach(false)).toBe(0);
});

test('over a frame that hides the pointer, the head stays where it was left', () => {
  const { signals, follower, play } = following();
  signals.pointer.x = 0.4;
  follower.holdsStill = true;
  play(0, 20_000);
  expect([signals.headSource, signals.head.aimX.toFixed(2)]).toEqual(['pointer', '0.40']);
});

test('with no frames to draw, the head is the camera’s latest pose at once', () => {
  const signals = restingSignals();
  const head = new HeadFollower(signals);
  head.onCamera({ ...signals.head, pitch: 0.1 }, 1000);
  head.skipGlide();
  head.update(1000);
  expect(signals.head.pitch).toBe(0.1);
});

test('a pause that was announced is no fault of the camera, and does not slow the glide after it', () => {
  const { signals, follower, play } = following();
  play(0, 990, (nowMs) => nowMs % 30 === 0 && follower.onCamera(CENTRED_HEAD, nowMs));
  const sources = new Set();
  play(1000, 7000, (nowMs) => {
    if (nowMs % 2000 === 1000) follower.onCamera(CENTRED_HEAD, nowMs, true);
    sources.add(signals.headSource);
  });
  follower.onCamera({ ...CENTRED_HEAD, x: 0.5 }, 8000);
  follower.update(8035);
  expect([[...sources], signals.head.x]).toEqual([['camera'], 0.5]);
  follower.onCamera(CENTRED_HEAD, 8040, true);
  follower.update(11_000);
  expect(signals.headSource).toBe('sweep');
});
