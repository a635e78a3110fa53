import { expect, test } from 'vitest';
import { NEUTRAL, RestingFace } from './expression.ts';

const USUAL = { mouth: 0.1, smile: 3.9, brows: 2.4, blink: 0.9 };

function watching() {
  const face = new RestingFace();
  let timeMs = 0;
  return (seconds, measured) => {
    for (const endMs = timeMs + seconds * 1000; timeMs < endMs; timeMs += 100)
      face.update(measured, 0, timeMs);
    return face.expression;
  };
}

test('parted lips, a wide mouth, high brows and narrow eyes are all a resting face, for whoever has them', () => {
  const hold = watching();
  const own = { mouth: 0.45, smile: 4.5, brows: 2.95, blink: 0.45 };
  expect(hold(5, own)).toEqual(NEUTRAL);
  expect(
    Math.min(...Object.values(hold(1, { mouth: 2.5, smile: 6, brows: 3.4, blink: 0.08 }))),
  ).toBeGreaterThan(0.7);
});

test('an open mouth, a smile and shut eyes show even if they are there from the first frame, and stay', () => {
  const { mouth, smile, blink } = watching()(120, { ...USUAL, mouth: 3, smile: 6.2, blink: 0.05 });
  expect(Math.min(mouth, smile, blink)).toBeGreaterThan(0.8);
});

test('lids a little over half way down read as half a blink, on wide eyes and on narrow ones', () => {
  for (const gap of [0.5, 1]) {
    const hold = watching();
    hold(5, { ...USUAL, blink: gap });
    expect(hold(0.3, { ...USUAL, blink: 0.43 * gap }).blink).toBeCloseTo(0.5, 1);
  }
});

test('eyes that are out of the picture read as open', () => {
  expect(watching()(1, { ...USUAL, blink: Number.NaN })).toEqual(NEUTRAL);
});
