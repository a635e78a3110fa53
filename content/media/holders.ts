// What an element's ancestors do to it: crop it, turn it, or lie under something else.
import { areaOf, type Box, overlap } from '../../src/maths/boxes.ts';
import { parentOf, topElementIn } from '../text/tree.ts';
import type { Turn } from './turn.ts';

/** A wrapper up to this much larger than the picture is still its player, with its controls and its poster. */
const PLAYER_GROWTH = 1.6;
const IN_TOP_LAYER = ':modal, :popover-open, :fullscreen';
const HOLDS_FIXED = ['transform', 'translate', 'rotate', 'scale', 'perspective', 'filter', 'backdrop-filter'];
const SPOTS = [
  [0.5, 0.5],
  [0.2, 0.25],
  [0.8, 0.25],
  [0.2, 0.75],
  [0.8, 0.75],
] as const;

/** The element and its ancestors below the body. Nothing above the top layer bears on what is in it. */
export function lineOf(element: Element): Element[] {
  const { body, documentElement } = element.ownerDocument;
  const line: Element[] = [];
  for (let at: Element | null = element; at && at !== body && at !== documentElement; at = parentOf(at)) {
    line.push(at);
    if (at.matches(IN_TOP_LAYER)) break;
  }
  return line;
}

/** Those that crop it. A positioned element escapes all that lie between it and its containing block. */
export function croppersOf(element: Element): Element[] {
  let { position } = getComputedStyle(element);
  return lineOf(element)
    .slice(1)
    .filter((holder) => {
      const style = getComputedStyle(holder);
      if (style.display === 'contents') return false;
      const containsPaint = /paint|strict|content/.test(style.contain);
      const holdsFixed = (): boolean =>
        containsPaint ||
        /layout|transform|perspective|filter/.test(style.contain + style.willChange) ||
        HOLDS_FIXED.some((name) => style.getPropertyValue(name) !== 'none');
      const isLoose = position === 'fixed' || (position === 'absolute' && style.position === 'static');
      if (isLoose && !holdsFixed()) return false;
      position = style.position;
      return style.display !== 'inline' && (containsPaint || style.overflow !== 'visible');
    });
}

export function cropped(box: Box, croppers: readonly Element[]): Box {
  return croppers.reduce((left, cropper) => overlap(left, cropper.getBoundingClientRect()), box);
}

export function turnOf(element: Element): Turn {
  const turn = new DOMMatrix();
  for (const holder of lineOf(element).reverse()) {
    const { rotate, scale, transform } = getComputedStyle(holder);
    const [across = 1, down = across] = scale === 'none' ? [] : scale.split(' ').map(Number);
    turn.rotateSelf(Number.parseFloat(rotate) || 0).scaleSelf(across, down);
    if (transform.startsWith('matrix')) turn.multiplySelf(new DOMMatrix(transform));
  }
  const { a, b, c, d } = turn;
  return { a, b, c, d };
}

/** The element and those round it that are hardly larger. */
export function wrappersOf(element: Element): Element[] {
  const largest = areaOf(element.getBoundingClientRect()) * PLAYER_GROWTH;
  const line = lineOf(element);
  const beyond = line.findIndex((holder) => areaOf(holder.getBoundingClientRect()) > largest);
  return beyond < 0 ? line : line.slice(0, beyond);
}

/** The share of a box, in the element's own document, where nothing but its own player lies over it. */
export function uncoveredShare(element: Element, { x, y, width, height }: Box): number {
  const [line, wrappers] = [lineOf(element), wrappersOf(element)];
  const root = element.getRootNode() as Document | ShadowRoot;
  const clear = SPOTS.filter(([across, down]) => {
    const top = topElementIn(root, x + across * width, y + down * height);
    return !top || line.includes(top) || top.contains(element) || wrappers.some((each) => each.contains(top));
  });
  return clear.length / SPOTS.length;
}
