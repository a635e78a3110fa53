import { areaOf, type Box, overlap } from '../../src/maths/boxes.ts';
import { clamp } from '../../src/maths/smoothing.ts';
import type { Flow, Span, TextLine } from '../../src/render/reading.ts';
import { boxOnScreen } from '../page/frames.ts';
import { boxOfLetter, findLetter, type Letter } from './letters.ts';
import { type Clip, clipsAmong, coverAt, windowThrough } from './sight.ts';
import { across, along, coincide, lengthOf, middleOf, shared } from './spans.ts';
import { ancestorsOf, boxOf, isElement, isText, siblingOf, viewportBox } from './tree.ts';

/** What `line-height: normal` comes to, against a letter's box. */
const NORMAL_LEADING = 1.1;
/** More than this is a way of centring a label in a tall box. */
const MOST_LEADING = 2.2;
/** In line heights. A wider gap between two pieces of a row is the gutter between columns. */
const WIDEST_SPACE = 0.9;
const MOST_PIECES = 60;
/** A first letter that is this much taller than those after it is a drop cap. */
const DROP_CAP = 1.6;

/** A line, with what holds it. */
export interface Line extends TextLine {
  letter: Letter;
  /** What the letter itself covers across the lines. */
  row: Span;
  /** Nearest first. */
  ancestors: Element[];
  block: Element;
  clips: Clip[];
  /** A script has put it in its place, as in a PDF or a code editor, so its block is no paragraph. */
  isPlaced: boolean;
}

export function flowOf({ writingMode }: CSSStyleDeclaration): Flow {
  if (writingMode.endsWith('-rl')) return 'left';
  return writingMode.endsWith('-lr') ? 'right' : 'down';
}

export function isInline({ display }: CSSStyleDeclaration): boolean {
  return /^(inline|contents|ruby|math)/.test(display);
}

/** Screen pixels to one of an element's own, under transforms, CSS zoom and scaled frames. */
function scaleOf(element: Element, flow: Flow): number {
  const { offsetWidth = 0, offsetHeight = 0 } = element as Partial<HTMLElement>;
  const [own, shown] = [flow === 'down' ? offsetHeight : offsetWidth, lengthOf(across(boxOf(element), flow))];
  // Its own size is rounded to whole pixels.
  return own > 0 && Math.abs(shown - own) > 1 ? shown / own : 1;
}

/** The one that holds a letter, of the columns that a block sets its own text in. */
function ownColumn(whole: Span, letter: Span, style: CSSStyleDeclaration, scale: number): Span {
  const { columnCount, columnWidth, columnGap, fontSize } = style;
  if (columnCount === 'auto' && columnWidth === 'auto') return whole;
  const gap = Number.parseFloat(columnGap === 'normal' ? fontSize : columnGap) * scale;
  const room = lengthOf(whole) + gap;
  const fitting = Math.floor(room / (Number.parseFloat(columnWidth) * scale + gap) + 0.001);
  const count = Math.min(...[fitting, Number(columnCount)].filter(Number.isFinite));
  const pitch = room / Math.max(1, count);
  const from = whole.from + pitch * Math.floor((middleOf(letter) - whole.from) / pitch);
  return pitch > gap ? { from, to: from + pitch - gap } : whole;
}

/** The part of a block that holds a letter, without its padding: a block that runs over columns has several. */
function columnIn(block: Element, letter: Box, flow: Flow, scale: number): Span {
  const parts = [...block.getClientRects()].map((part) => boxOnScreen(part, block.ownerDocument));
  const part = parts.find((box) => areaOf(overlap(box, letter)) > 0) ?? parts[0] ?? letter;
  const style = getComputedStyle(block);
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = style;
  const [before, after] = flow === 'down' ? [paddingLeft, paddingRight] : [paddingTop, paddingBottom];
  const [outer, own] = [along(part, flow), along(letter, flow)];
  const inset = (padding: string): number => Number.parseFloat(padding) * scale || 0;
  const inner = { from: outer.from + inset(before), to: outer.to - inset(after) };
  const { from, to } = ownColumn(inner, own, style, scale);
  return { from: Math.min(from, own.from), to: Math.max(to, own.to) };
}

/** A footnote mark or an index lies off its line, so the ordinary text beside it stands for it. */
function letterBeside(inlines: readonly Element[], row: Span, flow: Flow): Letter | undefined {
  const raised = inlines.findLast((element) => element.matches('sup, sub'));
  for (const way of raised ? ([-1, 1] as const) : []) {
    let node = siblingOf(raised as Element, way);
    while (node && isElement(node) && node.matches('sup, sub')) node = siblingOf(node, way);
    const letter = node && isText(node) && findLetter(node, way > 0 ? 0 : node.length, way, () => true);
    const box = letter && boxOfLetter(letter);
    if (letter && box && coincide(across(box, flow), row)) return letter;
  }
  return undefined;
}

