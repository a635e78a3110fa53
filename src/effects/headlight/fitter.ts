import type { Box } from '../../maths/boxes.ts';
import type { Blocks, BlockView } from '../../render/blocks.ts';
import type { Way } from '../../render/reading.ts';
import type { Frame } from '../../render/scene.ts';
import type { Point, StepOptions } from '../../render/scrolling.ts';
import type { Followed } from '../../render/spot.ts';
import type { Action } from '../../signals/actions.ts';
import { glide } from './band.ts';
import { Pointing } from './pointing.ts';

const GLIDE_SECONDS = 0.075;
/** Slow enough that scrolling to and fro cannot make the page flash. */
const SHADE_SECONDS = 0.3;
const SIGN_SECONDS = 0.09;
const FADED = 0.01;
/** The page is asked what lies under the pointer once that pauses, and only now and then while it passes over. */
const ASK_SECONDS = { afterPause: 0.035, passing: 0.2 };
/**
 * When its block has left, the light waits for the page to come to rest, or it would leap from block to block as they
 * pass. Meanwhile the shade lifts. A page may still be filling in, so the light looks once more a little later.
 */
const LOST = { mostSeconds: 2, liftSeconds: 0.6, againSeconds: 0.6 };
/** A slide that has nearly arrived will do, while a scroll may go on at the wheel's next notch. */
const STILL = { away: { pxASecond: 150, seconds: 0.1 }, gone: { pxASecond: 700, seconds: 0.04 } };
/** Where there is no block, the light is a pool this wide, in the screen's shorter sides. It looks again this often. */
const POOL = { size: 0.42, againSeconds: 0.25 };
/** What a turn uncovers takes this long to begin to show. */
const UNCOVER_SECONDS = 0.15;
/** A step back to a slide looks this far down the screen: below its text, and above its arrows. */
const LAST_BLOCK_AT = 0.8;

const STEPS: Partial<Record<Action, Way>> = {
  'next-line': 1,
  'next-paragraph': 1,
  'previous-line': -1,
  'previous-paragraph': -1,
};

export interface Light extends Box {
  cornerRadius: number;
  /** 1 round a block, and 0 for a soft pool. */
  edge: number;
}

const PARTS = ['x', 'y', 'width', 'height', 'cornerRadius', 'edge'] as const;

/** What outlasts the scene, so that a tab that was hidden shows the same block. */
export interface Fitted {
  block?: unknown;
  /** Where the presenter last pointed. A block that takes another's place is looked for there. */
  aim?: Point;
  isPinned?: boolean;
}

/** All that the light that fits does, short of drawing: it joins the head, the pointer, the keys and the page. */
export class Fitter {
  /** From NaN each starts with no glide. */
  readonly light: Light = { x: NaN, y: NaN, width: NaN, height: NaN, cornerRadius: NaN, edge: NaN };
  /** How much the page is dimmed, and how much of the pin shows. Each is 0 to 1. */
  shade = Number.NaN;
  pin = Number.NaN;
  readonly #kept: Fitted;
  readonly #blocks: Blocks;
  readonly #frame: Readonly<Frame>;
  readonly #controls: { readonly follow: Followed };
  readonly #pointing: Pointing;
  #target: Light | undefined;
  #ridden: { block: unknown; view: BlockView } | undefined;
  #seconds = 0;
  #askedAtSeconds = Number.NEGATIVE_INFINITY;
  /** When the page is next asked for the block at the aim. */
  #askAtSeconds: number | undefined;
  #lost: { seconds: number; stillSeconds: number } | undefined;
  /** Scrolls and turns that a key has asked for, and that have not ended. */
  #errands = 0;
  #afterTurn: { from: unknown; way: Way; aim: Point; atSeconds: number } | undefined;
  #isSettling = false;

