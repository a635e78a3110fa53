// Judges a look's job from two screenshots of the same moment in a page's script: without Headlight, and with it.
import { PNG } from 'pngjs';
import type { Box } from '../../src/maths/boxes.ts';

export interface Job {
  isDone: boolean;
  /** What was measured, or what was missing. */
  detail: string;
}

type Colour = [red: number, green: number, blue: number];

/** A screenshot, read in the page's own pixels. */
export interface Picture {
  width: number;
  height: number;
  at(x: number, y: number): Colour;
}

export function pictureOf(png: Uint8Array, windowWidth: number): Picture {
  const { width, height, data } = PNG.sync.read(Buffer.from(png));
  const scale = width / windowWidth;
  return {
    width: windowWidth,
    height: Math.floor(height / scale),
    at(x, y): Colour {
      const start = (Math.floor(y * scale) * width + Math.floor(x * scale)) * 4;
      return [data[start] ?? 0, data[start + 1] ?? 0, data[start + 2] ?? 0];
    },
  };
}

interface Point {
  x: number;
  y: number;
  off: Colour;
  on: Colour;
}

const GRID_PX = 5;
const SCROLLBAR_PX = 16;
/** Of a point's brightness without Headlight. */
const [CLEAR, DIM] = [0.92, 0.7];
/** On darker points than this, dimming cannot be told. */
const BRIGHT = 110;
/** In levels of 255, summed over the channels. */
const CHANGED = 36;

const grey = ([red, green, blue]: Colour): number => (red + green + blue) / 3;
const kept = ({ on, off }: Point): number => grey(on) / grey(off);
const isBright = ({ off }: Point): boolean => grey(off) > BRIGHT;
const isChanged = ({ on, off }: Point): boolean =>
  on.reduce((sum, level, channel) => sum + Math.abs(level - (off[channel] as number)), 0) > CHANGED;
const shareOf = (points: Point[], matches: (point: Point) => boolean): number =>
  points.filter(matches).length / Math.max(1, points.length);
const percent = (share: number): string => `${Math.round(share * 100)}%`;
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

function isIn({ x, y }: Point, box: Box, margin = 0): boolean {
  return (
    x >= box.x - margin &&
    x < box.x + box.width + margin &&
    y >= box.y - margin &&
    y < box.y + box.height + margin
  );
}

function rowOf(off: Picture, on: Picture, y: number): Point[] {
  const points: Point[] = [];
  for (let x = 2; x < off.width - SCROLLBAR_PX; x += GRID_PX)
    points.push({ x, y, off: off.at(x, y), on: on.at(x, y) });
  return points;
}

function gridOf(off: Picture, on: Picture): Point[] {
  return Array.from({ length: Math.floor(off.height / GRID_PX) }, (_, row) =>
    rowOf(off, on, row * GRID_PX + 2),
  ).flat();
}

/** A film changes by itself. */
function gridBeside(off: Picture, on: Picture, film: Box | undefined): Point[] {
  return gridOf(off, on).filter((point) => !film || !isIn(point, film));
}

/** Some of the page is as bright as it was, and much of it is dimmed. */
export function judgeSpotlight(off: Picture, on: Picture): Job {
  const points = gridOf(off, on).filter(isBright);
  const lit = shareOf(points, (point) => kept(point) > CLEAR);
  const dimmed = shareOf(points, (point) => kept(point) < DIM);
  return { isDone: lit > 0.002 && dimmed > 0.15, detail: `${percent(lit)} lit, ${percent(dimmed)} dimmed` };
}

/** The light has a margin round its block, and the shade is whole by this far out. */
const FIT_PX = { shadeFrom: 24, shadeTo: 60 };

/** All of the block is as bright as it was, and the page close round it is dimmed. */
export function judgeFit(off: Picture, on: Picture, block: Box): Job {
  const points = gridOf(off, on).filter(isBright);
  const inside = points.filter((point) => isIn(point, block, -2));
  const around = points.filter(
    (point) => isIn(point, block, FIT_PX.shadeTo) && !isIn(point, block, FIT_PX.shadeFrom),
  );
  const lit = shareOf(inside, (point) => kept(point) > CLEAR);
  const dimmed = shareOf(around, (point) => kept(point) < DIM);
  // The companion may stand over a corner.
  return {
    isDone: lit > 0.9 && dimmed > 0.9,
    detail: `${percent(lit)} of the block lit, ${percent(dimmed)} dimmed round it`,
  };
}

