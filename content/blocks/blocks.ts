import { distanceTo } from '../../src/maths/boxes.ts';
import type { Blocks, BlockView } from '../../src/render/blocks.ts';
import type { Way } from '../../src/render/reading.ts';
import type { PageScroller, Point, StepOptions } from '../../src/render/scrolling.ts';
import { isInPage } from '../text/tree.ts';
import { FollowedBlock } from './followed.ts';
import { type Block, isSame } from './parts.ts';
import { blockBeyond, blockNear, reachOf } from './search.ts';

/** Another block must be this much nearer to take the light, so that it does not flicker at a border. */
const SLACK_PX = 8;
/** After a move, or anything that may start one, the block is measured at each frame for this long. */
const LIVELY_MS = 400;
/** What covers it is looked at this often meanwhile. */
const SURVEY_MS = 180;
/** These may turn a slide or open a dialog. */
const PROMPTS = ['keyup', 'keydown', 'click', 'toggle', 'focusin', 'hashchange', 'resize'];
/** These count where they move the block or something that holds it. */
const MOVES = ['scroll', 'transitionrun', 'animationstart'];
/** A block that is stepped to is given this share of the window above and below it. */
const ROOM = 0.15;
/** A box that scrolls may itself have to be scrolled into the window. */
const MOST_SCROLLS = 2;

function isAlike(a: BlockView | undefined, b: BlockView | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Where the page's blocks lie, for a light that fits them. It does nothing, and listens to nothing, until it is asked. */
export class PageBlocks implements Blocks<Block> {
  readonly #scroller: PageScroller | undefined;
  readonly #wake: () => void;
  #followed: FollowedBlock | undefined;
  #view: BlockView | undefined;
  #listening: AbortController | undefined;
  #stirredAtMs = Number.NEGATIVE_INFINITY;
  #surveyedAtMs = 0;
  /** Set while the block is watched at each frame. `wasAsked` says that the picture is being drawn, and does that itself. */
  #watch: { wasAsked: boolean } | undefined;

  /** `wake` says that the picture must be drawn again. */
  constructor(scroller: PageScroller | undefined, wake: () => void, signal: AbortSignal) {
    this.#scroller = scroller;
    this.#wake = wake;
    signal.addEventListener('abort', () => this.follow(undefined));
  }

  near(point: Point, current?: Block): Block | undefined {
    const found = blockNear(point, current);
    if (!found || !current || !isInPage(current.holder)) return found;
    if (isSame(found, current)) return current;
    const [toFound, toCurrent] = [distanceTo(reachOf(found), point), distanceTo(reachOf(current), point)];
    // A control in the current block, or a menu over it, is no nearer than it is.
    const isOnTop = toFound === 0 && toCurrent === 0;
    return isOnTop || toFound + SLACK_PX < toCurrent ? found : current;
  }

  beyond(block: Block, way: Way): Block | undefined {
    return isInPage(block.holder) ? blockBeyond(block, way) : undefined;
  }

  follow(block: Block | undefined): BlockView | undefined {
    if (block !== this.#followed?.block) {
      this.#listening?.abort();
      this.#followed = block && new FollowedBlock(block);
      this.#view = this.#followed?.measure();
      this.#surveyedAtMs = performance.now();
      if (this.#followed) this.#listen(this.#followed);
    } else if (this.#watch) {
      this.#watch.wasAsked = true;
      this.#measure();
    }
    return this.#view;
  }

  async show(block: Block, options?: StepOptions): Promise<void> {
    for (let scrolls = 0; scrolls < MOST_SCROLLS && this.#followed?.block === block; scrolls++) {
      const [ink, open] = [this.#followed.inkBox(), this.#followed.opening()];
      if (!ink) return;
      const [above, below] = [ink.y - open.y, open.y + open.height - ink.y - ink.height];
      if (Math.min(above, below) >= 0) return;
      const room = Math.min(ROOM * open.height, Math.max(0, (above + below) / 2));
      // Of a block that is taller than the window, the top shows.
      const distance = above < 0 ? above - room : Math.min(room - below, above);
      const direction = distance > 0 ? 'down' : 'up';
      const moved = await this.#scroller?.scrollBy(block.holder, direction, Math.abs(distance), options);
      if (moved?.outcome !== 'moved' || Math.abs(moved.movedPx) > Math.abs(distance) - 2) return;
    }
  }

  /** The checks that must go on while the picture rests: nothing tells of a late picture, or of new text. */
  tend(): void {
    if (this.#followed && this.#measure()) this.#wake();
  }

  /** Returns whether the view has changed. */
  #measure(): boolean {
    const nowMs = performance.now();
    if (nowMs - this.#surveyedAtMs > SURVEY_MS) {
      this.#surveyedAtMs = nowMs;
      this.#followed?.survey();
    }
    const view = this.#followed?.measure();
    if (isAlike(view, this.#view)) return false;
    this.#view = view;
    this.#stir();
    return true;
  }

  #stir(): void {
    this.#stirredAtMs = performance.now();
    if (this.#watch) return;
    const watch = { wasAsked: false };
    const look = (): void => {
      if (!this.#followed || performance.now() - this.#stirredAtMs > LIVELY_MS) {
        this.#watch = undefined;
        return;
      }
      if (!watch.wasAsked && this.#measure()) this.#wake();
      watch.wasAsked = false;
      requestAnimationFrame(look);
    };
    this.#watch = watch;
    requestAnimationFrame(look);
  }

  #listen({ block, lineage }: FollowedBlock): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const options = { capture: true, passive: true, signal };
    // An event is heard no further out than its own shadow root or frame.
    const roots = new Set<EventTarget>([window, ...lineage.map((element) => element.getRootNode())]);
    const onMove = ({ target }: Event): void => {
      if (!roots.has(target as EventTarget) && !lineage.includes(target as Element)) return;
      // Waking now draws the move in this same frame.
      if (!this.#watch && this.#measure()) this.#wake();
      this.#stir();
    };
    for (const root of roots) {
      for (const type of PROMPTS) root.addEventListener(type, () => this.#stir(), options);
      for (const type of MOVES) root.addEventListener(type, onMove, options);
    }
    // A slide that is simply no longer displayed loses its size.
    const sizes = new ResizeObserver(() => this.tend());
    sizes.observe(block.holder);
    signal.addEventListener('abort', () => sizes.disconnect());
  }
}
