// Where the lens goes. The page is enlarged about one point, the anchor, which is the middle of the lens until the
// lens meets the window's edge. There the lens stops, and the anchor goes on alone.
import { clamp } from '../../maths/smoothing.ts';
import type { Focus, Magnifier } from '../../render/scene.ts';
import type { Point } from '../../render/scrolling.ts';

/** The share of its corners' radius by which the lens leaves the window, so that the window's corner is well inside it. */
const OVERHANG = 0.5;
/** Few hands can rest a pointer on the last pixel. From this near, the lens shows the edge itself. */
const AT_EDGE_PX = 12;
/** From this far in, the anchor is exactly at the pointer, so that a click lands on what it seems to. */
const EXACT_FROM_PX = 40;
/** The share of what the lens shows that a control may fill. A round lens has no corners. */
const FILLED = 0.7;
/** The caret may stray this share of what the lens shows from its middle, so that the lens does not move at each letter. */
const SLACK = { x: 0.15, y: 0.04 };

export interface Optics extends Pick<Magnifier, 'width' | 'height' | 'cornerRadius' | 'zoom'> {
  screen: Pick<Magnifier, 'width' | 'height'>;
}

export interface Place {
  middle: Point;
  anchor: Point;
}

function eachWay(along: (axis: 'x' | 'y', side: 'width' | 'height') => number): Point {
  return { x: along('x', 'width'), y: along('y', 'height') };
}

function middleFor(point: Point, optics: Optics): Point {
  return eachWay((axis, side) => {
    const room = optics.screen[side];
    const least = Math.min(optics[side] / 2 - optics.cornerRadius * OVERHANG, room / 2);
    return clamp(point[axis], least, room - least);
  });
}

/** For the pointer or the head: the point shows where it really is. */
export function placeOver(point: Point, optics: Optics): Place {
  const drawnOut = (fromEdge: number): number =>
    clamp(((fromEdge - AT_EDGE_PX) * EXACT_FROM_PX) / (EXACT_FROM_PX - AT_EDGE_PX), 0, Math.max(0, fromEdge));
  const anchor = eachWay((axis, side) => {
    const room = optics.screen[side];
    return point[axis] < room / 2 ? drawnOut(point[axis]) : room - drawnOut(room - point[axis]);
  });
  return { middle: middleFor(anchor, optics), anchor };
}

/** For the keyboard: the point shows as near the middle of the lens as the window's edges allow. */
export function placeAround(point: Point, optics: Optics): Place {
  const { zoom, screen } = optics;
  const middle = middleFor(point, optics);
  return {
    middle,
    anchor: eachWay((axis, side) => clamp((point[axis] * zoom - middle[axis]) / (zoom - 1), 0, screen[side])),
  };
}

/** The point to look at: the middle of a control, the start of one that does not fit, or near a caret. */
export function pointFor({ box, isCaret, isRightToLeft }: Focus, optics: Optics, before?: Point): Point {
  return eachWay((axis, side) => {
    const shown = optics[side] / optics.zoom;
    const half = Math.min(box[side], shown * FILLED) / 2;
    const wanted = axis === 'x' && isRightToLeft ? box.x + box.width - half : box[axis] + half;
    if (!isCaret) return wanted;
    const [caret, slack] = [box[axis] + box[side] / 2, shown * SLACK[axis]];
    const isNear = before && Math.abs(before[axis] - caret) < shown / 2;
    return isNear ? clamp(before[axis], caret - slack, caret + slack) : caret;
  });
}