/** A light that fits the block, and a companion. Dimming only takes colour away, so new colour is the companion's. */
export function judgePresenting(off: Picture, on: Picture, block: Box, film?: Box): Job {
  const { isDone, detail } = judgeFit(off, on, block);
  const chroma = (colour: Colour): number => Math.max(...colour) - Math.min(...colour);
  // The line round the block is coloured too.
  const beside = gridBeside(off, on, film).filter((point) => !isIn(point, block, FIT_PX.shadeFrom));
  const coloured = shareOf(beside, (point) => chroma(point.on) - chroma(point.off) > 60);
  const hasCompanion = coloured > 0.002;
  return { isDone: isDone && hasCompanion, detail: `${detail}, ${hasCompanion ? 'a' : 'no'} companion` };
}

/** The picture is as it was, the page beside it has taken its warm colour, and the rest is dimmed. */
export function judgeFilm(off: Picture, on: Picture, film: Box): Job {
  const points = gridOf(off, on);
  const picture = points.filter((point) => isIn(point, film, -4));
  const beside = points.filter((point) => isIn(point, film, 30) && !isIn(point, film, 4));
  const far = points.filter((point) => isBright(point) && !isIn(point, film, 100));
  const warmth = ([red, , blue]: Colour): number => red - blue;
  const covered = shareOf(picture, isChanged);
  const glowing = shareOf(beside, (point) => warmth(point.on) - warmth(point.off) > 20);
  const dimmed = shareOf(far, (point) => kept(point) < DIM);
  return {
    // The film's boat and a player's clock move, which changes a few points in a hundred.
    isDone: covered < 0.06 && glowing > 0.4 && dimmed > 0.5,
    detail: `${percent(covered)} of the film changed, ${percent(glowing)} of its rim glows, ${percent(dimmed)} of the page dimmed`,
  };
}

/** The microphone is silent, and in silence Listen draws only a border at the bottom. A lit sky means that the page was heard. */
export function judgeSound(off: Picture, on: Picture, film?: Box): Job {
  const sky = gridBeside(off, on, film).filter(({ y }) => y < off.height * 0.6);
  const lit = shareOf(sky, isChanged);
  const detail = `${percent(lit)} of the sky lit`;
  if (!film) return { isDone: lit > 0.3, detail };
  // Lights run round the film and its buttons, and their haloes reach a little way in.
  const covered = shareOf(
    gridOf(off, on).filter((point) => isIn(point, film, -16)),
    isChanged,
  );
  return {
    isDone: lit > 0.3 && covered < 0.08,
    detail: `${detail}, ${percent(covered)} of the film changed`,
  };
}

/** The rows that are kept clear across the column of text. */
function findBand(off: Picture, on: Picture, column: Box): { top: number; bottom: number } | undefined {
  const rows = Array.from({ length: off.height - SCROLLBAR_PX }, (_, y) =>
    median(
      rowOf(off, on, y)
        .filter((point) => isBright(point) && isIn(point, column))
        .map(kept),
    ),
  );
  const known = rows.filter(Number.isFinite);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  if (least > DIM || most < CLEAR) return undefined;
  const isLit = (share: number): boolean => share > most * CLEAR;
  const [top, bottom] = [rows.findIndex(isLit), rows.findLastIndex(isLit) + 1];
  return bottom - top < off.height / 2 ? { top, bottom } : undefined;
}

const ON_LINE_PX = 2.5;

/** The band's middle is on a line of `text`; or, where it holds an even number of lines, half a line below one. */
export function judgeBand(off: Picture, on: Picture, text: readonly Box[]): Job {
  const left = Math.min(...text.map(({ x }) => x));
  const width = Math.max(...text.map((box) => box.x + box.width)) - left;
  const band = findBand(off, on, { x: left, y: 0, width, height: off.height });
  if (!band) return { isDone: false, detail: 'no band' };
  const middles = [...new Set(text.map(({ y, height }) => y + height / 2))].sort((a, b) => a - b);
  const gaps = middles.slice(1).map((middle, at) => middle - (middles[at] as number));
  const pitch = median(gaps.filter((gap) => gap > 8)) || 0;
  const middle = (band.top + band.bottom) / 2;
  const isEven = Math.round((band.bottom - band.top) / pitch) % 2 === 0;
  const offPx = Math.min(...middles.map((line) => Math.abs(line + (isEven ? pitch / 2 : 0) - middle)));
  return { isDone: offPx <= ON_LINE_PX, detail: `the band is ${offPx.toFixed(1)} px off a line` };
}
