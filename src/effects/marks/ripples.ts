import { clamp } from '../../maths/smoothing.ts';
import type { Button } from '../../render/onlooker.ts';
import type { Frame } from '../../render/scene.ts';
import type { Point } from '../../render/scrolling.ts';
import { AMBER, eased, fillWith, rounded, strokeWith } from './paint.ts';
import { grown, ScreenPatch } from './screen-patch.ts';

/** Long enough to outlast the few frames a second at which a call shares a screen. */
const LIFE_SECONDS = 0.8;
const FADING_SHARE = 0.5;
const MOST_RIPPLES = 8;
const START_PX = 9;
/** Two clicks this near to a double click are its own. */
const SAME_PLACE_PX = 12;

type Kind = Button | 'double';

function circle(radius: number): Path2D {
  return rounded(grown({ x: 0, y: 0, width: 0, height: 0 }, radius), radius);
}

function diamond(radius: number): Path2D {
  const path = new Path2D();
  const square = rounded(grown({ x: 0, y: 0, width: 0, height: 0 }, radius * 0.82), radius * 0.24);
  path.addPath(square, new DOMMatrix().rotate(45));
  return path;
}

function wheel(radius: number): Path2D {
  return rounded({ x: -radius / 2, y: -radius, width: radius, height: 2 * radius }, radius / 2);
}

/** Each kind has a shape of its own, so that they can be told apart without their colours. Rings are outermost first. */
const LOOKS: Record<Kind, { color: string; edge: string; shape(radius: number): Path2D; ringsPx: number[] }> =
  {
    left: { color: AMBER, edge: '#b35c00', shape: circle, ringsPx: [30] },
    double: { color: '#ff7a33', edge: '#b33600', shape: circle, ringsPx: [44, 26] },
    right: { color: '#3fc5ff', edge: '#0066ad', shape: diamond, ringsPx: [32] },
    middle: { color: '#b58cff', edge: '#6435c9', shape: wheel, ringsPx: [30] },
  };
const REACH_PX = 52;

interface Ripple extends Point {
  kind: Kind;
  ageSeconds: number;
}

export class Ripples {
  readonly patch = new ScreenPatch();
  #ripples: Ripple[] = [];

  get isBusy(): boolean {
    return this.#ripples.length > 0 || !this.patch.isBlank;
  }

  add(kind: Kind, { x, y }: Point): void {
    const isPart = (ripple: Ripple): boolean =>
      kind === 'double' && ripple.kind === 'left' && Math.hypot(ripple.x - x, ripple.y - y) < SAME_PLACE_PX;
    const others = this.#ripples.filter((ripple) => !isPart(ripple));
    this.#ripples = [...others, { kind, x, y, ageSeconds: 0 }].slice(-MOST_RIPPLES);
  }

  advance(elapsed: number): void {
    for (const ripple of this.#ripples) ripple.ageSeconds += elapsed;
    this.#ripples = this.#ripples.filter(({ ageSeconds }) => ageSeconds < LIFE_SECONDS);
  }

  paint(frame: Frame, size: number): void {
    const boxes = this.#ripples.map(({ x, y }) => grown({ x, y, width: 0, height: 0 }, REACH_PX * size));
    const pen = this.patch.cover(boxes, frame);
    if (!pen) return;
    for (const { kind, x, y, ageSeconds } of this.#ripples) {
      const { color, edge, shape, ringsPx } = LOOKS[kind];
      const progress = ageSeconds / LIFE_SECONDS;
      const spread = frame.reducedMotion ? 0.9 : eased(progress * 1.4);
      const width = 5 - 2 * spread;
      pen.save();
      pen.transform(size, 0, 0, size, x, y);
      pen.globalAlpha = clamp((1 - progress) / FADING_SHARE, 0, 1);
      for (const endPx of ringsPx) {
        const ring = shape(START_PX + (endPx - START_PX) * spread);
        fillWith(pen, ring, `${color}30`);
        strokeWith(pen, ring, edge, width + 2);
        strokeWith(pen, ring, color, width);
      }
      pen.restore();
    }
  }
}
