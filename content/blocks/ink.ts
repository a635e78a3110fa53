// How much of the screen a block really takes: a short heading is only as wide as its letters.
import { areaOf, type Box, overlap, union } from '../../src/maths/boxes.ts';
import { scaleOf } from '../page/frames.ts';
import { boxOf, boxOfText, childrenOf, isElement, isShown, isText, parentOf } from '../text/tree.ts';
import { type Block, isSolid } from './parts.ts';

/** A block of more pieces than this is taken to fill its element. */
const MOST_NODES = 300;
/** The room that a bullet or a number takes before its item, in ems. */
const MARKER_EMS = 1.15;
/** An element that is this much taller than its text is a panel with text in it, and not that text's own ground. */
const MOST_PADDING_PX = 120;

export interface Ink {
  box: Box;
  /** Undefined for bare text, which has no edge of its own. */
  cornerRadius?: number;
  /** The size of bare text's letters on the screen. */
  emPx?: number;
}

function hasGround({
  backgroundColor,
  backgroundImage,
  borderTopWidth,
  borderLeftWidth,
}: CSSStyleDeclaration): boolean {
  const hasBorder = borderTopWidth !== '0px' && borderLeftWidth !== '0px';
  return backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none' || hasBorder;
}

function drawnIn(nodes: ArrayLike<Node>, isRun: boolean): Box | 'too-many' | undefined {
  const waiting = Array.from(nodes);
  let drawn: Box | undefined;
  for (const [index, node] of waiting.entries()) {
    if (waiting.length > MOST_NODES) return 'too-many';
    let box = isText(node) ? boxOfText(node) : undefined;
    if (isElement(node)) {
      const style = getComputedStyle(node);
      const isAside = /absolute|fixed/.test(style.position) && !(isRun && index < nodes.length);
      if (style.display !== 'contents' && (isAside || !isShown(node))) continue;
      if (isSolid(node) || style.display.startsWith('inline-') || hasGround(style)) box = boxOf(node);
      else waiting.push(...Array.from(childrenOf(node)));
    }
    if (box && areaOf(box) > 1) drawn = drawn ? union(drawn, box) : box;
  }
  return drawn;
}

function withMarker(box: Box, holder: Element): Box {
  const parent = parentOf(holder);
  const item = [holder, parent?.firstElementChild === holder ? parent : null].find(
    (element) => element?.localName === 'li',
  );
  if (!item) return box;
  const { display, listStyleType, listStylePosition, fontSize, direction } = getComputedStyle(item);
  if (display !== 'list-item' || listStyleType === 'none') return box;
  const { x, width } = boxOf(item);
  const room = listStylePosition === 'outside' ? MARKER_EMS * Number.parseFloat(fontSize) * scaleOf(item) : 0;
  return union(box, { ...box, x: direction === 'rtl' ? x + width + room : x - room, width: 0 });
}

/** Undefined for a block in which nothing is drawn. */
export function inkOf({ kind, holder, run }: Block): Ink | undefined {
  const [whole, style] = [boxOf(holder), getComputedStyle(holder)];
  const filled = (): Ink => {
    const corner = style.borderTopLeftRadius;
    const unit = corner.endsWith('%') ? Math.min(whole.width, whole.height) / 100 : scaleOf(holder);
    return { box: whole, cornerRadius: (Number.parseFloat(corner) || 0) * unit };
  };
  if (kind !== 'text') return filled();
  const drawn = drawnIn(run ?? childrenOf(holder), run !== undefined);
  if (!drawn) return undefined;
  if (drawn === 'too-many') return { box: whole };
  if (!run && hasGround(style) && whole.height - drawn.height < MOST_PADDING_PX) return filled();
  // Text for screen readers lies far outside its element, or in one of a single pixel.
  const box = style.overflowX === 'visible' && drawn.x > -innerWidth ? drawn : overlap(drawn, whole);
  return { box: withMarker(box, holder), emPx: Number.parseFloat(style.fontSize) * scaleOf(holder) };
}
