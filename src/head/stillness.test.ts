import { expect, test } from 'vitest';
import { Stillness } from './stillness.ts';

const FACE = { x: 320, y: 240, size: 120, angle: 0 };

test('the tracker eases off for a still head and for a chair long empty, and not once someone moves or returns', () => {
  const stillness = new Stillness();
  const isStillAt = ([timeMs, face]) => {
    stillness.update(face, timeMs);
    return stillness.isStill;
  };
  expect([-60_000, -100].map((timeMs) => isStillAt([timeMs, null]))).toEqual([false, false]);
  const seated = [0, 1000, 2000].map((timeMs) => [timeMs, FACE]);
  expect([...seated, [2100, { ...FACE, y: 244 }]].map(isStillAt)).toEqual([false, false, true, false]);
  const gone = [3000, 8000, 14_000].map((timeMs) => [timeMs, null]);
  expect([...gone, [14_100, FACE]].map(isStillAt)).toEqual([false, false, true, false]);
});
