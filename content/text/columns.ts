import type { Flow, Span, TextLine } from '../../src/render/reading.ts';
import { boxOfLetter, letterAt } from './letters.ts';
import { flowOf, type Line, lineOf } from './lines.ts';
import { across, along, coincide, lengthOf, middleOf, shared } from './spans.ts';
import { boxOf, parentOf, viewportBox } from './tree.ts';

/** The view is sampled at this many points each way. */
const GRID = 8;
/** What a sample counts for that lies beside its text, and one in a part that the page itself calls minor. */
const WEIGHT = { beside: 0.15, minor: 0.2 };
/** A column with this share of the main one's text is of equal rank. */
const PEER = 0.55;
/** The share of a column, at each side, where pointing does not yet choose it. */
const FRINGE = 0.15;
/** What floats or is fixed, and is narrower than this share of its parent, stands beside the text. */
const NARROW = 0.6;
/** Where a column is probed for a line: along it as shares of its length, and across it in CSS pixels. */
const PROBES = { along: [0.1, 0.5, 0.9], across: [0, 9, -9, 22, -22, 40, -40] };
const FURTHEST_LINES = 2;

const MINOR = 'nav, aside, footer, [role=navigation], [role=complementary], [role=log]';

export interface Column extends Span {
  flow: Flow;
  /** How much of the view its text fills. */
  weight: number;
  /** One of its lines. */
  sample: Line;
}

/** Whether an element stands beside the text round it, as a floated box or a fixed panel does. */
export function standsAside(element: Element, style: CSSStyleDeclaration, flow: Flow): boolean {
  if (style.float === 'none' && !/fixed|sticky/.test(style.position)) return false;
  const parent = style.position === 'fixed' ? null : parentOf(element);
  const room = lengthOf(along(parent ? boxOf(parent) : viewportBox(), flow));
  return lengthOf(along(boxOf(element), flow)) < NARROW * room;
}

function asideOf({ ancestors, flow }: Line): Element | undefined {
  return ancestors.find((element) => standsAside(element, getComputedStyle(element), flow));
}

function isAlike(a: Span, b: Span): boolean {
  return shared(a, b) > 0.7 * Math.max(lengthOf(a), lengthOf(b));
}

function samples(): Column[] {
  return Array.from({ length: GRID ** 2 }, (_, index) => {
    // Each row is shifted a little, so that the points do not all fall in one gutter or between lines.
    const [column, row] = [index % GRID, Math.floor(index / GRID)];
    const x = ((column + (((row * 3) % GRID) + 0.5) / GRID) / GRID) * innerWidth;
    const y = ((row + (((column * 3) % GRID) + 0.5) / GRID) / GRID) * innerHeight;
    const letter = letterAt(x, y);
    const sample = letter && lineOf(letter);
    if (!sample?.isInSight || !letter) return [];
    const isMinor = sample.ancestors.some((element) => element.matches(MINOR));
    const weight = (letter.awayPx < sample.height ? 1 : WEIGHT.beside) * (isMinor ? WEIGHT.minor : 1);
    return { from: sample.from, to: sample.to, flow: sample.flow, weight, sample };
  }).flat();
}

/** The columns of text in view, the fullest first. They all go the way that it does. */
export function surveyColumns(): Column[] {
  const columns: Column[] = [];
  const weightOf = (some: Column[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
  for (let left = samples(); left.length > 0; ) {
    const rated = left.map((one) => ({
      ...one,
      weight: weightOf(left.filter((other) => other.flow === one.flow && isAlike(one, other))),
    }));
    const best = rated.reduce((a, b) => (b.weight > a.weight ? b : a));
    const aside = asideOf(best.sample);
    left = left.filter((one) => one.flow === best.flow && !isAlike(one, best));
    const isInside = (one: Column): boolean => coincide(one, best) && asideOf(one.sample) === aside;
    columns.push({ ...best, weight: best.weight + weightOf(left.filter(isInside)) });
    left = left.filter((one) => !isInside(one));
  }
  return columns.sort((a, b) => b.weight - a.weight);
}

export function flowAmong([main]: readonly Column[]): Flow {
  return main?.flow ?? flowOf(getComputedStyle(document.body ?? document.documentElement));
}

/** The column being read: one of equal rank that is pointed at, or else the current line's, or else the first such. */
export function columnRead(columns: readonly Column[], at?: number, current?: TextLine): Column | undefined {
  const peers = columns.filter(({ weight }) => weight >= PEER * (columns[0]?.weight ?? 0));
  const pointedAt = peers.find(
    ({ from, to }) => at !== undefined && Math.min(at - from, to - at) > FRINGE * (to - from),
  );
  const likeness = (column: Column): number =>
    current?.flow === column.flow
      ? shared(column, current) / Math.max(lengthOf(column), lengthOf(current))
      : 0;
  const own = columns.filter((column) => likeness(column) > 0).sort((a, b) => likeness(b) - likeness(a))[0];
  const first = peers.toSorted((a, b) => (a.sample.isReversed ? b.from - a.from : a.from - b.from))[0];
  return pointedAt ?? own ?? first;
}

/** The line of a column that lies at, or next to, a place across the lines. */
export function lineInColumn(column: Omit<Column, 'weight'>, at: number): Line | undefined {
  const { flow, sample } = column;
  const screen = along(viewportBox(), flow);
  const [from, to] = [Math.max(column.from, screen.from), Math.min(column.to, screen.to)];
  const aside = asideOf(sample);
  let nearest: Line | undefined;
  const away = (line: Line): number => Math.abs(line.middle - at);
  for (const offset of PROBES.across) {
    for (const share of PROBES.along) {
      const spot = from + share * (to - from);
      const letter = flow === 'down' ? letterAt(spot, at + offset) : letterAt(at + offset, spot);
      // Most probes find a line that has been seen already, which a letter's box tells at a tenth of the cost.
      const box = letter && boxOfLetter(letter);
      const isNoNearer = box && nearest && Math.abs(middleOf(across(box, flow)) - at) >= away(nearest);
      const line = letter && !isNoNearer ? lineOf(letter) : undefined;
      if (!line?.isInSight || line.flow !== flow || !coincide(line, column)) continue;
      const ownAside = asideOf(line);
      if (ownAside && ownAside !== aside) continue;
      if (away(line) <= line.height / 2) return line;
      if (away(line) < FURTHEST_LINES * line.height && (!nearest || away(line) < away(nearest)))
        nearest = line;
    }
    if (nearest && away(nearest) < Math.abs(offset) + nearest.height / 2) break;
  }
  return nearest;
}
