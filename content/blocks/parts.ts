// Divides the page into the blocks that a viewer sees: by elements, styles and boxes, and never by words.
import { areaOf, type Box, overlap, union } from '../../src/maths/boxes.ts';
import { documentIn, FRAMES } from '../page/frames.ts';
import { boxOf, boxOfText, childrenOf, isElement, isShown, isText } from '../text/tree.ts';

const CONTROLS = `button, input, select, textarea,
  [role=button], [role=checkbox], [role=combobox], [role=slider], [role=switch], [role=tab]`;
const PICTURES = 'img, svg, canvas, video, [role=img]';
const SOLIDS = `${CONTROLS}, ${PICTURES}, ${FRAMES}, pre, audio, math, meter, progress`;
const TEXTS = 'p, h1, h2, h3, h4, h5, h6, dt, summary, figcaption, [role=heading]';
/** These are one block unless they hold others, or are so tall that they must be the page's layout. */
const GROUPS = [
  { is: TEXTS, kind: 'text', unless: 'table', tallest: Number.POSITIVE_INFINITY },
  { is: 'tr, [role=row]', kind: 'row', unless: 'table', tallest: 0.4 },
  { is: 'figure', kind: 'text', unless: 'table, figure', tallest: 0.9 },
  { is: 'li', kind: 'text', unless: 'li, pre, table', tallest: 0.3 },
] as const;
/** Decks mark the slides that have been turned so, even while they are still sliding out. */
export const PUT_AWAY = '[hidden], [inert]';
/** A smaller picture is an icon in its text. */
const LEAST_PICTURE_PX = 48;
/** Of an element with more children, only so many round the window are looked at. */
const MOST_CHILDREN = 400;
/** Text that is no wider is only the space between two boxes. */
const WIDEST_SPACE = { ofHeight: 0.33, px: 14 };
/** In line heights. */
const WIDEST_LEADING = 0.9;
const DEEPEST_INLINE = 4;

export interface Block {
  /** `solid` and `row` fill their element's box. `text` is only as large as what is drawn in it. */
  kind: 'solid' | 'row' | 'text';
  holder: Element;
  /** Set where the block is only a run of the holder's content. */
  run?: Node[];
}

/** A block, or an element that may hold some. */
export type Part = Block | Element;

export const isBlock = (part: Part): part is Block => !('nodeType' in part);
export const isSame = (a: Block, b: Block): boolean => a.holder === b.holder && a.run?.[0] === b.run?.[0];
export const isSolid = (element: Element): boolean => element.matches(SOLIDS) && !documentIn(element);
export const isControl = (element: Element): boolean => element.matches(CONTROLS);

export function isLargePicture(element: Element): boolean {
  if (!element.matches(PICTURES)) return false;
  const { width, height } = boxOf(element);
  return Math.min(width, height) >= LEAST_PICTURE_PX;
}

/** A piece of a line that a script has put in its place, as a PDF viewer does. */
function isPlacedText(element: Element): boolean {
  return (
    element.localName === 'span' &&
    getComputedStyle(element).position === 'absolute' &&
    childrenOf(element).length > 0
  );
}

/** False for an element whose content is divided together with what lies round it. */
export function holdsParts(element: Element): boolean {
  const isInline = /^(inline|contents)$/.test(getComputedStyle(element).display);
  return documentIn(element) !== null || !(isInline || isPlacedText(element));
}

/** The block that an element is as a whole, if it is one. */
export function wholeOf(holder: Element): Block | undefined {
  if (isSolid(holder)) return { kind: 'solid', holder };
  const group = GROUPS.find(({ is }) => holder.matches(is));
  if (group)
    return boxOf(holder).height < group.tallest * innerHeight && !holder.querySelector(group.unless)
      ? { kind: group.kind, holder }
      : undefined;
  const style = getComputedStyle(holder);
  // A map is dragged about, and its tiles are no pictures of their own.
  if (style.cursor === 'grab' && style.overflowX === 'hidden') return { kind: 'solid', holder };
  if (childrenOf(holder).length > 0) return undefined;
  // A picture set as a background, or a component that cannot be looked into.
  const isDrawn = holder.localName.includes('-') || style.backgroundImage.startsWith('url');
  return isDrawn ? { kind: 'solid', holder } : undefined;
}

