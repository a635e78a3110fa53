import type { SignalFeed } from '../../src/playback/signal-feed.ts';
import type { Deed, Onlooker } from '../../src/render/onlooker.ts';
import type { StepOptions } from '../../src/render/scrolling.ts';
import type { Host } from '../host/host.ts';
import { OwnWindows } from '../input/windows.ts';
import { screenSize } from '../page/frames.ts';
import { tellOfClicks } from './clicks.ts';
import { Pen } from './pen.ts';
import { Shortcuts } from './shortcuts.ts';

/** After these, the page may move under the ink. */
const STIRRING_EVENTS = [
  'scroll',
  'wheel',
  'keydown',
  'click',
  'pointermove',
  'transitionstart',
  'transitionend',
  'animationstart',
];

export interface MarksOptions {
  host: Host;
  feed: SignalFeed;
  /** Whether a chord is the key of something that the layers do. */
  isOwn(chord: string): boolean;
  wake(): void;
  signal: AbortSignal;
}

/** Tells an onlooker what the user does. With none, or for a part that it does not want, nothing is listened to. */
export class PageMarks {
  readonly #options: MarksOptions;
  readonly #clicks: OwnWindows;
  readonly #shortcuts: Shortcuts;
  readonly #moves: OwnWindows;
  readonly #pen: Pen;
  #onlooker: Onlooker | undefined;
  #hearsMoves = false;

  constructor(options: MarksOptions) {
    const { host, feed, isOwn, wake, signal } = options;
    this.#options = options;
    const tell = (deed: Deed): void => {
      if (signal.aborted) return;
      this.#onlooker?.take(deed);
      wake();
    };
    const tellUnlessInking = (deed: Deed): void => void (this.#pen.isHeld || tell(deed));
    this.#clicks = new OwnWindows((view, life) => tellOfClicks(view, tellUnlessInking, life), signal);
    this.#shortcuts = new Shortcuts({ isOwn, isInking: () => this.#pen.isHeld, tell, signal });
    this.#moves = new OwnWindows((view, life) => {
      for (const type of STIRRING_EVENTS)
        view.addEventListener(type, () => this.#stir(), { capture: true, passive: true, signal: life });
    }, signal);
    this.#pen = new Pen({
      host,
      tell,
      signal,
      onPointer({ x, y }): void {
        const { width, height } = screenSize();
        feed.movePointer(x / width, y / height, false);
      },
    });
  }

  /** Each call also finds the frames that are new. */
  follow(onlooker: Onlooker | undefined): void {
    if (onlooker !== this.#onlooker) this.#pen.letGo();
    this.#onlooker = onlooker;
    const { clicks = false, shortcuts = false, pageMoves = false } = onlooker?.wants() ?? {};
    this.#clicks.want(clicks);
    this.#shortcuts.want(shortcuts);
    this.#moves.want(pageMoves);
    this.#hearsMoves = pageMoves;
    if (onlooker?.hasPageMoved()) this.#stir();
  }

  beforeFrame(): void {
    if (!this.#onlooker) return;
    this.#shortcuts.beforeFrame();
    if (!this.#hearsMoves && this.#onlooker.wants().pageMoves) this.follow(this.#onlooker);
  }

  /** False while the page is in the middle of a drag, which must hear its button come up. */
  holdPen(options?: StepOptions): boolean {
    if (!this.#onlooker || (!this.#pen.isHeld && this.#options.feed.signals.pointer.down)) return false;
    this.#pen.hold(options?.isRepeat === true);
    return true;
  }

  letPenGo(): void {
    this.#pen.letGo();
  }

  #stir(): void {
    this.#onlooker?.take({ is: 'stir' });
    this.#options.wake();
  }
}
