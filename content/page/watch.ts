import type { SignalFeed } from '../../src/playback/signal-feed.ts';
import type { PageSoundState, PageVideoState } from '../../src/protocol/messages.ts';
import type { PageView } from '../../src/render/scene.ts';
import { PageBlocks } from '../blocks/blocks.ts';
import { FocusWatch } from '../focus/watch.ts';
import type { Notices } from '../host/notice.ts';
import { anchorAt } from '../marks/anchor.ts';
import { MainVideo } from '../media/main-video.ts';
import { Players } from '../media/players.ts';
import { Surroundings } from '../media/room/surroundings.ts';
import { TabSound } from '../media/tab-sound.ts';
import { scrollFrame } from '../scrolling/frame-link.ts';
import { Scroller } from '../scrolling/scroller.ts';
import { PageReading } from '../text/reading.ts';
import { watchClearing } from './clearing.ts';
import { watchOutlines } from './outlines.ts';
import { pageTone } from './tone.ts';

const TONE_EVERY_MS = 2000;

export interface Wants {
  outlines: boolean;
  clearing: boolean;
  sound: boolean;
  video: boolean;
  focus: boolean;
}

const NOTHING: Wants = { outlines: false, clearing: false, sound: false, video: false, focus: false };

/** Something that is made when it is first wanted, and stopped when it no longer is. */
class WhileWanted<Value> {
  value: Value | undefined;
  readonly #make: (signal: AbortSignal) => Value;
  #life: AbortController | undefined;

  constructor(make: (signal: AbortSignal) => Value) {
    this.#make = make;
  }

  want(isWanted: boolean): void {
    if (isWanted === (this.#life !== undefined)) return;
    this.#life?.abort();
    this.#life = isWanted ? new AbortController() : undefined;
    this.value = this.#life && this.#make(this.#life.signal);
  }
}

/** Reads from the page what its layers want of it, and nothing else. */
export class PageWatch {
  readonly view: PageView;
  readonly reading: PageReading;
  readonly #blocks: PageBlocks;
  readonly #wake: () => void;
  readonly #outlines: WhileWanted<() => PageView['outlines']>;
  readonly #clearing: WhileWanted<(nowMs: number) => PageView['clearing']>;
  readonly #players = new WhileWanted((signal) => new Players(signal));
  readonly #sound: WhileWanted<TabSound>;
  readonly #video: WhileWanted<MainVideo>;
  readonly #room: WhileWanted<Surroundings>;
  readonly #focus: WhileWanted<FocusWatch>;
  #wants: Wants = NOTHING;
  #toneAtMs = performance.now();
  #layout = '';

  /** `wake` says that the page has changed in a way that a resting picture must show. */
  constructor(
    feed: SignalFeed,
    notices: Notices,
    wake: () => void,
    onVideoFrame: () => void,
    signal: AbortSignal,
  ) {
    this.#wake = wake;
    const scroller = new Scroller({ frames: scrollFrame, say: (text) => notices.sayOnce(text), signal });
    this.reading = new PageReading(scroller, wake, signal);
    this.#blocks = new PageBlocks(scroller, wake, signal);
    this.view = {
      tone: pageTone(),
      outlines: [],
      reading: this.reading,
      blocks: this.#blocks,
      scroller,
      anchorAt,
    };
    const wakingOnScroll = (life: AbortSignal): AbortSignal => {
      window.addEventListener('scroll', wake, { capture: true, passive: true, signal: life });
      return life;
    };
    this.#outlines = new WhileWanted((life) => watchOutlines(wakingOnScroll(life)));
    this.#clearing = new WhileWanted((life) => watchClearing(wakingOnScroll(life)));
    this.#sound = new WhileWanted((life) => new TabSound(feed, notices, life));
    this.#video = new WhileWanted((life) => new MainVideo(onVideoFrame, wakingOnScroll(life)));
    this.#room = new WhileWanted((life) => new Surroundings(wake, life));
    this.#focus = new WhileWanted((life) => new FocusWatch(wake, life));
    signal.addEventListener('abort', () => this.want(NOTHING));
  }

  get soundState(): PageSoundState | undefined {
    return this.#sound.value?.state;
  }

  get videoState(): PageVideoState | undefined {
    return this.#video.value?.state;
  }

  get closedSite(): string | undefined {
    return this.#video.value?.closedSite ?? this.#sound.value?.closedSite;
  }

  want(wants: Wants): void {
    const isNew = (wants.sound && !this.#wants.sound) || (wants.video && !this.#wants.video);
    this.#wants = wants;
    this.#outlines.want(wants.outlines);
    this.#clearing.want(wants.clearing);
    this.#players.want(wants.sound || wants.video);
    this.#sound.want(wants.sound);
    this.#video.want(wants.video);
    this.#room.want(wants.video);
    this.#focus.want(wants.focus);
    if (isNew) this.#tendMedia();
  }

  /** After the page has replaced its document, which drops every listener. */
  restart(): void {
    const wants = this.#wants;
    this.reading.rest();
    this.#blocks.follow(undefined);
    this.want(NOTHING);
    this.want(wants);
  }

  beforeFrame(): void {
    this.view.outlines = this.#outlines.value?.() ?? [];
    this.view.clearing = this.#clearing.value?.(performance.now());
    this.view.focus = this.#focus.value?.read(performance.now());
    if (this.#video.value?.isStale) this.#tendMedia();
    this.view.video = this.#video.value?.read();
    this.view.room = this.#room.value?.read(this.#video.value?.element, this.view.video);
  }

  /** The checks that must go on while the picture rests. */
  tend(nowMs: number): void {
    this.#tendMedia();
    this.#room.value?.age();
    this.#focus.value?.tend();
    this.#blocks.tend();
    this.beforeFrame();
    const { view } = this;
    if (nowMs - this.#toneAtMs > TONE_EVERY_MS) [view.tone, this.#toneAtMs] = [pageTone(), nowMs];
    const outlineSum = view.outlines.reduce(
      (sum, { x, y, width, height }) => sum + x + y + width + height,
      0,
    );
    const layout = JSON.stringify([
      view.tone,
      outlineSum,
      view.video?.box,
      view.video?.player,
      view.video?.spared,
      view.video?.hasEnded,
      view.room,
      view.focus,
    ]);
    if (layout !== this.#layout) this.#wake();
    this.#layout = layout;
  }

  #tendMedia(): void {
    const players = this.#players.value?.find() ?? [];
    const closedFrames = this.#players.value?.closedFrames ?? [];
    this.#sound.value?.tend(players, closedFrames);
    this.#video.value?.tend(players, closedFrames);
  }
}
