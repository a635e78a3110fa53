// The shape that each tool makes of the pointer's way.
import { type Box, distanceBetween } from '../../maths/boxes.ts';
import type { Point } from '../../render/scrolling.ts';
import type { marks } from './description.ts';
import { around } from './screen-patch.ts';

export type Tool = (typeof marks)['controls']['tool']['initial'];

/** A mouse moves in whole pixels, which make steps in a slow line unless its points are this far apart. */
const SPACING_PX = 5;
/** An arrow or a box that is smaller than this was a click. */
const SMALLEST_PX = 8;
/** A highlighter that strays no further up and down than this, over a longer way, was meant to follow a line of text. */
const STRAIGHT = { strayPx: 16, leastLengthPx: 40 };

export function boundsOf(points: readonly Point[]): Box {
  return around(points.map(({ x, y }) => ({ x, y, width: 0, height: 0 })));
}

/** Adds the pointer's newest place. The last point is always the pointer itself, so the ink never trails it. */
export function extended(tool: Tool, points: readonly Point[], at: Point): Point[] {
  const [fixed, tip] = [points.at(-2), points.at(-1)];
  const isShape = tool === 'arrow' || tool === 'box';
  return fixed && tip && (isShape || distanceBetween(fixed, tip) < SPACING_PX)
    ? points.with(-1, at)
    : [...points, at];
}

/** A stroke as it stays once the button is up. It has no points if it made nothing. */
export function finished(tool: Tool, points: Point[]): Point[] {
  const { x, width, height } = boundsOf(points);
  if (tool === 'pen') return points;
  if (Math.hypot(width, height) < SMALLEST_PX) return [];
  if (tool !== 'highlighter' || height > STRAIGHT.strayPx || width < STRAIGHT.leastLengthPx) return points;
  const y = points.reduce((sum, point) => sum + point.y, 0) / points.length;
  return [x, x + width].map((end) => ({ x: end, y }));
}

/** The place on the page that a stroke is about: what an arrow points at, or what any other lies over or round. */
export function subjectOf(tool: Tool, points: readonly Point[]): Point {
  const { x, y, width, height } = boundsOf(points);
  return (tool === 'arrow' && points.at(-1)) || { x: x + width / 2, y: y + height / 2 };
}

/** Curves from the middle of each step to the middle of the next, so that the line has no corner. */
function traceCurve(path: Path2D, points: readonly Point[]): void {
  for (const [at, { x, y }] of points.entries()) {
    const next = points[at + 1];
    if (at === 0) path.moveTo(x, y);
    // A line of no length is not drawn, and a click should leave a dot.
    if (!next) path.lineTo(x + 0.01, y);
    else if (at > 0) path.quadraticCurveTo(x, y, (x + next.x) / 2, (y + next.y) / 2);
  }
}

/** The length of an arrow's barbs, against its line's width, and their angle to it. */
export const BARB = { widths: 4.6, radians: 0.52 };

function traceArrow(path: Path2D, tail: Point, tip: Point, width: number): void {
  const back = Math.atan2(tail.y - tip.y, tail.x - tip.x);
  const length = Math.min(BARB.widths * width, distanceBetween(tail, tip) / 2);
  const barb = (turn: number): [number, number] => [
    tip.x + length * Math.cos(back + turn),
    tip.y + length * Math.sin(back + turn),
  ];
  path.moveTo(tail.x, tail.y);
  path.lineTo(tip.x, tip.y);
  path.moveTo(...barb(-BARB.radians));
  path.lineTo(tip.x, tip.y);
  path.lineTo(...barb(BARB.radians));
}

export function pathOf(tool: Tool, points: readonly Point[], width: number): Path2D {
  const path = new Path2D();
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return path;
  if (tool === 'arrow') traceArrow(path, first, last, width);
  else if (tool === 'box') path.roundRect(first.x, first.y, last.x - first.x, last.y - first.y, 2 * width);
  else traceCurve(path, points);
  return path;
}
