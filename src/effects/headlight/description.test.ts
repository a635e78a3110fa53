import { expect, test } from 'vitest';
import { headlight } from './description.ts';

test.each([
  [{}, 'head face sound'],
  [{ shape: 'nonsense', rim: 'maybe' }, 'head face sound'],
  [{ rim: false }, 'head face'],
  [{ shape: 'band' }, 'head face'],
  [{ shape: 'fit' }, 'head face'],
  [{ follow: 'position' }, 'head sound'],
  [{ follow: 'position', shape: 'band', scroll: true }, 'head face'],
  [{ follow: 'pointer', shape: 'band', scroll: true }, ''],
])('with %j it asks only for "%s"', (controls, inputs) => {
  expect(headlight.usesWith(controls).join(' ')).toBe(inputs);
});
