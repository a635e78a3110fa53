import { expect, test } from 'vitest';
import type { Shift } from '../../render/onlooker.ts';
import type { PageView } from '../../render/scene.ts';
import type { Tool } from './figures.ts';
import { INK_SECONDS, Ink } from './ink.ts';

type Page = Pick<PageView, 'anchorAt'>;

function draw(ink: Ink, tool: Tool, way: number[][], page: Page = {}): void {
  const [first, ...rest] = way.map(([x = 0, y = 0]) => ({ x, y }));
  if (first) ink.press(tool, first, page);
  for (const point of rest) ink.move(point);
  ink.lift(page);
}

function wait(ink: Ink, seconds: number, isKept = false): void {
  for (let step = 0; step < seconds * 20; step++) ink.advance(1 / 20, isKept);
}

const LINE = [
  [0, 0],
  [100, 40],
];

test('strokes made together fade together, timed from the last', () => {
  const ink = new Ink();
  draw(ink, 'pen', LINE);
  wait(ink, INK_SECONDS.lingering - 0.5);
  draw(ink, 'arrow', LINE);
  wait(ink, INK_SECONDS.lingering - 0.5);
  expect([ink.strokes.length, ink.opacity]).toEqual([2, 1]);
  wait(ink, 0.5 + INK_SECONDS.fading / 2);
  expect(ink.opacity).toBeCloseTo(0.5, 0);
  wait(ink, INK_SECONDS.fading);
  expect(ink.strokes).toEqual([]);
  draw(ink, 'pen', LINE);
  expect([ink.strokes.length, ink.opacity]).toEqual([1, 1]);
});

test('ink that stays goes only by Undo and Clear, and Undo brings back what Clear took', () => {
  const ink = new Ink();
  const tools = (): Tool[] => ink.strokes.map(({ tool }) => tool);
  for (const tool of ['pen', 'arrow', 'box'] as const) draw(ink, tool, LINE);
  wait(ink, 60, true);
  ink.undo();
  expect(tools()).toEqual(['pen', 'arrow']);
  ink.clear();
  expect(tools()).toEqual([]);
  ink.undo();
  expect(tools()).toEqual(['pen', 'arrow']);
});

test('the stroke ends at the pointer, however little that has moved', () => {
  const ink = new Ink();
  ink.press('pen', { x: 0, y: 0 }, {});
  for (let x = 1; x <= 20; x++) {
    ink.move({ x, y: 0 });
    expect(ink.strokes[0]?.points.at(-1)).toEqual({ x, y: 0 });
  }
  expect(ink.strokes[0]?.points.length).toBeLessThan(7);
});

test('a click leaves a dot with the pen, and nothing with the other tools', () => {
  const ink = new Ink();
  for (const tool of ['pen', 'arrow', 'box', 'highlighter'] as const) draw(ink, tool, [[5, 5]]);
  expect(ink.strokes.map(({ tool }) => tool)).toEqual(['pen']);
});

test('a highlighter that wobbles along a line of text is straightened', () => {
  const ink = new Ink();
  draw(
    ink,
    'highlighter',
    [98, 104, 96, 102].map((y, at) => [at * 50, y]),
  );
  expect(ink.strokes[0]?.points).toEqual([0, 150].map((x) => ({ x, y: 100 })));
});

test('an arrow holds on to what it points at, and a box to what it is round', () => {
  const held: unknown[] = [];
  const page: Page = { anchorAt: (point) => void held.push(point) };
  draw(new Ink(), 'arrow', LINE, page);
  expect(held.at(-1)).toEqual({ x: 100, y: 40 });
  draw(new Ink(), 'box', LINE, page);
  expect(held.at(-1)).toEqual({ x: 50, y: 20 });
});

test('a stroke during which the page scrolls keeps its start on the page and its end at the pointer', () => {
  let shift: Shift = { x: 0, y: 0, scale: 1 };
  const page: Page = { anchorAt: () => ({ measure: () => shift }) };
  const ink = new Ink();
  ink.press('box', { x: 10, y: 300 }, page);
  shift = { x: 0, y: -200, scale: 1 };
  expect(ink.hasPageMoved()).toBe(true);
  ink.notePageStirring();
  ink.followPage(0);
  ink.move({ x: 90, y: 320 });
  ink.lift(page);
  expect(ink.strokes[0]?.bounds).toEqual({ x: 10, y: 100, width: 80, height: 220 });
});
