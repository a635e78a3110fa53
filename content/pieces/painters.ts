// `-moz-element()` paints an element and what is laid out within it, cut off at its own box. So the body's image lacks
// whatever is fixed, in the top layer, positioned against the page, or hanging out of it. Each of those needs its own.
import type { Box } from '../../src/maths/boxes.ts';
import { anyShadowRoot } from '../page/shadow-roots.ts';
import { ancestorsOf, parentOf } from '../text/tree.ts';

export const TOP_LAYER = ':modal, :popover-open';

/** The next element up whose image includes this one. */
function holderOf(element: Element): Element | undefined {
  const { position } = getComputedStyle(element);
  if (position === 'fixed' || element.matches(TOP_LAYER)) return undefined;
  const holdsPositioned = (ancestor: Element): boolean => {
    const style = getComputedStyle(ancestor);
    return style.position !== 'static' || style.transform !== 'none';
  };
  const holder = position === 'absolute' ? ancestorsOf(element).find(holdsPositioned) : parentOf(element);
  return holder && holder !== document.documentElement ? holder : undefined;
}

/** The elements at a point, through shadow roots, topmost first. */
export function stackAt(x: number, y: number, root: Document | ShadowRoot = document): Element[] {
  return root
    .elementsFromPoint(x, y)
    .filter((element) => element.getRootNode() === root)
    .flatMap((element) => {
      const inner = anyShadowRoot(element);
      return [...(inner ? stackAt(x, y, inner) : []), element];
    });
}

/** Finds, for the elements at a point, the fewest whose images show them all. It holds for one look at the page. */
export class Painters {
  readonly #chains = new Map<Element, Element[]>();

  readonly #canPaint: (box: Box) => boolean;

  constructor(canPaint: (box: Box) => boolean) {
    this.#canPaint = canPaint;
  }

  /** `stack` is topmost first, and so is the result. */
  of(stack: readonly Element[], x: number, y: number): Element[] {
    const painters: Element[] = [];
    for (const element of stack.toReversed()) {
      // An image that already lies under another cannot also show what is on top of that.
      const painter =
        this.#chainOf(element).find((holder) => {
          const box = holder.getBoundingClientRect();
          const isThere = x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
          return isThere && this.#canPaint(box) && painters.indexOf(holder) < 1;
        }) ?? element;
      if (!painters.includes(painter)) painters.unshift(painter);
    }
    return painters;
  }

  /** Every element whose image includes this one, outermost first. */
  #chainOf(element: Element): Element[] {
    let chain = this.#chains.get(element);
    if (!chain) {
      const holder = holderOf(element);
      chain = [...(holder ? this.#chainOf(holder) : []), element];
      this.#chains.set(element, chain);
    }
    return chain;
  }
}

/** Puts what was seen at one point, topmost first, into its place in a pile that is bottom first. */
export function pileUp<Item>(pile: Item[], seen: readonly Item[]): void {
  for (const [at, item] of seen.entries()) {
    const above = at === 0 ? pile.length : pile.indexOf(seen[at - 1] as Item);
    const now = pile.indexOf(item);
    if (now >= 0 && now < above) continue;
    if (now >= 0) pile.splice(now, 1);
    pile.splice(above, 0, item);
  }
}
