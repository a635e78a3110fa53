import { type Box, distanceTo, overlap } from '../../src/maths/boxes.ts';
import type { Anchor, Shift } from '../../src/render/onlooker.ts';
import type { Point } from '../../src/render/scrolling.ts';
import { FRAMES, scaleOf } from '../page/frames.ts';
import { boxOf, isInPage, isShown, lineageOf, viewportBox } from '../text/tree.ts';
import { subjectAt } from './subject.ts';

/** What these show grows with their box. Text is laid out anew instead, and keeps its size. */
const PICTURES = 'img, canvas, video, svg, svg *';
/** A line's width and an arrow's barbs reach about this far beyond a drawing's points. */
const OVERHANG_PX = 16;

/** Where an element's content starts on the screen, and a length that grows as that content does. */
interface Grip extends Point {
  element: Element;
  unit: number;
}

function gripOn(element: Element): Grip {
  const box = boxOf(element);
  const scale = scaleOf(element, box);
  // The root's box moves as the window scrolls. Any other stays where it is while its content does.
  const scrolls = element === element.ownerDocument.scrollingElement ? 0 : scale;
  return {
    element,
    x: box.x - element.scrollLeft * scrolls,
    y: box.y - element.scrollTop * scrolls,
    unit: element.matches(PICTURES) ? box.width : scale,
  };
}

function shiftSince(then: Grip): Shift {
  const now = gripOn(then.element);
  const scale = now.unit / then.unit || 1;
  return { x: now.x - then.x * scale, y: now.y - then.y * scale, scale };
}

/** Where another address means another picture: a canvas may be given the next slide, or another part of a map. */
function addressOf(element: Element): string {
  const { location } = element.ownerDocument;
  if (element.localName === 'canvas') return location.href;
  return location.pathname + (element.getAttribute('src') ?? '');
}

/** The element and those round it that cut off what is scrolled out of them, as far as they carry it along. */
function windowsRound(lineage: readonly Element[]): Element[] {
  const windows: Element[] = [];
  let isFixed = false;
  for (const element of lineage) {
    const { overflowX, overflowY, position } = getComputedStyle(element);
    const isFrame = element.matches(FRAMES);
    const cuts = (overflowX !== 'visible' || overflowY !== 'visible') && !element.matches(':root, body');
    if (isFrame || (cuts && !isFixed)) windows.push(element);
    isFixed = position === 'fixed' || (isFixed && !isFrame);
  }
  return windows;
}

/** Tells an element that the page has built anew from one that has taken its place. It is made of no words. */
function likenessOf(element: Element): string {
  return [element.localName, element.textContent?.length, addressOf(element)].join();
}

function holds(box: Box, { x, y, width, height }: Box): boolean {
  const [left, top] = [x - box.x, y - box.y];
  return Math.min(left, top, box.width - left - width, box.height - top - height) > OVERHANG_PX;
}

/** Holds a drawing to an element, through scrolling, transforms and new layouts. */
class ElementAnchor implements Anchor {
  readonly #point: Point;
  readonly #likeness: string;
  readonly #path = location.pathname;
  /** One that held the whole drawing cuts it off. One that it overhung hides it once its subject has left. */
  #windows: Array<{ element: Element; cuts: boolean }>;
  /** Innermost first. Empty once the subject has gone for good. */
  #grips: Grip[];
  #address: string;

  constructor(subject: Element, point: Point, bounds: Box) {
    const lineage = lineageOf(subject);
    this.#point = point;
    this.#grips = lineage.map(gripOn);
    this.#address = addressOf(subject);
    this.#likeness = likenessOf(subject);
    this.#windows = windowsRound(lineage).flatMap((element) => {
      const box = boxOf(element);
      return distanceTo(box, point) === 0 ? [{ element, cuts: holds(box, bounds) }] : [];
    });
  }

  measure(): Shift | undefined {
    if (this.#grips[0] && !isInPage(this.#grips[0].element)) this.#gripAgain();
    const [grip] = this.#grips;
    if (!grip || !isShown(grip.element) || addressOf(grip.element) !== this.#address) return undefined;
    const shift = shiftSince(grip);
    for (const { element, cuts } of this.#windows) {
      const box = boxOf(element);
      if (cuts) shift.clip = overlap(shift.clip ?? box, box);
      else if (distanceTo(box, this.#pointAfter(shift)) > 0) return undefined;
    }
    return shift;
  }

  #pointAfter({ x, y, scale }: Shift): Point {
    return { x: this.#point.x * scale + x, y: this.#point.y * scale + y };
  }

  /**
   * A long list or a map throws away what has gone out of sight, and the drawing then holds on to what is left round
   * it. What is taken away in plain sight, as a slide may be, takes its drawing along, unless its like is put there.
   */
  #gripAgain(): void {
    const [lost] = this.#grips;
    const kept = this.#grips.filter(({ element }) => isInPage(element));
    const [nearest] = kept;
    this.#grips = [];
    this.#windows = this.#windows.filter(({ element }) => isInPage(element));
    if (!lost || !nearest || location.pathname !== this.#path) return;
    const at = this.#pointAfter(shiftSince(nearest));
    const boxes = [viewportBox(), ...this.#windows.map(({ element }) => boxOf(element))];
    if (boxes.some((box) => distanceTo(box, at) > 0)) {
      [this.#grips, this.#address] = [kept, addressOf(nearest.element)];
      return;
    }
    const element = subjectAt(at);
    if (element && likenessOf(element) === this.#likeness) this.#grips = [{ ...lost, element }, ...kept];
  }
}

export function anchorAt(point: Point, bounds: Box): Anchor | undefined {
  const subject = subjectAt(point);
  return subject && new ElementAnchor(subject, point, bounds);
}
