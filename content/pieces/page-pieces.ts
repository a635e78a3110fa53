import { areaOf, type Box, meets, overlap, without } from '../../src/maths/boxes.ts';
import type { Pieces } from '../../src/playback/lens/pieces.ts';
import { documentIn, FRAMES } from '../page/frames.ts';
import { lightnessOf } from '../page/tone.ts';
import { boxOf, hitAt, isInPage, isShown, viewportBox } from '../text/tree.ts';
import { Painters, pileUp, stackAt, TOP_LAYER } from './painters.ts';
import { Cutter, ground, isTooLong } from './stand-ins.ts';

const SEARCH_EVERY_MS = 150;
/** About how many points of the view are tried. */
const POINTS = 25;
/** Bounds the search among the children of a very long body. Menus and notices are added at its end. */
const MOST_CHILDREN = 60;

/** Odd counts that include the edges, with the middle last, since the last point has the last word on the order. */
function pointsIn({ x, y, width, height }: Box): Array<[number, number]> {
  const spacing = Math.sqrt((width * height) / POINTS);
  const along = (from: number, length: number): number[] => {
    const steps = 2 * Math.max(1, Math.floor(length / spacing / 2));
    return Array.from({ length: steps + 1 }, (_, at) => from + 1 + ((length - 2) * at) / steps);
  };
  const points = along(x, width).flatMap((across) =>
    along(y, height).map((down): [number, number] => [across, down]),
  );
  return [...points, ...points.splice(points.length >> 1, 1)];
}

/** The frame that shows at a point of this element, if the page may not look into it. */
function closedFrameIn(element: Element, x: number, y: number): Element | undefined {
  const inner = documentIn(element);
  const hit = inner ? hitAt(x, y, inner)?.element : element;
  return hit?.matches(FRAMES) ? hit : undefined;
}

/** Finds what Firefox's lens must paint to show a part of the page as it looks. It reads boxes and styles only. */
export class PagePieces {
  readonly #host: Element;
  /** Bottom first. What has been found is kept while it is in view, so that nothing blinks between two points. */
  #pile: Element[] = [];
  /** Frames that cannot be painted, each with what covers it. */
  readonly #closed = new Map<Element, Set<Element>>();
  #cutter: Cutter | undefined;
  #searched: { view: Box; atMs: number } | undefined;

  /** `host` is the overlay's own element. */
  constructor(host: Element) {
    this.#host = host;
  }

  within(view: Box, zoom: number): Pieces {
    const isLive = (element: Element): boolean => isInPage(element) && isShown(element);
    const isInView = (element: Element): boolean => isLive(element) && meets(boxOf(element), view);
    const [last, nowMs] = [this.#searched, performance.now()];
    if (!last || nowMs - last.atMs > SEARCH_EVERY_MS || areaOf(overlap(last.view, view)) < areaOf(view) / 2) {
      this.#searched = { view, atMs: nowMs };
      this.#pile = this.#pile.filter(isInView);
      this.#addUntouchable(view);
      this.#search(overlap(view, viewportBox()), zoom);
      this.#cutter = new Cutter(this.#pile);
    }
    const pieces: Pieces = { layers: ground(), gaps: [] };
    for (const element of this.#pile) if (isLive(element)) this.#cutter?.add(element, pieces, view, zoom);
    for (const [frame, covers] of this.#closed) {
      if (isInView(frame)) pieces.gaps.push(...without(boxOf(frame), [...covers].filter(isLive).map(boxOf)));
      else this.#closed.delete(frame);
    }
    return pieces;
  }

  #search(view: Box, zoom: number): void {
    if (areaOf(view) === 0) return;
    const painters = new Painters((box) => !isTooLong(box, zoom));
    const isOwn = (element: Element): boolean =>
      element === this.#host || (element.getRootNode() as Partial<ShadowRoot>).host === this.#host;
    for (const [x, y] of pointsIn(view)) {
      // The body is hit everywhere, and under everything, which says nothing of where its content lies.
      const stack = stackAt(x, y).filter((element) => !isOwn(element) && !element.matches('html, body'));
      pileUp(this.#pile, painters.of(stack, x, y));
      for (const [depth, element] of stack.entries()) {
        const frame = closedFrameIn(element, x, y);
        if (!frame) continue;
        const covers = this.#closed.get(frame) ?? new Set();
        this.#closed.set(frame, covers);
        for (const above of stack.slice(0, depth))
          if (lightnessOf(getComputedStyle(above).backgroundColor) !== undefined) covers.add(above);
      }
    }
  }

  /** A hit test misses what lets the pointer through, such as a tooltip, and all that is behind a modal dialog. */
  #addUntouchable(view: Box): void {
    const { body } = document;
    if (!body) return;
    const pile = this.#pile;
    if (!pile.includes(body)) pile.unshift(body);
    const topLayer = [...document.querySelectorAll(TOP_LAYER)];
    let child = body.lastElementChild;
    for (let count = 0; child && count < MOST_CHILDREN; count++, child = child.previousElementSibling) {
      const box = child.getBoundingClientRect();
      if (pile.includes(child) || topLayer.includes(child) || !meets(box, view)) continue;
      const { position } = getComputedStyle(child);
      const isOutside = areaOf(overlap(box, body.getBoundingClientRect())) < areaOf(box) / 2;
      if (position !== 'fixed' && position !== 'absolute' && !isOutside) continue;
      // One that fills the window is more likely a background than a cover.
      const isGround = areaOf(box) > areaOf(viewportBox()) / 2;
      pile.splice(pile.indexOf(body) + (isGround ? 0 : 1), 0, child);
    }
    pile.push(...topLayer.filter((element) => !pile.includes(element)));
  }
}
