import { expect, test } from 'vitest';
import { KeyLease, LAPSE_MS } from './key-lease.ts';

test('a key whose repeats have stopped is soon taken to be up', () => {
  const lease = new KeyLease();
  lease.noteKey(500, true);
  expect([500 + LAPSE_MS.repeating, 501 + LAPSE_MS.repeating].map((ms) => lease.hasLapsed(ms))).toEqual([
    false,
    true,
  ]);
});

test('with no repeats it lapses later, however often the user clicks, but never in mid-stroke', () => {
  const lease = new KeyLease();
  lease.noteKey(0, true);
  lease.notePress();
  expect(lease.hasLapsed(LAPSE_MS.silent)).toBe(false);
  lease.notePress();
  expect(lease.hasLapsed(LAPSE_MS.silent + 1)).toBe(true);
  lease.isDrawing = true;
  expect(lease.hasLapsed(10 * LAPSE_MS.silent)).toBe(false);
});