  /** `frame` and `controls` are live records. */
  constructor(kept: Fitted, blocks: Blocks, frame: Readonly<Frame>, controls: { readonly follow: Followed }) {
    [this.#kept, this.#blocks, this.#frame, this.#controls] = [kept, blocks, frame, controls];
    this.#pointing = new Pointing(frame.signals);
    if (kept.aim) this.#pointing.yieldToKey();
    if (!kept.block) this.#askAtSeconds = 0;
  }

  get isBusy(): boolean {
    const isAsking = this.#askAtSeconds !== undefined && this.#kept.block !== undefined;
    const isWaiting = (this.#lost !== undefined && !this.#kept.isPinned) || this.#afterTurn !== undefined;
    return this.#isSettling || isAsking || isWaiting || this.#errands > 0 || this.#pointing.isBusy;
  }

  /** Differs whenever what is drawn does. */
  get picture(): string {
    return [this.shade, this.pin, ...PARTS.map((part) => this.light[part])].join();
  }

  get #aim(): Point {
    this.#kept.aim ??= Pointing.start(this.#frame, this.#controls.follow);
    return this.#kept.aim;
  }

  perform(action: Action, options?: StepOptions): boolean {
    const way = STEPS[action];
    if (way) this.#run(this.#step(way, options));
    else if (action === 'next-page' || action === 'previous-page') {
      this.#kept.isPinned = false;
      this.#run(this.#turn(action === 'next-page' ? 1 : -1, options));
    } else if (action === 'pin') this.#kept.isPinned = !this.#kept.isPinned;
    else return false;
    this.#askAtSeconds = undefined;
    this.#pointing.yieldToKey();
    return true;
  }

  update(): void {
    const [kept, frame] = [this.#kept, this.#frame];
    this.#seconds += frame.elapsed;
    const aim = this.#pointing.update(frame, this.#controls.follow);
    if (aim && !kept.isPinned) {
      kept.aim = aim;
      this.#askAtSeconds = Math.min(
        this.#askedAtSeconds + ASK_SECONDS.passing,
        this.#seconds + ASK_SECONDS.afterPause,
      );
    }
    if (this.#seconds >= (this.#askAtSeconds ?? Number.POSITIVE_INFINITY)) this.#ask();
    this.#stepAfterTurn();
    let view = this.#blocks.follow(kept.block);
    if (view && this.#isGivenUp(view) && !this.#isBetweenSlides(view)) {
      this.#ask();
      this.#askAtSeconds ??= this.#seconds + LOST.againSeconds;
      view = this.#blocks.follow(kept.block);
    }
    if (!view && !kept.isPinned) this.#askAtSeconds ??= this.#seconds + POOL.againSeconds;
    this.#lay(view);
  }

  dispose(): void {
    this.#blocks.follow(undefined);
  }

  #ask(): void {
    const current = this.#lost ? undefined : this.#kept.block;
    this.#kept.block = this.#blocks.near(this.#aim, current);
    [this.#askedAtSeconds, this.#askAtSeconds, this.#lost] = [this.#seconds, undefined, undefined];
  }

  /** Whether the block has left, and it is time to find another. */
  #isGivenUp({ state, origin }: BlockView): boolean {
    if (state === 'seen') {
      this.#lost = undefined;
      return false;
    }
    const { elapsed } = this.#frame;
    const before = this.#ridden?.view.origin ?? origin;
    const isMoving = Math.hypot(origin.x - before.x, origin.y - before.y) > STILL[state].pxASecond * elapsed;
    this.#lost ??= { seconds: 0, stillSeconds: 0 };
    const lost = this.#lost;
    lost.seconds += elapsed;
    lost.stillSeconds = isMoving ? 0 : lost.stillSeconds + elapsed;
    if (state === 'gone') this.#kept.isPinned = false;
    if (this.#kept.isPinned || (this.#errands > 0 && state === 'away')) return false;
    return lost.stillSeconds > STILL[state].seconds || (state === 'gone' && lost.seconds > LOST.mostSeconds);
  }

  /** One slide has gone and the next has yet to show. A pool that came and went meanwhile would only distract. */
  #isBetweenSlides({ state }: BlockView): boolean {
    const isFresh = (this.#lost?.seconds ?? 0) < LOST.liftSeconds;
    return state === 'gone' && isFresh && !this.#blocks.near(this.#aim);
  }

  #lay(view: BlockView | undefined): void {
    const [{ elapsed, width, height }, { block, isPinned }, { light }] = [this.#frame, this.#kept, this];
    const before = this.#target;
    if (!view) {
      const [{ x, y }, size] = [this.#aim, POOL.size * Math.min(width, height)];
      this.#target = {
        x: x - size / 2,
        y: y - size / 2,
        width: size,
        height: size,
        cornerRadius: size / 2,
        edge: 0,
      };
    } else if (view.state !== 'gone' && view.box.width > 0)
      this.#target = { ...view.box, cornerRadius: view.cornerRadius, edge: 1 };
    const target = this.#target;
    // The light moves with its block at once, where easing would leave it trailing.
    const isRiding = view && before && this.#ridden?.block === block;
    this.#ridden = view && { block, view };
    let isGliding = false;
    for (const part of target ? PARTS : []) {
      const goal = target?.[part] ?? 0;
      const from = light[part] + (isRiding ? goal - before[part] : 0);
      light[part] = glide(from, goal, elapsed, GLIDE_SECONDS, part === 'edge' ? FADED : 0.3);
      isGliding ||= light[part] !== goal;
    }
    const lostSeconds = this.#lost?.seconds ?? 0;
    const isLifted = !target || lostSeconds > (isPinned ? 0 : LOST.liftSeconds);
    const [shade, pin] = [Number(!isLifted), Number(Boolean(isPinned) && !isLifted)];
    this.shade = glide(this.shade, shade, elapsed, SHADE_SECONDS, FADED);
    this.pin = glide(this.pin, pin, elapsed, SIGN_SECONDS, FADED);
    this.#isSettling = isGliding || this.shade !== shade || this.pin !== pin;
  }

  #run(errand: Promise<unknown>): void {
    this.#errands++;
    void errand.finally(() => this.#errands--);
  }

  /** Past a slide's last block it turns the slide, and starts at the top of the next. */
  async #step(way: Way, options?: StepOptions): Promise<void> {
    const [from, aim] = [this.#kept.block, this.#aim];
    const next = from && this.#blocks.beyond(from, way);
    if (next) return this.#goTo(next, options);
    if (from) this.#kept.aim = { x: aim.x, y: way > 0 ? 0 : this.#frame.height * LAST_BLOCK_AT };
    await this.#turn(way, options);
    if (from) this.#afterTurn = { from, way, aim, atSeconds: this.#seconds + UNCOVER_SECONDS };
  }

  /** A turn may only have uncovered more of the same slide, or done nothing. */
  #stepAfterTurn(): void {
    if (!this.#afterTurn || this.#seconds < this.#afterTurn.atSeconds) return;
    const { from, way, aim } = this.#afterTurn;
    this.#afterTurn = undefined;
    if (this.#kept.block !== from || this.#lost) return;
    this.#kept.aim = aim;
    const next = this.#blocks.beyond(from, way);
    if (next) this.#run(this.#goTo(next));
  }

  async #goTo(block: unknown, options?: StepOptions): Promise<void> {
    [this.#kept.block, this.#lost] = [block, undefined];
    this.#blocks.follow(block);
    await this.#blocks.show(block, options);
    const view = this.#kept.block === block ? this.#blocks.follow(block) : undefined;
    if (view?.state !== 'seen') return;
    const { x, y, width, height } = view.box;
    this.#kept.aim = { x: x + width / 2, y: y + height / 2 };
  }

  async #turn(way: Way, options?: StepOptions): Promise<void> {
    const { width, height, page } = this.#frame;
    await page.scroller?.turnPage({ x: width / 2, y: height / 2 }, way > 0 ? 'forward' : 'back', options);
  }
}
