// The page as it is drawn: one tree through open shadow roots, slots and frames of the page's own origin.
// A frame's nodes are of other classes than the page's, so nothing here uses `instanceof`.
import type { Box } from '../../src/maths/boxes.ts';
import { HOST_MARK } from '../../src/protocol/host-styles.ts';
import type { Way } from '../../src/render/reading.ts';
import type { Point } from '../../src/render/scrolling.ts';
import { boxOnScreen, documentIn } from '../page/frames.ts';

export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function isText(node: Node): node is Text {
  return node.nodeType === Node.TEXT_NODE;
}

/** A node of a frame that has gone, or has loaded another page, still calls itself connected. */
export function isInPage(node: Node): boolean {
  try {
    return node.isConnected && Boolean(node.ownerDocument?.defaultView);
  } catch {
    // Firefox throws at any touch of a node whose document it has freed.
    return false;
  }
}

export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
}

export function parentOf(node: Node): Element | null {
  const parent = (node as Partial<Element>).assignedSlot ?? node.parentNode;
  if (!parent || isElement(parent)) return parent as Element | null;
  if (parent === document) return null;
  return parent.nodeType === Node.DOCUMENT_NODE
    ? ((parent as Document).defaultView?.frameElement ?? null)
    : ((parent as Partial<ShadowRoot>).host ?? null);
}

/** Nearest first. */
export function ancestorsOf(node: Node): Element[] {
  const ancestors: Element[] = [];
  for (let element = parentOf(node); element; element = parentOf(element)) ancestors.push(element);
  return ancestors;
}

/** An element and then its ancestors. */
export function lineageOf(start: Element | undefined): Element[] {
  return start ? [start, ...ancestorsOf(start)] : [];
}

export function childrenOf(element: Element): ArrayLike<Node> {
  const framed = documentIn(element)?.documentElement;
  if (framed) return [framed];
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

export function siblingOf(node: Node, way: Way): Node | null {
  const assigned = (node as Partial<Element>).assignedSlot?.assignedNodes();
  if (assigned) return assigned[assigned.indexOf(node) + way] ?? null;
  return way > 0 ? node.nextSibling : node.previousSibling;
}

export function viewportBox(view: Window = window): Box {
  return { x: 0, y: 0, width: view.innerWidth, height: view.innerHeight };
}

/** In the page's viewport, wherever the element's own document lies. */
export function boxOf(element: Element): Box {
  return boxOnScreen(element.getBoundingClientRect(), element.ownerDocument);
}

/** Round all the lines of a text. It is empty for one that is not drawn. */
export function boxOfText(text: Text): Box {
  const range = text.ownerDocument.createRange();
  range.selectNodeContents(text);
  return boxOnScreen(range.getBoundingClientRect(), text.ownerDocument);
}

/** Like `elementFromPoint`, but it looks through the overlay, which takes the pointer while ink is drawn or layers are arranged. */
export function topElementIn(root: Document | ShadowRoot, x: number, y: number): Element | null {
  const top = root.elementFromPoint(x, y);
  if (!top?.hasAttribute(HOST_MARK)) return top;
  return root.elementsFromPoint(x, y).find((under) => under !== top) ?? null;
}

/** An element under a point, and that point in the element's own document. */
export interface Hit {
  element: Element;
  x: number;
  y: number;
  shadowRoots: ShadowRoot[];
}

/** The innermost element at a point of the page's viewport. The page cannot observe these hit tests. */
export function hitAt(screenX: number, screenY: number, root: Document = document): Hit | undefined {
  const unit = boxOnScreen({ x: 0, y: 0, width: 1, height: 1 }, root);
  const [x, y] = [(screenX - unit.x) / unit.width, (screenY - unit.y) / unit.height];
  if (!Number.isFinite(x + y)) return undefined;
  const shadowRoots: ShadowRoot[] = [];
  let element = topElementIn(root, x, y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(x, y);
    shadowRoots.push(element.shadowRoot);
    if (!inner || inner === element) break;
    element = inner;
  }
  if (!element) return undefined;
  const framed = documentIn(element);
  return framed ? hitAt(screenX, screenY, framed) : { element, x, y, shadowRoots };
}

export function elementAt({ x, y }: Point): Element | undefined {
  return hitAt(x, y)?.element;
}
