import { directionOf, type Flow, type Reading, type TextLine, type Way } from '../../src/render/reading.ts';
import type { PageScroller, StepOptions } from '../../src/render/scrolling.ts';
import { type Column, columnRead, flowAmong, lineInColumn, surveyColumns } from './columns.ts';
import { letterAt } from './letters.ts';
import { type Line, lineOf } from './lines.ts';
import { Mark } from './mark.ts';
import { distanceToShow } from './room.ts';
import { lastInSight, lineBeyond, paragraphBeyond } from './steps.ts';

/** A line that has just moved is measured at each frame for this long: a page can move text without any event. */
const LIVELY_MS = 400;
/** The columns are the dearest thing to learn, so they are kept for longer while their text has not moved. */
const SURVEY_LASTS_MS = { moved: 1500, still: 15_000 };
/** Where there was no text, it is looked for again after this long, or soon after a scroll. */
const RETRY_MS = { idle: 2000, scrolled: 200 };

/** All that an effect is told of a line. */
function plain({ flow, middle, height, from, to, isReversed, isInSight, isTurnedAway }: Line): TextLine {
  return { flow, middle, height, from, to, isReversed, isInSight, isTurnedAway };
}

function markOn(line: Line | undefined): Mark | undefined {
  return line && new Mark(line.letter);
}

/** Where the page's text lies, for a reading aid. It does nothing, and listens to nothing, until it is asked. */
export class PageReading implements Reading<Mark> {
  readonly #scroller: PageScroller;
  readonly #wake: () => void;
  #listening: AbortController | undefined;
  #mark: Mark | undefined;
  #line: TextLine | undefined;
  /** What the listeners were set for. */
  #block: Element | undefined;
  #movedAtMs = Number.NEGATIVE_INFINITY;
  #survey: { columns: Column[]; atMs: number; checkedAtMs: number; witness: Mark | undefined } | undefined;
  #miss: { across: number; retryAtMs: number } | undefined;
  #click: Mark | undefined;

  /** `wake` says that the picture must be drawn again. */
  constructor(scroller: PageScroller, wake: () => void, signal: AbortSignal) {
    this.#scroller = scroller;
    this.#wake = wake;
    signal.addEventListener('abort', () => this.rest());
  }

  flow(): Flow {
    return flowAmong(this.#columns());
  }

  follow(mark: Mark | undefined): TextLine | undefined {
    const isNew = mark !== this.#mark || !this.#listening;
    this.#mark = mark;
    if (isNew) {
      const movedAtMs = this.#movedAtMs;
      this.#measure();
      // It is the band that has moved, and not the text.
      this.#movedAtMs = movedAtMs;
    } else if (performance.now() - this.#movedAtMs < LIVELY_MS && mark?.hasMoved()) this.#measure();
    return this.#line;
  }

  markNear(across: number, along?: number, current?: TextLine): Mark | undefined {
    const column = columnRead(this.#columns(), along, current);
    const line = column && lineInColumn(column, across);
    this.#miss = line ? undefined : { across, retryAtMs: performance.now() + RETRY_MS.idle };
    return markOn(line);
  }

  markBeyond(mark: Mark, unit: 'line' | 'paragraph', way: Way): Mark | undefined {
    const line = mark.measure();
    return line && markOn((unit === 'line' ? lineBeyond : paragraphBeyond)(line, way));
  }

  markAtEnd(way: Way, current?: TextLine): Mark | undefined {
    this.#survey = undefined;
    const column = columnRead(this.#columns(), undefined, current);
    return column && markOn(lastInSight(column.sample, way));
  }

  show(mark: Mark, way: Way, options?: StepOptions): void {
    const line = mark.measure();
    const distance = line && !line.isTurnedAway ? distanceToShow(line, way) : 0;
    if (!line || Math.abs(distance) < 1) return;
    const direction = directionOf(line.flow, distance > 0 ? 1 : -1);
    void this.#scroller.scrollBy(line.block, direction, Math.abs(distance), options);
  }

  takeClick(): Mark | undefined {
    const click = this.#click;
    this.#click = undefined;
    return click;
  }

  /** The user has clicked at this point of the viewport. It counts if there is text just there. */
  noteClick(x: number, y: number): void {
    const letter = letterAt(x, y);
    const line = letter && lineOf(letter);
    if (!line?.isInSight || !letter || letter.awayPx > line.height / 2) return;
    this.#click = new Mark(line.letter);
    this.#wake();
  }

  /** The checks that must go on while the picture rests: nothing tells of a late picture, or of new text. */
  tend(nowMs: number): void {
    if (!this.#listening) return;
    if (this.#measure()) this.#wake();
    const miss = this.#miss;
    if (this.#mark || !miss || nowMs < miss.retryAtMs) return;
    this.#survey = undefined;
    if (this.markNear(miss.across)) this.#wake();
  }

  /** Lets go of the page until it is next asked. */
  rest(): void {
    this.#listening?.abort();
    this.#listening = this.#mark = this.#line = this.#block = this.#survey = this.#miss = undefined;
  }

  #columns(): Column[] {
    const nowMs = performance.now();
    const last = this.#survey;
    if (last && nowMs - last.checkedAtMs < SURVEY_LASTS_MS.moved) return last.columns;
    if (last?.witness && nowMs - last.atMs < SURVEY_LASTS_MS.still && !last.witness.hasMoved()) {
      last.checkedAtMs = nowMs;
      return last.columns;
    }
    const columns = surveyColumns();
    const witness = markOn(columns[0]?.sample);
    // The first asking only notes its place.
    witness?.hasMoved();
    this.#survey = { columns, atMs: nowMs, checkedAtMs: nowMs, witness };
    return columns;
  }

  /** Returns whether the line has changed. */
  #measure(): boolean {
    const found = this.#mark?.measure();
    if (!this.#listening || found?.block !== this.#block) this.#listen(found);
    const line = found && plain(found);
    if (JSON.stringify(line) === JSON.stringify(this.#line)) return false;
    // The reader has left the text that was surveyed.
    if (this.#line?.isInSight && !line?.isInSight) this.#survey = undefined;
    [this.#line, this.#movedAtMs] = [line, performance.now()];
    return true;
  }

  /** Whatever scrolls, only a move of the band's own line wakes the picture. */
  #listen(line: Line | undefined): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    this.#block = line?.block;
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    const onMove = ({ type }: Event): void => {
      if (type === 'resize') this.#survey = undefined;
      if (this.#miss) this.#miss.retryAtMs = performance.now() + RETRY_MS.scrolled;
      if (this.#measure()) this.#wake();
    };
    window.addEventListener('resize', onMove, options);
    // A scroll is heard no further out than its own shadow root or frame.
    for (const root of new Set([
      document,
      ...(line?.ancestors ?? []).map((element) => element.getRootNode()),
    ]))
      root.addEventListener('scroll', onMove, options);
  }
}
