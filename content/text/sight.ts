import { type Box, overlap } from '../../src/maths/boxes.ts';
import { documentIn } from '../page/frames.ts';
import { boxOf, hitAt, lineageOf, viewportBox } from './tree.ts';

/** An element that shows only what lies within its own box. */
export interface Clip {
  element: Element;
  /** Whether the user can scroll the rest into view. */
  scrolls: boolean;
}

/** Those of a node's ancestors, given nearest first, that cut it off. The viewport is not among them. */
export function clipsAmong(ancestors: readonly Element[]): Clip[] {
  const clips: Clip[] = [];
  let position = 'static';
  for (const element of ancestors) {
    const { documentElement, body } = element.ownerDocument;
    const style = getComputedStyle(element);
    const isFrame = documentIn(element) !== null;
    // A positioned box escapes the ancestors that are below the one it is placed in.
    const isEscaped =
      style.transform === 'none' &&
      (position === 'fixed' || (position === 'absolute' && style.position === 'static'));
    if (isEscaped && !isFrame) continue;
    position = style.position;
    // The root's overflow is the viewport's, and so is the body's while the root has none.
    const isViewport =
      element === documentElement ||
      (element === body && getComputedStyle(documentElement).overflow === 'visible');
    const isCut = !/visible/.test(style.overflow) && !/^(inline|contents)$/.test(style.display);
    if (isFrame || (isCut && !isViewport))
      clips.push({ element, scrolls: isFrame || /auto|scroll/.test(style.overflow) });
  }
  return clips;
}

/** The part of the viewport that these leave. */
export function windowThrough(clips: readonly Clip[]): Box {
  return clips.reduce((open, { element }) => overlap(open, boxOf(element)), viewportBox());
}

/** The fixed bar or the dialog that lies over a point of some text, whose ancestors these are. */
export function coverAt(x: number, y: number, ancestors: readonly Element[]): Element | undefined {
  const top = hitAt(x, y)?.element;
  if (!top || ancestors.includes(top)) return undefined;
  const chain = lineageOf(top).filter((element) => !ancestors.includes(element));
  // A fixed sheet with nothing of its own to show, such as a holder of toasts, hides nothing.
  const paints = (element: Element): boolean => {
    const { backgroundColor, backgroundImage, backdropFilter } = getComputedStyle(element);
    return backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none' || backdropFilter !== 'none';
  };
  const modal = chain.find((element) => element.matches(':modal'));
  if (modal) return modal;
  const pinnedAt = chain.findLastIndex((element) => /fixed|sticky/.test(getComputedStyle(element).position));
  return pinnedAt < 0 ? undefined : (chain.slice(0, pinnedAt + 1).findLast(paints) ?? chain.find(paints));
}
