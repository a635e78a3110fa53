// The carets of editors. Boxes are in the viewport of the element's own document.
import type { Box } from '../../src/maths/boxes.ts';
import { lightnessOf } from '../page/tone.ts';
import { ancestorsOf, isElement, isText } from '../text/tree.ts';

/** What an editor that draws its own caret calls it. */
const CARET_NAMES = '[class*="cursor" i]:empty, [class*="caret" i]:empty';
const CARET_HEIGHT_PX = { least: 8, most: 120 };
/** How far up from the element that takes the keys its editor may begin. */
const MOST_LEVELS = 4;

/** Chromium gives each shadow root a selection of its own. */
export function selectionFor(element: Element): Selection | null {
  const root: Node & Partial<Pick<Document, 'getSelection'>> = element.getRootNode();
  return root.getSelection?.() ?? element.ownerDocument.getSelection();
}

function edgeOf(node: Node, side: 'start' | 'end'): Box | undefined {
  const element = isElement(node) ? node : node.parentElement;
  const box = element && [...element.getClientRects()].at(side === 'start' ? 0 : -1);
  if (!element || !box) return undefined;
  const { direction, fontSize } = getComputedStyle(element);
  const height = Math.min(box.height, 2 * Number.parseFloat(fontSize));
  const x = (direction === 'rtl') === (side === 'start') ? box.right : box.x;
  return { x, y: side === 'start' ? box.y : box.bottom - height, width: 0, height };
}

function caretAt(node: Node, offset: number, isAtLineEnd: boolean): Box | undefined {
  const range = node.ownerDocument?.createRange();
  range?.setStart(node, offset);
  const box = [...(range?.getClientRects() ?? [])].at(isAtLineEnd ? 0 : -1);
  if (box && box.width + box.height > 0) return box;
  // Between two elements, or in an empty line, a range has no box.
  const [before, after] = [node.childNodes[offset - 1], node.childNodes[offset]];
  if (after) return isText(after) ? caretAt(after, 0, isAtLineEnd) : edgeOf(after, 'start');
  if (before) return isText(before) ? caretAt(before, before.length, isAtLineEnd) : edgeOf(before, 'end');
  return edgeOf(node, 'start');
}

/** The moving end of the selection, in editable text or in caret browsing. */
export function caretOfSelection(focused: Element, isAtLineEnd: boolean): Box | undefined {
  const { focusNode, focusOffset = 0 } = selectionFor(focused) ?? {};
  return focusNode ? caretAt(focusNode, focusOffset, isAtLineEnd) : undefined;
}

/** A code editor takes the keys in a hidden element and draws a bar of its own. That blinks, so it may be hidden too. */
export function drawnCaret(focused: Element): Box | undefined {
  const isBar = (element: Element): boolean => {
    const { width, height } = element.getBoundingClientRect();
    if (width > height || height < CARET_HEIGHT_PX.least || height > CARET_HEIGHT_PX.most) return false;
    const { backgroundColor, borderLeftWidth } = getComputedStyle(element);
    return lightnessOf(backgroundColor) !== undefined || Number.parseFloat(borderLeftWidth) > 0;
  };
  for (const editor of [focused, ...ancestorsOf(focused).slice(0, MOST_LEVELS)]) {
    if (editor.ownerDocument !== focused.ownerDocument) break;
    const bar = [...editor.querySelectorAll(CARET_NAMES)].find(isBar);
    if (bar) return bar.getBoundingClientRect();
  }
  return undefined;
}
