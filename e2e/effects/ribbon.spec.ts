import { litPixels } from './light.ts';
import { expect, perform, test } from './stage.ts';

test('the ribbon lies where the head has been, at any frame rate, and lets go of it in time', async ({
  page,
  open,
}) => {
  await open('ribbon');
  const lowShareAfter = async (seconds, fps) => {
    const moves = [
      { seconds: 0.25, fps, head: { x: -0.7, y: -0.7 } },
      { seconds, fps, head: { x: -0.7, y: 0.7 } },
    ];
    await perform(page, 'ribbon', { controls: { length: 2 } }, ...moves);
    const lit = await litPixels(page);
    // The tip is at the head, and the rest streams to its right.
    const tip = lit.reduce((a, b) => (b.x < a.x ? b : a));
    expect(Math.hypot(tip.x - 96, tip.y - 60)).toBeLessThan(35);
    return lit.filter(({ y }) => y > 190).length / lit.length;
  };
  const slow = await lowShareAfter(0.75, 8);
  expect(slow).toBeGreaterThan(0.15);
  expect(Math.abs((await lowShareAfter(0.75, 60)) - slow)).toBeLessThan(0.12);
  expect(await lowShareAfter(2.5, 4)).toBe(0);
});
