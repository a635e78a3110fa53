import type { Outline } from '../../src/render/scene.ts';
import { elementFinder } from './element-finder.ts';
import { type Shape, shapeOf, trace } from './outline-shape.ts';
import { sightings } from './sightings.ts';

export const MOST_OUTLINES = 48;

const OUTLINED = `h1, h2, h3, h4, h5, h6, [role=heading], img, video, svg[role=img], button, [role=button],
  input[type=button], input[type=submit], input[type=reset], a.button, a.btn`;
/** Reading styles and text boxes is the dear part, so only a few elements get it in a frame. */
const SHAPES_PER_FRAME = 8;
const RESHAPES_PER_FRAME = 2;
const RESHAPE_AFTER_MS = 400;
/** Once nothing has moved for this long, the page is no longer read in every frame. */
const STILL_AFTER_MS = 500;
const STILL_READ_EVERY_MS = 100;

interface Tracked {
  element: Element;
  shape: Shape;
  shapedAtMs: number;
  outline: Outline;
}

/**
 * Follows the page's visible headings, images and buttons until the signal aborts. Call the result once a
 * frame: it does a bounded amount of work, only reads the page, and reuses the array that it returns.
 */
export function watchOutlines(signal: AbortSignal): () => readonly Outline[] {
  const inView = new Set<Element>();
  /** In view but not tracked, in the order of their next turn. */
  const waiting = new Set<Element>();
  const tracked: Tracked[] = [];
  const outlines: Outline[] = [];
  const ids = new WeakMap<Element, number>();
  let nextId = 0;
  let turn = 0;
  let nowMs = 0;
  let readAtMs = 0;
  let movedAtMs = 0;
  let hasShifted = false;

  const seen = sightings((element, isInView) => {
    if (isInView !== inView.has(element)) hasShifted = true;
    if (isInView && !inView.has(element)) waiting.add(element);
    if (isInView) inView.add(element);
    else if (inView.delete(element)) waiting.delete(element);
  }, signal);
  const findMore = elementFinder(OUTLINED, seen.add, signal);
  for (const type of ['scroll', 'resize'])
    window.addEventListener(type, () => (hasShifted = true), { capture: true, passive: true, signal });
  signal.addEventListener('abort', () => {
    inView.clear();
    waiting.clear();
    tracked.length = 0;
    outlines.length = 0;
  });

  function admit(): void {
    let turns = Math.min(SHAPES_PER_FRAME, waiting.size);
    for (const element of waiting) {
      if (turns-- <= 0 || tracked.length >= MOST_OUTLINES) return;
      waiting.delete(element);
      const shape = shapeOf(element);
      if (!shape) {
        // It may yet fade in or grow, which no observer reports.
        waiting.add(element);
        continue;
      }
      const id = ids.get(element) ?? nextId++;
      ids.set(element, id);
      tracked.push({
        element,
        shape,
        shapedAtMs: nowMs,
        outline: { id, x: 0, y: 0, width: 0, height: 0, radius: 0 },
      });
    }
  }

  /** Returns false once the element should no longer be tracked. */
  function follow(item: Tracked, isItsTurn: boolean): boolean {
    if (!inView.has(item.element)) return false;
    const box = item.element.getBoundingClientRect();
    const resized = Math.abs(box.width - item.shape.width) + Math.abs(box.height - item.shape.height) > 1;
    const isDue = resized || (isItsTurn && nowMs - item.shapedAtMs > RESHAPE_AFTER_MS);
    if (isDue) item.shapedAtMs = nowMs;
    const shape = isDue ? shapeOf(item.element) : item.shape;
    if (!shape) {
      waiting.add(item.element);
      return false;
    }
    item.shape = shape;
    const { outline } = item;
    const { x, y, width, height } = outline;
    if (trace(outline, shape, box)) outlines.push(outline);
    if (x !== outline.x || y !== outline.y || width !== outline.width || height !== outline.height)
      movedAtMs = nowMs;
    return true;
  }

  return (): readonly Outline[] => {
    if (signal.aborted) return outlines;
    nowMs = performance.now();
    if (hasShifted) [movedAtMs, hasShifted] = [nowMs, false];
    seen.step();
    findMore();
    const isStill = nowMs - movedAtMs > STILL_AFTER_MS;
    if (isStill && nowMs - readAtMs < STILL_READ_EVERY_MS) return outlines;
    readAtMs = nowMs;
    outlines.length = 0;
    const count = tracked.length;
    const turns = isStill ? SHAPES_PER_FRAME : RESHAPES_PER_FRAME;
    turn = count > 0 ? (turn + turns) % count : 0;
    admit();
    let kept = 0;
    for (let index = 0; index < tracked.length; index++) {
      const item = tracked[index];
      if (item && follow(item, (index + count - turn) % count < turns)) tracked[kept++] = item;
    }
    tracked.length = kept;
    return outlines;
  };
}
