// Finds the block at a point, and the one after a block.
import { areaOf, type Box, distanceTo, overlap } from '../../src/maths/boxes.ts';
import type { Way } from '../../src/render/reading.ts';
import type { Point } from '../../src/render/scrolling.ts';
import { findDialog, isPinned, isShade } from '../scrolling/chain.ts';
import { clipsAmong } from '../text/sight.ts';
import { boxOf, elementAt, isShown, lineageOf, viewportBox } from '../text/tree.ts';
import { FollowedBlock, LEAST_PX } from './followed.ts';
import { inkOf } from './ink.ts';
import {
  type Block,
  holdsParts,
  isBlock,
  isControl,
  isLargePicture,
  isSame,
  type Part,
  PUT_AWAY,
  partsOf,
  wholeOf,
} from './parts.ts';

/** To light more of the window than this would show nothing. */
const MOST_OF_WINDOW = 0.72;
/** Bounds a search: so many elements are opened, or blocks tried. */
const MOST_TRIES = 80;
/** A control that is not pointed at is seldom what is meant, so it counts as this much further off. */
const CONTROL_HANDICAP_PX = 150;
const LARGEST_BADGE_PX = 120;
/** A step does not lead into these, nor out of a dialog or a slide. */
const ASIDE = 'nav, [role=navigation]';
const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';

const isLargeEnough = ({ width, height }: Box): boolean => Math.min(width, height) >= LEAST_PX;
const fillsWindow = (box: Box): boolean =>
  areaOf(overlap(box, viewportBox())) > MOST_OF_WINDOW * areaOf(viewportBox());

/** Where the pointer counts as on a block: beside a short heading too. */
export function reachOf(block: Block): Box {
  return (block.run && inkOf(block)?.box) || boxOf(block.holder);
}

function isWorthLighting(block: Block): boolean {
  const { state, box } = new FollowedBlock(block).measure();
  return state === 'seen' && !fillsWindow(box);
}

/** The outermost element that is a block, unless the point is on a control or a picture that stands out in it. */
function wholeAmong(lineage: readonly Element[]): Block | undefined {
  const control = lineage.findLast(isControl);
  if (control) return wholeOf(control);
  const holder = lineage.findLast((element) => wholeOf(element));
  const picture = holder?.localName !== 'figure' && lineage.findLast(isLargePicture);
  return picture ? wholeOf(picture) : holder && wholeOf(holder);
}

/** Something small that floats over the page, as a deck's arrows and numbers do. */
function isBadge(element: Element): boolean {
  const { width, height } = boxOf(element);
  return (
    width > 0 &&
    Math.max(width, height) < LARGEST_BADGE_PX &&
    /absolute|fixed/.test(getComputedStyle(element).position)
  );
}

/** While one slide leaves and the next arrives, such a thing may be all that shows. It is lit only when pointed at. */
function isCornerBadge(element: Element): boolean {
  const [{ x, y, width, height }, view] = [boxOf(element), viewportBox()];
  const toSide = Math.min(x - view.x, view.x + view.width - x - width);
  const toEnd = Math.min(y - view.y, view.y + view.height - y - height);
  return Math.max(toSide, toEnd) < LARGEST_BADGE_PX && isBadge(element);
}

class Nearest {
  block: Block | undefined;
  distance = Number.POSITIVE_INFINITY;
  readonly #point: Point;
  readonly #passes: (block: Block) => boolean;
  readonly #opened = new Set<Element>();
  #tries = 0;

  constructor(point: Point, passes: (block: Block) => boolean) {
    this.#passes = passes;
    this.#point = point;
  }

