import { clamp } from '../../maths/smoothing.ts';
import {
  directionOf,
  type Flow,
  type Reading,
  signOf,
  type TextLine,
  type TextMark,
  type Way,
} from '../../render/reading.ts';
import type { Frame } from '../../render/scene.ts';
import type { Outcome, Point, StepOptions } from '../../render/scrolling.ts';
import { USUAL_LINE_PX } from './band.ts';
import type { Aim } from './steering.ts';

export type Unit = 'line' | 'paragraph' | 'page';
export type Surroundings = Pick<Frame, 'page' | 'width' | 'height' | 'elapsed'>;

/** The band keeps its line until the user points this many line heights from its middle: a quarter into the next. */
const KEEP_LINES = 0.75;
const LOOK_EVERY_SECONDS = { aimed: 0.11, idle: 0.5 };
/** A band that nobody is aiming takes a line this far from its place, rather than lie on a picture or a gap. */
const SEEK_SCREENS = [0, -0.12, 0.12, -0.24, 0.24, -0.36, 0.36];
/** Text that has been still this long has stopped scrolling or turning. */
const SETTLE_SECONDS = 0.25;
/** How long a line is waited for, while it is scrolled to or while the page draws it anew. */
const PATIENCE_SECONDS = 1.2;
/** Where there is no text to step to: how far a step goes, how far text is sought, and where scrolling takes over. */
const BLIND = { lines: { line: 1, paragraph: 4 }, seekLines: [1, 4, 8], margin: 0.25 };

/** What outlasts the picture, as when its tab is hidden. */
export interface Bookmark {
  mark?: TextMark;
  /** A key, a gesture or a click put the band there, so it stays with its text even out of sight. */
  isByHand: boolean;
  isPinned: boolean;
  flow?: Flow;
  /** Where the band lies without a line, 0 to 1 from the screen's top or left. */
  home?: number;
}

export function newBookmark(): Bookmark {
  return { isByHand: false, isPinned: false };
}

type State =
  | { is: 'lying' }
  /** Its line is being scrolled to. */
  | { is: 'arriving' }
  /** The page has been asked to turn, and has yet to answer. */
  | { is: 'turning' }
  /** The text is on the move, and the band looks for its place once that is over. */
  | { is: 'settling'; then(reading: Reading): void };

/** The reader's place: the line that the band is tied to, and how it gets from one to another. */
export class Place {
  /** Where the place lies now, in sight or not. */
  line: TextLine | undefined;
  readonly #kept: Bookmark;
  readonly #around: Surroundings;
  #state: State = { is: 'lying' };
  #stillSeconds = 0;
  #sinceLook = Number.POSITIVE_INFINITY;
  #aim: Aim | undefined;
  /** The last line that was seen, which tells the column. */
  #seen: TextLine | undefined;
  #wasInSight = false;

  /** `around` is a live record. */
  constructor(kept: Bookmark, around: Surroundings) {
    this.#kept = kept;
    this.#around = around;
  }

  get flow(): Flow {
    return this.#kept.flow ?? 'down';
  }

  /** The screen's length across the lines. */
  get sizePx(): number {
    return this.flow === 'down' ? this.#around.height : this.#around.width;
  }

  /** The line that the band lies on. Without one it lies at `middlePx`. */
  get lineShown(): TextLine | undefined {
    const { is } = this.#state;
    return this.line && (is === 'arriving' || (is === 'lying' && !this.line.isTurnedAway))
      ? this.line
      : undefined;
  }

