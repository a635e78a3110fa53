import { type Box, union } from '../../maths/boxes.ts';
import { clamp } from '../../maths/smoothing.ts';
import type { Anchor, Shift } from '../../render/onlooker.ts';
import type { PageView } from '../../render/scene.ts';
import type { Point } from '../../render/scrolling.ts';
import { boundsOf, extended, finished, subjectOf, type Tool } from './figures.ts';

/** After the ink key is let go, ink stays whole for a time in which more may join it, and then it all fades as one. */
export const INK_SECONDS = { lingering: 2.5, fading: 0.8, returning: 0.15 };
/** The page is measured in every frame for this long after it has stirred or moved. */
const WATCH_SECONDS = 0.5;
const MOST_STROKES = 200;
const UNMOVED: Shift = { x: 0, y: 0, scale: 1 };

export interface Stroke {
  tool: Tool;
  /** As they lay on the screen when the anchor was made. A new array whenever they change. */
  points: Point[];
  bounds: Box;
  anchor: Anchor | undefined;
  /** As last measured. Undefined while what it was drawn on does not show. */
  shift: Shift | undefined;
}

function isSameShift(a: Shift | undefined, b: Shift | undefined): boolean {
  const sum = (clip: Box | undefined): number => (clip ? clip.x + clip.y + clip.width + clip.height : -1);
  return a?.x === b?.x && a?.y === b?.y && a?.scale === b?.scale && sum(a?.clip) === sum(b?.clip);
}

function shiftOf({ anchor }: Stroke): Shift | undefined {
  return anchor ? anchor.measure() : UNMOVED;
}

/** The strokes that are on the page, and how long they last. It paints nothing. */
export class Ink {
  strokes: Stroke[] = [];
  opacity = 1;
  /** Rises whenever the strokes must be painted anew. */
  revision = 0;
  #drawing: Stroke | undefined;
  /** What Clear took, for Undo to bring back. */
  #cleared: Stroke[] = [];
  #idleSeconds = 0;
  #watchSeconds = 0;

  get isWatching(): boolean {
    return this.strokes.length > 0 && this.#watchSeconds > 0;
  }

  notePageStirring(): void {
    this.#watchSeconds = WATCH_SECONDS;
  }

  press(tool: Tool, at: Point, { anchorAt }: Pick<PageView, 'anchorAt'>): void {
    const bounds = boundsOf([at]);
    this.#drawing = { tool, points: [at], bounds, anchor: anchorAt?.(at, bounds), shift: UNMOVED };
    if (this.strokes.length === 0) this.opacity = 1;
    this.#set([...this.strokes, this.#drawing].slice(-MOST_STROKES));
  }

  /** The page may scroll in mid-stroke. */
  move(at: Point): void {
    const stroke = this.#drawing;
    if (!stroke) return;
    const { x, y, scale } = stroke.shift ?? UNMOVED;
    const point = { x: (at.x - x) / scale, y: (at.y - y) / scale };
    stroke.points = extended(stroke.tool, stroke.points, point);
    stroke.bounds = union(stroke.bounds, boundsOf([point]));
    this.revision++;
  }

  /** Only a whole stroke shows what it is about, so it takes hold of the page afresh. */
  lift({ anchorAt }: Pick<PageView, 'anchorAt'>): void {
    const stroke = this.#drawing;
    this.#drawing = undefined;
    if (!stroke) return;
    const { x, y, scale } = stroke.shift ?? UNMOVED;
    const { tool } = stroke;
    const points = finished(
      tool,
      stroke.points.map((point) => ({ x: point.x * scale + x, y: point.y * scale + y })),
    );
    const others = this.strokes.filter((other) => other !== stroke);
    if (points.length === 0) return void this.#set(others);
    const bounds = boundsOf(points);
    this.#set([
      ...others,
      { tool, points, bounds, anchor: anchorAt?.(subjectOf(tool, points), bounds), shift: UNMOVED },
    ]);
  }

  undo(): void {
    this.#drawing = undefined;
    if (this.strokes.length > 0) this.#set(this.strokes.slice(0, -1));
    else this.#set(this.#cleared.splice(0));
  }

  clear(): void {
    this.#drawing = undefined;
    if (this.strokes.length > 0) this.#cleared = this.strokes;
    this.#set([]);
  }

  /** `isKept` while the ink key is held, or ink is to stay. */
  advance(elapsed: number, isKept: boolean): void {
    if (this.strokes.length === 0) return;
    this.#idleSeconds = isKept ? 0 : this.#idleSeconds + elapsed;
    const isFading = this.#idleSeconds > INK_SECONDS.lingering;
    const change = isFading ? -elapsed / INK_SECONDS.fading : elapsed / INK_SECONDS.returning;
    this.opacity = clamp(this.opacity + change, 0, 1);
    if (this.opacity === 0) this.forget();
  }

  /** Moves each stroke to where the page has carried it. */
  followPage(elapsed: number): void {
    if (!this.isWatching) return;
    this.#watchSeconds -= elapsed;
    for (const stroke of this.strokes) {
      const shift = shiftOf(stroke);
      // A stroke must not vanish from under the pen.
      if (isSameShift(shift, stroke.shift) || (stroke === this.#drawing && !shift)) continue;
      stroke.shift = shift;
      this.notePageStirring();
      this.revision++;
    }
  }

  hasPageMoved(): boolean {
    return this.strokes.some((stroke) => !isSameShift(shiftOf(stroke), stroke.shift));
  }

  /** Unlike `clear`, this cannot be undone. */
  forget(): void {
    if (this.strokes.length > 0) this.clear();
    this.#cleared = [];
  }

  #set(strokes: Stroke[]): void {
    this.strokes = strokes;
    this.#idleSeconds = 0;
    this.revision++;
  }
}