  searchIn(element: Element): void {
    this.#opened.add(element);
    const parts = partsOf(element)
      .map((part) => ({ part, distance: this.#distanceOf(part) }))
      .sort((a, b) => a.distance - b.distance);
    for (const { part, distance } of parts) {
      if (distance >= this.distance || this.#tries++ > MOST_TRIES) return;
      if (distance > 0 && isCornerBadge(isBlock(part) ? part.holder : part)) continue;
      if (!isBlock(part)) this.searchIn(part);
      else if (this.#passes(part)) [this.block, this.distance] = [part, distance];
    }
  }

  #distanceOf(part: Part): number {
    if (!isBlock(part) && this.#opened.has(part)) return Number.POSITIVE_INFINITY;
    const box = isBlock(part) ? reachOf(part) : boxOf(part);
    // What floats or is positioned may lie anywhere outside a holder of no size.
    if (!isBlock(part) && areaOf(box) === 0) return 0;
    const shown = overlap(box, viewportBox());
    const handicap = isBlock(part) && isControl(part.holder) ? CONTROL_HANDICAP_PX : 0;
    return areaOf(shown) > 0 ? distanceTo(shown, this.#point) + handicap : Number.POSITIVE_INFINITY;
  }
}

/** See `Blocks.near`. */
export function blockNear(point: Point, current?: Block): Block | undefined {
  const passes = (block: Block): boolean => (current && isSame(block, current)) || isWorthLighting(block);
  const lineage = lineageOf(elementAt(point) ?? document.body ?? undefined);
  const whole = wholeAmong(lineage);
  if (whole && fillsWindow(boxOf(whole.holder))) return undefined;
  if (whole && passes(whole)) return whole;
  const nearest = new Nearest(point, passes);
  // Beside a dialog there is only its backdrop.
  const dialog = lineage[0] && isShade(lineage[0]) ? findDialog() : undefined;
  const holders = dialog ? [dialog] : lineage.slice(whole ? lineage.indexOf(whole.holder) + 1 : 0);
  for (const holder of holders) {
    if (!holdsParts(holder)) continue;
    nearest.searchIn(holder);
    const { x, y, width, height } = boxOf(holder);
    const toEdge = Math.min(point.x - x, x + width - point.x, point.y - y, y + height - point.y);
    if (nearest.distance <= Math.max(0, toEdge) || (nearest.block && holder.matches(DIALOG))) break;
  }
  return nearest.block;
}

/** It may be scrolled away, but does not lie to one side, as another slide does, or cut off for good. */
function canBeShown(block: Block): boolean {
  const box = inkOf(block)?.box;
  if (!box || !isLargeEnough(box)) return false;
  const clips = clipsAmong(lineageOf(block.holder));
  const { x, width } = viewportBox();
  const isCutOff = (): boolean =>
    !clips.some(({ scrolls }) => scrolls) &&
    clips.some(({ element }) => !isLargeEnough(overlap(box, boxOf(element))));
  return box.x < x + width && box.x + box.width > x && !isCutOff();
}

/** A menu, a fixed bar or a badge. */
function standsApart(element: Element): boolean {
  return element.matches(ASIDE) || isPinned(element) || isBadge(element);
}

/** Slides are stacked in one place, and all but one are hidden. What lies round them stays when they turn. */
function isSlide(element: Element): boolean {
  const isHiddenTwin = (other: Element | null): boolean =>
    other?.localName === element.localName && (other.matches(PUT_AWAY) || !isShown(other));
  return (
    getComputedStyle(element).position === 'absolute' &&
    boxOf(element).width > innerWidth / 2 &&
    [element.previousElementSibling, element.nextElementSibling].some(isHiddenTwin)
  );
}

/** See `Blocks.beyond`. */
export function blockBeyond(from: Block, way: Way): Block | undefined {
  const lineage = lineageOf(from.holder);
  let tries = 0;
  const inOrder = (element: Element): Part[] => (way > 0 ? partsOf(element) : partsOf(element).reverse());
  const firstAmong = (parts: Part[]): Block | undefined => {
    for (const part of parts) {
      if (tries++ > MOST_TRIES) return undefined;
      const element = isBlock(part) ? part.holder : part;
      if (!lineage.includes(element) && standsApart(element)) continue;
      const found = isBlock(part) ? canBeShown(part) && part : firstAmong(inOrder(part));
      if (found) return found;
    }
    return undefined;
  };
  const isOnTheWay = (part: Part): boolean => {
    if (!isBlock(part)) return lineage.includes(part);
    return (
      isSame(part, from) ||
      (part.run ? part.run.some((node) => lineage.includes(node as Element)) : lineage.includes(part.holder))
    );
  };
  // A control or a picture may be part of a larger block, and the step is then from that.
  const outermost = lineage.findLastIndex((element) => wholeOf(element));
  for (const holder of lineage.slice(Math.max(outermost + 1, from.run ? 0 : 1))) {
    if (!holdsParts(holder)) continue;
    const parts = inOrder(holder);
    const at = parts.findIndex(isOnTheWay);
    const next = at < 0 ? undefined : firstAmong(parts.slice(at + 1));
    if (next || holder.matches(DIALOG) || isSlide(holder)) return next;
  }
  return undefined;
}