  /** Always on the screen: at its edge, for a line that has gone past it. */
  get middlePx(): number {
    return clamp(this.lineShown?.middle ?? (this.#kept.home ?? 0.5) * this.sizePx, 0, this.sizePx);
  }

  /** A point of the band, in the column being read. */
  get point(): Point {
    const { width, height } = this.#around;
    const length = this.flow === 'down' ? width : height;
    const { from = 0, to = length } = this.#seen ?? {};
    const along = (Math.max(from, 0) + Math.min(to, length)) / 2;
    const across = clamp(this.middlePx, 1, this.sizePx - 1);
    return this.flow === 'down' ? { x: along, y: across } : { x: across, y: along };
  }

  /** The place is kept, but the reader is looking at another part of the page. */
  get isOutOfSight(): boolean {
    return this.#state.is === 'lying' && this.#kept.mark !== undefined && !this.#wasInSight;
  }

  /** The page moves its line, and the band should go with it at once. */
  get isRiding(): boolean {
    return this.#state.is === 'lying' && this.line !== undefined;
  }

  get isBusy(): boolean {
    const isAwaited = this.#kept.mark !== undefined && !this.line && this.#wasInSight;
    return this.#state.is !== 'lying' || this.#aim !== undefined || isAwaited;
  }

  /** The head or the pointer is taking the band there. */
  aimAt(aim: Aim): void {
    this.#aim = aim;
    this.#kept.isByHand = false;
    this.#kept.home = aim.position;
    if (this.#state.is !== 'settling') this.#state = { is: 'lying' };
  }

  putOn(mark: TextMark): void {
    Object.assign(this.#kept, { mark, isByHand: true });
    [this.#state, this.#aim, this.#stillSeconds] = [{ is: 'lying' }, undefined, 0];
    this.#measure();
  }

  /** The text is being scrolled under the band, which stays where it is and takes a line again afterwards. */
  letTextPass(): void {
    this.#kept.home = this.middlePx / this.sizePx;
    this.#kept.mark = undefined;
    this.#settleThen(() => this.#drop());
  }

  step(unit: Unit, way: Way, options: StepOptions = {}): void {
    const { reading } = this.#around.page;
    if (unit === 'page') return void this.#turn(unit, way, options);
    if (this.#state.is === 'settling' && reading) this.#finishSettling(reading);
    if (this.#state.is === 'turning') return;
    this.#measure();
    const { mark, isPinned } = this.#kept;
    const isArriving = this.#state.is === 'arriving';
    if (!reading || !mark) return void this.#stepBlindly(unit, way, options);
    // A held key must not run ahead of the scrolling, and a pin is gone back to.
    if (
      this.line &&
      !this.line.isInSight &&
      (isArriving ? options.isRepeat : isPinned && !this.line.isTurnedAway)
    )
      return void this.#goTo(mark, way, options);
    const isLost = !this.line || (!this.line.isInSight && !isArriving);
    const next = isLost
      ? reading.markAtEnd(way > 0 ? -1 : 1, this.#seen)
      : reading.markBeyond(mark, unit, way);
    if (next) this.#goTo(next, way, options);
    else if (isLost) this.#drop();
    else if (!options.isRepeat) this.#turn(unit, way, options);
  }

  /** With `staysAtAim`, a line that was only pointed at is given up as soon as the page moves it. */
  update(staysAtAim: boolean): void {
    const around = this.#around;
    const { reading } = around.page;
    this.#sinceLook += around.elapsed;
    this.#stillSeconds += around.elapsed;
    if (!reading) {
      this.#aim = undefined;
      return;
    }
    // A band that has never been on this page has no flow yet.
    if (!this.#kept.flow) this.#look(reading, SEEK_SCREENS);
    this.#measure();
    const state = this.#state;
    if (state.is === 'settling') {
      this.#aim = undefined;
      if (this.#stillSeconds > SETTLE_SECONDS) this.#finishSettling(reading);
    } else if (state.is === 'arriving') {
      if (this.#stillSeconds > (this.line?.isInSight ? SETTLE_SECONDS : PATIENCE_SECONDS))
        this.#state = { is: 'lying' };
    } else if (state.is === 'lying') this.#lie(reading, staysAtAim);
  }

  #lie(reading: Reading, staysAtAim: boolean): void {
    const { mark, isByHand, isPinned, home = 0.5 } = this.#kept;
    const [line, aim] = [this.line, this.#aim];
    const isNear = (position: number, lines: number): boolean =>
      line?.isInSight === true && Math.abs(position * this.sizePx - line.middle) < lines * line.height;
    if (aim) {
      const isInColumn =
        aim.alongPx === undefined || (line && aim.alongPx > line.from && aim.alongPx < line.to);
      if (isNear(aim.position, KEEP_LINES) && isInColumn) this.#aim = undefined;
      else if (this.#sinceLook >= LOOK_EVERY_SECONDS.aimed) this.#look(reading);
    } else if (!mark) {
      if (this.#sinceLook >= LOOK_EVERY_SECONDS.idle) this.#look(reading);
    } else if (!line) {
      // Text that is out of sight may be dropped by the page, and come back when it is scrolled to.
      if (this.#wasInSight && this.#stillSeconds > PATIENCE_SECONDS) this.#drop();
    } else if (isPinned) return;
    else if (isByHand) {
      if (line.isTurnedAway) this.#settleThen(() => this.#putOnEnd(reading, -1));
    } else if (!line.isInSight || (staysAtAim && !isNear(home, 2))) this.#settleThen(() => this.#drop());
  }

  #look(reading: Reading, offsets: readonly number[] = [0]): void {
    const { home = 0.5 } = this.#kept;
    this.#kept.flow = reading.flow();
    for (const offset of offsets) {
      this.#kept.mark = reading.markNear((home + offset) * this.sizePx, this.#aim?.alongPx, this.#seen);
      if (!this.#kept.mark) continue;
      this.#kept.home = home + offset;
      break;
    }
    [this.#aim, this.#sinceLook] = [undefined, 0];
    this.#measure();
  }

  #measure(): void {
    const [before, kept] = [this.line, this.#kept];
    const line = this.#around.page.reading?.follow(kept.mark);
    this.line = line;
    if (line?.middle !== before?.middle || line?.from !== before?.from) this.#stillSeconds = 0;
    if (!line) return;
    this.#wasInSight = line.isInSight;
    if (!line.isInSight) return;
    [this.#seen, kept.flow] = [line, line.flow];
    // Should its text vanish, the band waits where that was.
    if ((kept.isByHand || kept.isPinned) && this.lineShown) kept.home = line.middle / this.sizePx;
  }

  #drop(): void {
    [this.#kept.mark, this.#sinceLook] = [undefined, Number.POSITIVE_INFINITY];
    const { reading } = this.#around.page;
    if (reading) this.#look(reading, SEEK_SCREENS);
  }

  #settleThen(then: (reading: Reading) => void): void {
    [this.#state, this.#stillSeconds] = [{ is: 'settling', then }, 0];
  }

  #finishSettling(reading: Reading): void {
    const state = this.#state;
    this.#state = { is: 'lying' };
    if (state.is === 'settling') state.then(reading);
  }

  #goTo(mark: TextMark, way: Way, options: StepOptions): void {
    this.putOn(mark);
    this.#state = { is: 'arriving' };
    this.#around.page.reading?.show(mark, way, options);
  }

  #putOnEnd(reading: Reading, way: Way): void {
    const mark = reading.markAtEnd(way, this.line?.isTurnedAway ? undefined : this.#seen);
    if (mark) this.putOn(mark);
    else this.#drop();
  }

  /** Turns the page, for its own sake or because a smaller step has reached the end of the text in view. */
  #turn(unit: Unit, way: Way, options: StepOptions): void {
    const { scroller } = this.#around.page;
    const [point, turning] = [this.point, { is: 'turning' } as const];
    Object.assign(this.#kept, { isByHand: true, home: this.middlePx / this.sizePx });
    [this.#state, this.#aim] = [turning, undefined];
    const turned = scroller?.turnPage(point, way > 0 ? 'forward' : 'back', { ...options, flow: this.flow });
    void Promise.resolve(turned).then((movement) => {
      if (this.#state === turning)
        this.#settleThen((reading) => this.#afterTurn(reading, movement?.outcome ?? 'stuck', unit, way));
    });
  }

  #afterTurn(reading: Reading, outcome: Outcome, unit: Unit, way: Way): void {
    const { mark } = this.#kept;
    if (outcome === 'held') return;
    if (unit === 'page') this.#putOnEnd(reading, outcome === 'moved' ? -1 : way);
    else if (mark && this.line?.isInSight) this.putOn(reading.markBeyond(mark, unit, way) ?? mark);
    else this.#putOnEnd(reading, way > 0 ? -1 : 1);
  }

  /** Over a picture, a canvas or another site's frame, there are no lines to be found. */
  #stepBlindly(unit: Exclude<Unit, 'page'>, way: Way, options: StepOptions): void {
    const { reading, scroller } = this.#around.page;
    const [from, sign, size] = [this.middlePx, signOf(this.flow) * way, this.sizePx];
    for (const lines of BLIND.seekLines) {
      const mark = reading?.markNear(from + sign * lines * USUAL_LINE_PX, undefined, this.#seen);
      if (mark) return void this.#goTo(mark, way, options);
    }
    const wanted = from + sign * BLIND.lines[unit] * USUAL_LINE_PX;
    const moveTo = (px: number): void =>
      void Object.assign(this.#kept, { isByHand: true, home: clamp(px / size, 0, 1) });
    const isPastMargin = sign > 0 ? wanted > (1 - BLIND.margin) * size : wanted < BLIND.margin * size;
    moveTo(isPastMargin && scroller ? from : wanted);
    if (!isPastMargin || !scroller) return;
    this.#state = { is: 'turning' };
    const scrolled = scroller.scrollBy(
      this.point,
      directionOf(this.flow, way),
      Math.abs(wanted - from),
      options,
    );
    void scrolled.then(({ outcome }) => {
      if (outcome === 'end' || outcome === 'stuck') moveTo(wanted);
      if (this.#state.is === 'turning') this.#state = { is: 'lying' };
    });
  }
}
