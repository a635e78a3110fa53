import { expect, test } from 'vitest';
import { InkPriority } from './ink-priority.ts';

test('on a quick machine one hitch stops no layer, and a stroke is timed only until a draw is quick', () => {
  const priority = new InkPriority();
  priority.noteDraw(30);
  expect([priority.isNeeded, priority.wantsTiming]).toEqual([false, true]);
  priority.noteDraw(1);
  expect([priority.isNeeded, priority.wantsTiming]).toEqual([false, false]);
  priority.noteStillPen();
  expect(priority.wantsTiming).toBe(true);
});

test('after two slow draws the layers wait for the pen, from the next stroke’s start too, until a draw is quick', () => {
  const priority = new InkPriority();
  priority.noteDraw(11);
  priority.noteDraw(9);
  priority.noteStillPen();
  expect(priority.isNeeded).toBe(true);
  priority.noteDraw(2);
  expect(priority.isNeeded).toBe(false);
});