function childrenNearWindow(element: Element): Node[] {
  const children = childrenOf(element);
  if (children.length <= MOST_CHILDREN) return Array.from(children);
  const topAt = (index: number): number => {
    const child = children[index] as Node;
    const beside = isElement(child) ? child : (child as Text).nextElementSibling;
    return beside ? boxOf(beside).y : Number.POSITIVE_INFINITY;
  };
  let [low, high] = [0, children.length];
  while (high - low > 1) {
    const half = (low + high) >> 1;
    if (topAt(half) < innerHeight / 2) low = half;
    else high = half;
  }
  return Array.prototype.slice.call(children, Math.max(0, low - MOST_CHILDREN / 2), low + MOST_CHILDREN / 2);
}

/** Whether an inline element has more than a stretch of one paragraph in it, as a link round a card has. */
function holdsBreaks(element: Element, depth = 0): boolean {
  if (depth > DEEPEST_INLINE || isSolid(element)) return false;
  return childrenNearWindow(element).some((child) => {
    if (!isElement(child)) return false;
    const { display } = getComputedStyle(child);
    if (display === 'inline' || display === 'contents')
      return child.localName === 'br' || holdsBreaks(child, depth + 1);
    return !/^(inline|none|ruby|math)/.test(display);
  });
}

type Level = 'words' | 'break' | 'inline-box' | 'placed' | 'aside' | 'block';

/** What shows in an element, in order, with how each piece is laid out. */
function* piecesOf(element: Element): Generator<[Node, Level]> {
  for (const child of childrenNearWindow(element)) {
    if (isText(child)) {
      const { width, height } = boxOfText(child);
      if (width > Math.min(height * WIDEST_SPACE.ofHeight, WIDEST_SPACE.px)) yield [child, 'words'];
    }
    if (!isElement(child) || child.matches(PUT_AWAY)) continue;
    const { display, position, float } = getComputedStyle(child);
    const isInline = display === 'inline' && !child.matches(SOLIDS);
    if (display === 'contents' || (isInline && holdsBreaks(child))) yield* piecesOf(child);
    else if (child.localName === 'br') yield [child, 'break'];
    else if (!isShown(child)) continue;
    else if (isInline || display === 'ruby') {
      if (areaOf(boxOf(child)) > 0) yield [child, 'words'];
    } else if (/^(inline|math)/.test(display)) yield [child, 'inline-box'];
    else if (isPlacedText(child)) yield [child, 'placed'];
    else yield [child, float !== 'none' || /absolute|fixed/.test(position) ? 'aside' : 'block'];
  }
}

/** Pieces that follow one another with less than an empty line between them are a paragraph. */
function paragraphsOf(pieces: readonly Element[], holder: Element): Block[] {
  const paragraphs: Array<{ run: Node[]; box: Box }> = [];
  for (const piece of pieces) {
    const [box, last] = [boxOf(piece), paragraphs.at(-1)];
    const reach = WIDEST_LEADING * box.height;
    const around = {
      x: box.x - reach,
      y: box.y - reach,
      width: box.width + 2 * reach,
      height: box.height + 2 * reach,
    };
    if (last && areaOf(overlap(last.box, around)) > 0) {
      last.run.push(piece);
      last.box = union(last.box, box);
    } else if (areaOf(box) > 0) paragraphs.push({ run: [piece], box });
  }
  return paragraphs.map(({ run }) => ({ kind: 'text', holder, run }));
}

/** An element's own parts, in reading order. Text between its blocks, or between empty lines, is a block too. */
export function partsOf(holder: Element): Part[] {
  const parts: Part[] = [];
  const add = (element: Node): unknown => parts.push(wholeOf(element as Element) ?? (element as Element));
  const placed: Element[] = [];
  let run: Node[] = [];
  let hasWords = false;
  let last: Level | undefined;
  const endRun = (): void => {
    if (hasWords) parts.push({ kind: 'text', holder, run });
    else run.forEach(add);
    [run, hasWords] = [[], false];
  };
  for (const [node, level] of piecesOf(holder)) {
    if (level === 'block' || (level === 'break' && last === 'break')) endRun();
    if (level === 'block' || level === 'aside') add(node);
    else if (level === 'placed') placed.push(node as Element);
    else if (level !== 'break') run.push(node);
    hasWords ||= level === 'words';
    last = level;
  }
  endRun();
  if (placed.length > 0) return [...parts, ...paragraphsOf(placed, holder)];
  const [only] = parts;
  return parts.length === 1 && only && isBlock(only) && only.run ? [{ kind: 'text', holder }] : parts;
}
