import { areaOf, type Box, overlap, union } from '../../maths/boxes.ts';
import { newCanvas, penOf } from '../../platform/elements.ts';
import type { Blend, Frame, Patch } from '../../render/scene.ts';

/** In the screen's own pixels. A canvas's size moves in these steps, so that a growing stroke seldom needs a new one. */
const SIZE_STEP = 64;

export type Screen = Pick<Frame, 'width' | 'height'>;

/** The smallest box round them all. */
export function around(boxes: readonly Box[]): Box {
  return boxes.length > 0 ? boxes.reduce(union) : { x: 0, y: 0, width: 0, height: 0 };
}

export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** A canvas little larger than what is painted on it, with one pixel for each of the screen's. */
export class ScreenPatch implements Patch {
  readonly canvas = newCanvas();
  box: Box = { x: 0, y: 0, width: 1, height: 1 };
  opacity = 1;
  isBlank = true;
  readonly #blend: Blend;
  #pen: CanvasRenderingContext2D | undefined;

  constructor(blend: Blend = 'normal') {
    this.#blend = blend;
  }

  /** Any other blend makes the browser compose the whole page apart, even for a canvas that is hidden. */
  get blend(): Blend {
    return this.isBlank ? 'normal' : this.#blend;
  }

  /** Wipes it, and lays it over these boxes. The pen works in the screen's CSS pixels; there is none if nothing would show. */
  cover(boxes: readonly Box[], { width, height }: Screen): CanvasRenderingContext2D | undefined {
    const seen = overlap(around(boxes), { x: 0, y: 0, width, height });
    if (this.isBlank && areaOf(seen) === 0) return undefined;
    const ratio = devicePixelRatio;
    const [left, top] = [Math.floor(seen.x * ratio), Math.floor(seen.y * ratio)];
    this.isBlank = areaOf(seen) === 0;
    const stepped = (length: number): number =>
      this.isBlank ? 1 : Math.ceil((length * ratio + 1) / SIZE_STEP) * SIZE_STEP;
    const [across, down] = [stepped(seen.width), stepped(seen.height)];
    if (across !== this.canvas.width) this.canvas.width = across;
    if (down !== this.canvas.height) this.canvas.height = down;
    this.box = { x: left / ratio, y: top / ratio, width: across / ratio, height: down / ratio };
    if (this.isBlank) return undefined;
    this.#pen ??= penOf(this.canvas);
    this.#pen.reset();
    this.#pen.setTransform(ratio, 0, 0, ratio, -left, -top);
    this.#pen.lineCap = 'round';
    this.#pen.lineJoin = 'round';
    return this.#pen;
  }
}
