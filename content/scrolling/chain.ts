// Finds the boxes that a wheel would pass through, from the innermost out.
import { clamp } from '../../src/maths/smoothing.ts';
import type { Point } from '../../src/render/scrolling.ts';
import { FRAMES } from '../page/frames.ts';
import { elementAt, lineageOf, viewportBox } from '../text/tree.ts';
import { coverOf, isRoot, middleOf, scrollbarBeside, scrolls, shownBoxOf } from './layout.ts';
import type { Axis } from './mover.ts';

const DIALOGS = 'dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true]';

export interface Chain {
  point: Point;
  boxes: Element[];
  /** It is in a dialog, and ends there. */
  isModal: boolean;
}

const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';
export const isPinned = (element: Element): boolean =>
  /fixed|sticky/.test(getComputedStyle(element).position);
export const isShade = (element: Element): boolean =>
  element.matches(':modal') || (isFixed(element) && coverOf(element, viewportBox()) > 0.9);

/** The topmost dialog that can be seen. */
export function findDialog(): Element | undefined {
  return [...document.querySelectorAll(DIALOGS)].findLast(
    (dialog) =>
      dialog.checkVisibility() && lineageOf(elementAt(middleOf(shownBoxOf(dialog)))).includes(dialog),
  );
}

function chainAt(point: Point, axis: Axis, isShaded: boolean): Chain {
  const lineage = lineageOf(elementAt(point));
  const fixedAt = lineage.findIndex((each) => each.ownerDocument === document && isFixed(each));
  if (fixedAt < 0) return { point, boxes: lineage, isModal: false };
  // What is fixed does not move with the boxes round it, and its wheel goes straight on to the viewport.
  const boxes = lineage.slice(0, fixedAt + 1);
  const isModal = isShaded && boxes.some((box) => box.matches(DIALOGS) || scrolls(box, axis));
  return { point, boxes: isModal ? boxes : [...boxes, document.documentElement], isModal };
}

/** An editor that is one pane among several. */
function clipsMuch(box: Element): boolean {
  return getComputedStyle(box).overflowY === 'hidden' && box.scrollHeight > 2 * box.clientHeight;
}

/** The band may lie on a fixed bar, or beside a dialog. The chain then starts at what the reader must be reading. */
export function findChain(at: Point, axis: Axis): Chain {
  const view = viewportBox();
  const middle = middleOf(view);
  const point = { x: clamp(at.x, 1, view.width - 2), y: clamp(at.y, 1, view.height - 2) };
  const inColumn = axis === 'y' ? { x: point.x, y: middle.y } : { x: middle.x, y: point.y };
  const isShaded = [point, { x: 2, y: middle.y }, { x: view.width * 0.95, y: middle.y }].some((each) =>
    lineageOf(elementAt(each)).some(isShade),
  );
  const canMove = (box: Element): boolean =>
    scrolls(box, axis) || box.matches(FRAMES) || Boolean(scrollbarBeside(box, axis));
  const isPane = (box: Element): boolean => !isRoot(box) && canMove(box);
  const isRead = ({ boxes }: Chain): boolean =>
    boxes.some(isPane) || (boxes.some(canMove) && !boxes.some(isPinned));
  const [own, column] = [chainAt(point, axis, isShaded), chainAt(inColumn, axis, isShaded)];

  const dialog = isShaded ? findDialog() : undefined;
  // An app's fixed frame looks like a shade, but a shade would cover its panes.
  const isBeside = ({ boxes }: Chain, dialog: Element): boolean =>
    !boxes.includes(dialog) && boxes.some((box) => isPane(box) && !box.contains(dialog));
  if (dialog && ![own, column].some((chain) => isBeside(chain, dialog))) {
    const inside = chainAt(middleOf(shownBoxOf(dialog)), axis, true);
    return own.boxes.includes(dialog) && isRead(own) ? own : inside;
  }
  const isOnEditor = own.boxes.some((box) => !isRoot(box) && clipsMuch(box));
  return [own, column, chainAt(middle, axis, isShaded)].find(isRead) ?? (isOnEditor ? own : column);
}
