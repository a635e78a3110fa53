import { expect, test } from 'vitest';
import { progressOf, SWEEP_SECONDS } from './progress.ts';

const at = (headSource, x, time) => progressOf({ time, signals: { headSource, head: { x } } }, 0.5);

test('on camera, progress is the head’s place within its travel', () => {
  expect([-1, -0.5, 0, 0.25, 0.9].map((x) => at('camera', x, 3))).toEqual([0, 0, 0.5, 0.75, 1]);
});

test.each(['pointer', 'sweep'])('with the %s for a head, a sine sweeps the whole range', (source) => {
  const quarters = [0, 1, 2, 3].map((quarter) => at(source, 0.9, (quarter * SWEEP_SECONDS) / 4));
  expect(quarters).toEqual([0.5, 1, 0.5, 0].map((progress) => expect.closeTo(progress)));
});
