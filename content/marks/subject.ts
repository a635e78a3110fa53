// Which element a drawing is about.
import { areaOf, distanceTo } from '../../src/maths/boxes.ts';
import type { Point } from '../../src/render/scrolling.ts';
import { holdsText } from '../page/clearing.ts';
import { boxOf, childrenOf, elementAt, isElement, isShown, lineageOf } from '../text/tree.ts';
import { modalElements } from './glass.ts';

/** Bounds the search on a large page. */
const MOST_LOOKED_AT = 400;

/** What lies beside a bar or a scrolling box does not move with it. */
function movesApart(element: Element): boolean {
  const { position, overflowY } = getComputedStyle(element);
  const scrolls = element.scrollHeight > element.clientHeight && /auto|scroll/.test(overflowY);
  return scrolls || position === 'fixed' || position === 'sticky';
}

/**
 * The innermost element at a point, or nearest to it. The element that a click there would reach is often only a
 * container: a map's tiles let clicks through, and a slide's margin belongs to the deck.
 */
export function subjectAt(point: Point): Element | undefined {
  let budget = MOST_LOOKED_AT;
  const partsOf = (parent: Element): Array<{ element: Element; distance: number }> =>
    Array.from(childrenOf(parent)).flatMap((element) => {
      if (!isElement(element) || element.localName === 'head' || budget-- <= 0) return [];
      const box = boxOf(element);
      // A map's panes have no size, and hold what shows.
      if (areaOf(box) === 0) return getComputedStyle(element).display === 'none' ? [] : partsOf(element);
      const distance = distanceTo(box, point);
      return isShown(element) && (distance === 0 || !movesApart(element)) ? [{ element, distance }] : [];
    });
  const [hit, modal] = [elementAt(point), modalElements().at(-1)];
  // While ink is drawn, a hit test passes through a modal element.
  const isOnModal = modal && distanceTo(boxOf(modal), point) === 0 && !lineageOf(hit).includes(modal);
  let subject = isOnModal ? modal : hit;
  while (subject) {
    // Of two at the same distance, the later is painted on top.
    const [nearest] = partsOf(subject)
      .reverse()
      .sort((a, b) => a.distance - b.distance);
    // With its search cut short, the nearest that was seen may be far away.
    if (!nearest || budget < 0 || (nearest.distance > 0 && holdsText(subject))) break;
    subject = nearest.element;
  }
  return subject;
}
