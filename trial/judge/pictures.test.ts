import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import type { Box } from '../../src/maths/boxes.ts';
import {
  judgeBand,
  judgeFilm,
  judgePresenting,
  judgeSound,
  judgeSpotlight,
  type Picture,
  pictureOf,
} from './pictures.ts';

type Paint = Picture['at'];
const picture = (at: Paint): Picture => ({ width: 800, height: 560, at });
const white: Paint = () => [255, 255, 255];
const dark: Paint = () => [60, 60, 60];
const within =
  (box: Box, inside: Paint, outside: Paint, margin = 0): Paint =>
  (x, y) => {
    const beyond = Math.max(box.x - x, x - box.x - box.width, box.y - y, y - box.y - box.height);
    return (beyond < margin ? inside : outside)(x, y);
  };
const PAGE = picture(white);

test('a screenshot at a fractional scale is read in the page’s pixels', () => {
  const png = new PNG({ width: 10, height: 5 });
  png.data.set([1, 2, 3], (2 * 10 + 5) * 4);
  const { height, at } = pictureOf(PNG.sync.write(png), 8);
  expect([height, at(4, 2), at(3, 2)]).toEqual([4, [1, 2, 3], [0, 0, 0]]);
});

describe('the spotlight', () => {
  const pool = within({ x: 300, y: 200, width: 200, height: 200 }, white, dark);

  test('is done with a clear pool in a dim page, and not with either alone', () => {
    const verdicts = [pool, white, dark].map((paint) => judgeSpotlight(PAGE, picture(paint)).isDone);
    expect(verdicts).toEqual([true, false, false]);
  });
});

describe('Present', () => {
  const block = { x: 100, y: 200, width: 400, height: 60 };
  const fitted = within(block, white, dark, 10);
  const withCompanion = (paint: Paint): Paint =>
    within({ x: 650, y: 450, width: 60, height: 60 }, () => [230, 120, 70], paint);
  const judge = (paint: Paint): boolean => judgePresenting(PAGE, picture(paint), block).isDone;

  test('needs both the light and a companion', () => {
    expect([withCompanion(fitted), fitted, withCompanion(white)].map(judge)).toEqual([true, false, false]);
  });

  test('is not done by a light on half of the block, round far more, or on its neighbour', () => {
    const misses = [{ width: 200 }, { y: 100, height: 260 }, { y: 280 }];
    const paints = misses.map((miss) => withCompanion(within({ ...block, ...miss }, white, dark, 10)));
    expect(paints.map(judge)).toEqual([false, false, false]);
  });
});

describe('the band', () => {
  // Their middles are at 14, 42, 70 and so on.
  const lines = Array.from({ length: 20 }, (_, at) => ({ x: 100, y: 4 + 28 * at, width: 500, height: 20 }));
  const judge = (top: number, height: number, text = lines): boolean =>
    judgeBand(PAGE, picture(within({ x: 0, y: top, width: 800, height }, white, dark)), text).isDone;

  test.each([1, 2, 5])('is done on %i whole lines, and not a quarter or a half of a line off', (count) => {
    expect([0, 7, 14].map((offPx) => judge(196 + offPx, 28 * count))).toEqual([true, false, false]);
  });

  test('is found above a scrollbar, which is never dimmed', () => {
    const scrollbar = within({ x: 0, y: 545, width: 800, height: 15 }, white, dark);
    const band = within({ x: 0, y: 196, width: 800, height: 84 }, white, scrollbar);
    expect(judgeBand(PAGE, picture(band), lines).isDone).toBe(true);
  });

  test('is not done where there is no text, or no band', () => {
    expect(judge(196, 84, lines.slice(0, 4))).toBe(false);
    expect(judge(196, 84, [])).toBe(false);
    for (const paint of [white, dark]) expect(judgeBand(PAGE, picture(paint), lines).detail).toBe('no band');
  });
});

describe('Watch', () => {
  const film = { x: 200, y: 150, width: 400, height: 220 };
  const sunset: Paint = () => [250, 130, 60];
  const glow: Paint = () => [150, 80, 40];
  const judge = (paint: Paint): boolean =>
    judgeFilm(picture(within(film, sunset, white)), picture(paint), film).isDone;
  const lit = within(film, sunset, within(film, glow, dark, 60));

  test('is done with a clear film that glows in a dim page', () => {
    expect(judge(lit)).toBe(true);
  });

  test('is not done with no glow, a bright page, or a covered strip of the film', () => {
    expect(judge(within(film, sunset, dark))).toBe(false);
    expect(judge(within(film, sunset, within(film, glow, white, 60)))).toBe(false);
    expect(judge(within({ ...film, height: 30 }, dark, lit))).toBe(false);
  });
});

describe('Listen', () => {
  const film = { x: 100, y: 100, width: 500, height: 300 };

  test('is done when it lights the page, and a film’s own changes do not count', () => {
    expect(judgeSound(PAGE, picture(within(film, white, dark)), film).isDone).toBe(true);
    expect(judgeSound(PAGE, picture(within(film, dark, white)), film).isDone).toBe(false);
  });

  test('is not done if it paints over the film', () => {
    expect(judgeSound(PAGE, picture(dark), film).isDone).toBe(false);
  });

  test('is not done by the border that it draws in silence', () => {
    const border = within({ x: 0, y: 400, width: 800, height: 160 }, dark, white);
    expect(judgeSound(PAGE, picture(border)).isDone).toBe(false);
  });
});