/** A row that a script has laid out is in pieces, side by side. */
function withNeighbours(block: Element, span: Span, row: Span, flow: Flow): Span {
  const whole = { ...span };
  for (const side of ['previousElementSibling', 'nextElementSibling'] as const) {
    for (let piece = block[side], count = 0; piece && count < MOST_PIECES; piece = piece[side], count++) {
      const box = boxOf(piece);
      const own = along(box, flow);
      if (areaOf(box) === 0) continue;
      if (!coincide(across(box, flow), row) || -shared(own, whole) > lengthOf(row) * WIDEST_SPACE) break;
      [whole.from, whole.to] = [Math.min(whole.from, own.from), Math.max(whole.to, own.to)];
    }
  }
  return whole;
}

/** A script sets its rows apart by where it puts them, and their style says nothing of it. */
function pitchAmongRows(block: Element, flow: Flow): number | undefined {
  const own = across(boxOf(block), flow);
  const pitches = (['previousElementSibling', 'nextElementSibling'] as const).flatMap((side) => {
    for (let piece = block[side], count = 0; piece && count < MOST_PIECES; piece = piece[side], count++) {
      const box = boxOf(piece);
      const row = across(box, flow);
      if (areaOf(box) > 0 && !coincide(row, own)) return Math.abs(middleOf(row) - middleOf(own));
    }
    return [];
  });
  const pitch = Math.min(...pitches);
  return pitch < MOST_LEADING * lengthOf(own) ? pitch : undefined;
}

/** The line that a letter is on. Undefined for one that is not drawn. */
export function lineOf(letter: Letter): Line | undefined {
  const box = boxOfLetter(letter);
  const ancestors = ancestorsOf(letter.node);
  const block = ancestors.find((element) => !isInline(getComputedStyle(element)));
  if (!box || !block || !ancestors[0]) return undefined;
  const [style, blockStyle] = [getComputedStyle(ancestors[0]), getComputedStyle(block)];
  if (style.visibility !== 'visible') return undefined;
  const flow = flowOf(blockStyle);
  const row = across(box, flow);
  const following = { node: letter.node, offset: letter.offset + 2 };
  const followingBox = boxOfLetter(following);
  if (followingBox && lengthOf(row) > DROP_CAP * lengthOf(across(followingBox, flow)))
    return lineOf(following);
  const beside = letterBeside(ancestors.slice(0, ancestors.indexOf(block)), row, flow);
  if (beside) return lineOf(beside);

  const scale = scaleOf(block, flow);
  const leading = Math.max(
    ...[style, blockStyle].map(({ lineHeight }) => Number.parseFloat(lineHeight) || 0),
  );
  const isPlaced = blockStyle.position === 'absolute';
  const own = columnIn(block, box, flow, scale);
  const span = isPlaced ? withNeighbours(block, own, row, flow) : own;
  const isOneRow =
    isPlaced && lengthOf(across(boxOf(block), flow)) < 1.5 * Math.max(lengthOf(row), leading * scale);
  const pitch = (isOneRow && pitchAmongRows(block, flow)) || leading * scale;
  const clips = clipsAmong(ancestors);
  const open = windowThrough(clips);
  const [middle, openAcross, openAlong] = [middleOf(row), across(open, flow), along(open, flow)];
  const spot = clamp(middleOf(along(box, flow)), openAlong.from + 1, openAlong.to - 1);
  const [x, y] = flow === 'down' ? [spot, middle] : [middle, spot];
  const isCutSideways = clips.some(({ element }) => shared(span, along(boxOf(element), flow)) < 1);
  const isFaded = !block.checkVisibility({ checkOpacity: true });
  const isTurnedAway = shared(span, along(viewportBox(), flow)) < 1 || isCutSideways || isFaded;
  return {
    ...span,
    flow,
    middle,
    height: Math.min(pitch || lengthOf(row) * NORMAL_LEADING, lengthOf(row) * MOST_LEADING),
    isReversed: blockStyle.direction === 'rtl',
    isInSight:
      middle > openAcross.from && middle < openAcross.to && !isTurnedAway && !coverAt(x, y, ancestors),
    isTurnedAway,
    letter,
    row,
    ancestors,
    block,
    clips,
    isPlaced,
  };
}
