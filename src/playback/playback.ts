import { newCanvas } from '../platform/elements.ts';
import type { Brief } from '../protocol/brief.ts';
import type { StoppedLayer } from '../protocol/messages.ts';
import type { EffectInput } from '../render/description.ts';
import { LimitClock } from '../render/flash-limit/limit-clock.ts';
import { PictureLimit } from '../render/flash-limit/picture-limit.ts';
import type { LiveScene, Tuning } from '../render/live-scene.ts';
import { Player } from '../render/player.ts';
import { newSeed } from '../render/random.ts';
import { type Effect, LEAST_DETAIL, type OnProgress, type PageView } from '../render/scene.ts';
import { isImported } from '../settings/effect-ids.ts';
import { inputsOf } from '../settings/uses.ts';
import { FrameLoop } from './frame-loop.ts';
import { HeavyWatch, isBearable } from './heavy-watch.ts';
import { InkPriority } from './ink-priority.ts';
import { TooHeavy } from './layer-stack.ts';
import type { Mount } from './mount.ts';
import { Presenter } from './presenter.ts';
import { Governor, type QualityLimits } from './quality.ts';
import { Rest, showsExpression } from './rest.ts';
import type { SignalFeed } from './signal-feed.ts';
import { stillOf } from './still.ts';

const HIGHEST_PIXEL_RATIO = 2;
/** In canvas pixels to a CSS pixel. An imported shader may go lower, as it may be of any weight. */
const LOWEST_PIXEL_RATIO = { builtIn: 0.5, imported: 0.2 };
const SAVER = { framesPerSecond: 30, scale: 0.7 };
/** A change that reaches a picture at rest has come about since the tracker last looked, which is no longer ago than this. */
const NEWS_MS = 85;
/** A window that is moved to another screen gets another pixel ratio, and no event. */
const SIZE_EVERY_MS = 250;
/** Where the picture is already too heavy, each draw holds ink up. While a line is drawn it is renewed only this often. */
const LONGEST_HOLD_MS = 1000;

export interface PlaybackOptions {
  mount: Mount;
  feed: SignalFeed;
  page: PageView;
  brief: Brief;
  /** Runs before each draw. */
  onFrame?(): void;
  /** That scene has been dropped; the others play on. */
  onLayerFault(live: LiveScene, fault: StoppedLayer['fault'], cause?: unknown): void;
  onContextLost(): void;
  signal: AbortSignal;
}

function isOfUnknownWeight({ description }: LiveScene): boolean {
  return isImported(description.id);
}

function followsHand({ scene }: LiveScene): boolean {
  return scene.followsHand?.() === true;
}

function limitsOf({ batterySaver, frameCap, quality }: Brief, layers: readonly LiveScene[]): QualityLimits {
  const hasImported = layers.some(isOfUnknownWeight);
  const fullRatio = Math.min(Math.max(devicePixelRatio, 1), HIGHEST_PIXEL_RATIO);
  // Layers of decoration are full of fine detail, and nobody aims with them.
  const isDecoration =
    layers.length > 1 && !hasImported && layers.every(({ description }) => description.isForMusic);
  const cap = batterySaver ? SAVER.framesPerSecond : frameCap;
  const lowest = LOWEST_PIXEL_RATIO[hasImported ? 'imported' : 'builtIn'];
  return {
    capMs: cap > 0 ? 1000 / cap : 0,
    highestScale: batterySaver ? SAVER.scale : 1,
    lowestScale: quality === 'full' && !hasImported ? 1 : lowest / fullRatio,
    sharpScale: isDecoration ? 1 / fullRatio : 0,
    startsLow: hasImported,
  };
}

/** Plays layers over a page at the size, rate and quality that suit the whole picture, and rests when it can. */
export class Playback {
  /** What each layer reads, bottom first. */
  uses: ReadonlyArray<readonly EffectInput[]> = [];

  readonly #options: PlaybackOptions;
  readonly #canvas = newCanvas();
  readonly #player: Player;
  readonly #presenter: Presenter;
  readonly #limit: PictureLimit;
  readonly #loop = new FrameLoop((frameMs) => {
    const goesOn = this.#draw(frameMs);
    this.#options.feed.port.setPace(goesOn ? 'drawing' : 'resting');
    return goesOn;
  });
  readonly #rest = new Rest();
  readonly #limitClock = new LimitClock();
  readonly #heavy = new HeavyWatch<LiveScene>();
  readonly #viewport = { width: 0, height: 0, pixelRatio: 1, detail: 1 };
  readonly #inkPriority = new InkPriority();
  #brief: Brief;
  #governor: Governor;
  #governed = '';
  /** What the layers are like, as far as each frame needs to know. */
  #traits = {
    usesHead: false,
    heedsExpression: false,
    idlesUnheard: false,
    hasImported: false,
    isPatient: false,
    mayBeBusy: false,
  };
  #sized = { scale: 1, atMs: 0 };
  #elapsedSeconds = 0;
  #readAtMs = 0;
  #isUrgent = true;
  #isClosed = false;
  #putOffMs = 0;
  #layers: readonly LiveScene[] = [];

  /** Throws where there is no WebGL 2. */
  constructor(options: PlaybackOptions) {
    const { feed, page, signal } = options;
    this.#options = options;
    this.#brief = options.brief;
    this.#governor = new Governor(limitsOf(options.brief, []));
    // Added before three's own listener, so that three never hears of the loss and logs nothing to the page.
    const onLost = (event: Event): void => {
      event.stopImmediatePropagation();
      options.onContextLost();
    };
    this.#canvas.addEventListener('webglcontextlost', onLost, { signal });
    this.#player = new Player(this.#canvas, feed.signals, page);
    this.#player.skipsRepeats = true;
    this.#player.onFault = (live, error): void => options.onLayerFault(live, 'effect-failed', error);
    this.#limit = new PictureLimit(this.#player.renderer, signal);
    this.#presenter = new Presenter(options.mount, this.#canvas);
    const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
    const onMotion = (): void => {
      this.#player.reducedMotion = reducedMotion.matches;
      feed.head.sweeps = !reducedMotion.matches;
    };
    reducedMotion.addEventListener('change', onMotion, { signal });
    onMotion();
    const sizes = new ResizeObserver(() => this.#measure());
    sizes.observe(this.#canvas);
    feed.onInput = (): void => this.poll();
    signal.addEventListener('abort', () => {
      this.#isClosed = true;
      this.#loop.setPaused(true);
      sizes.disconnect();
      this.#presenter.dispose();
      this.#player.dispose();
    });
  }

  get layers(): readonly LiveScene[] {
    return this.#layers;
  }

  get isResting(): boolean {
    return this.#rest.isResting;
  }

  /** True while nothing at all shows. */
  get isBlank(): boolean {
    const { planes, magnifier } = this.#player.compositor;
    return !magnifier && planes.every(({ isBlank }) => isBlank);
  }

  /** Compiles an effect while the others play on. Rejects where it cannot start, with `TooHeavy` if that is why. */
  async start(effect: Effect, onProgress?: OnProgress): Promise<LiveScene> {
    const live = await this.#player.start({
      effect,
      ...this.#tuningOf(effect.description.id),
      seed: newSeed(Math.random),
      onProgress,
    });
    this.#measure();
    if (!isOfUnknownWeight(live) || this.#viewport.width === 0 || this.#isClosed) return live;
    try {
      const timeDrawAt = (pixelRatio: number): number => {
        this.#player.resize(Object.assign(this.#viewport, { pixelRatio }));
        return this.#player.time(() => this.#player.drawAlone(live));
      };
      if (isBearable(timeDrawAt)) return live;
      throw new TooHeavy();
    } catch (error) {
      live.dispose();
      throw error;
    }
  }

  /** Fades to these layers, bottom first, and frees any others. */
  arrange(layers: readonly LiveScene[], transition: 'fade' | 'cut' = 'fade'): void {
    if (this.#isClosed) return;
    if (layers.some((live) => !this.#layers.includes(live))) this.#governed = '';
    this.#layers = layers;
    this.#player.arrange(layers, transition);
    const limit = (plane: number): void =>
      this.#limit.apply(plane, this.#limitClock.secondsUndrawn(this.#readAtMs));
    this.#player.compositor.finish = layers.length > 1 ? limit : undefined;
    if (layers.length <= 1) this.#limit.release();
    this.#heavy.follow(layers.filter(isOfUnknownWeight));
    this.configure(this.#brief);
  }

  configure(brief: Brief): void {
    this.#brief = brief;
    this.#presenter.opacity = brief.opacity;
    this.uses = this.#layers.flatMap((live) => {
      // A layer that is about to be replaced keeps its controls, and asks for nothing.
      const tuning = brief.layers.find(({ id }) => id === live.description.id);
      if (tuning) live.tune(tuning);
      return tuning ? [inputsOf(live.description, tuning)] : [];
    });
    this.#traits = {
      usesHead: this.uses.some((uses) => uses.includes('head') || uses.includes('face')),
      heedsExpression: this.#layers.some(({ description }) =>
        showsExpression(description, this.#tuningOf(description.id).bindings ?? {}),
      ),
      idlesUnheard: this.uses.some(
        (uses) => uses.length > 0 && uses.every((input) => input === 'sound' || input === 'page'),
      ),
      hasImported: this.#layers.some(isOfUnknownWeight),
      mayBeBusy: this.#layers.some(({ scene }) => scene.isBusy),
      isPatient: this.#layers.length > 0 && this.#layers.every(({ scene }) => scene.patienceMs),
    };
    this.#govern();
    this.wake();
  }

  /** Copies of the planes as they show now, which need no WebGL context. */
  still(): HTMLElement[] {
    if (this.#layers.length === 0 || this.#viewport.width === 0) return [];
    // The WebGL canvas can be copied only in the task that drew it. A lost one still has its frost, and sheets under it.
    this.#player.invalidate();
    if (!this.#player.renderer.getContext().isContextLost()) this.#player.draw(0);
    this.#presenter.present(this.#player.compositor, this.#options.page.tone);
    return this.#player.compositor.planes
      .filter(({ isBlank }) => !isBlank)
      .map(({ canvas }) => stillOf(canvas));
  }

  setPaused(isPaused: boolean): void {
    this.#loop.setPaused(isPaused);
    this.wake();
  }

  /** Something other than the signals has changed. */
  wake(): void {
    this.#isUrgent = true;
    this.noteVideoFrame();
  }

  /** The page's video has a new picture, which a patient layer need not be given at once. */
  noteVideoFrame(): void {
    this.#player.invalidate();
    this.#rest.wake();
    if (this.#layers.length > 0 || this.#player.isFading) this.#loop.wake();
  }

  /** While at rest, looks at the signals and draws again if they have changed. */
  poll(): void {
    if (!this.#loop.isAsleep || this.#layers.length === 0) return;
    const { isSteady } = this.#rest;
    const unreadMs = performance.now() - this.#readAtMs;
    const newsMs = Math.min(unreadMs, NEWS_MS);
    if (isSteady) {
      // Until just now the signals stood still, and the scenes must not take a sudden move for a slow one.
      if (unreadMs > newsMs) this.#player.peek((unreadMs - newsMs) / 1000);
      this.#options.feed.head.skipGlide();
    }
    this.#readSignals();
    if (isSteady && (this.#player.peek(newsMs / 1000) || this.#player.isBusy)) this.#rest.wake();
    if (!this.#rest.isResting) this.#loop.wake();
  }

  #tuningOf(id: string): Tuning {
    return this.#brief.layers.find((layer) => layer.id === id) ?? { controls: {} };
  }

  #govern(): void {
    const limits = limitsOf(this.#brief, this.#layers);
    const governed = JSON.stringify(limits);
    if (governed === this.#governed) return;
    this.#governed = governed;
    this.#governor = new Governor(limits);
    this.#loop.pacer.capMs = limits.capMs;
  }

  #measure(): void {
    const { width, height } = this.#canvas.getBoundingClientRect();
    if (width >= 1 && height >= 1) Object.assign(this.#viewport, { width, height });
    this.#govern();
    this.wake();
  }

  #readSignals(): void {
    const { feed } = this.#options;
    this.#readAtMs = performance.now();
    feed.update(this.#readAtMs);
    const { usesHead, heedsExpression, idlesUnheard, hasImported, mayBeBusy } = this.#traits;
    this.#rest.watch(feed.signals, usesHead, heedsExpression);
    // An imported shader's own motion is its whole point, and an effect with no signal at all idles.
    const isBusy = mayBeBusy ? this.#player.isBusy : this.#player.isFading;
    if (hasImported || (idlesUnheard && !feed.hasSound) || isBusy) this.#rest.wake();
  }

  #canWait(): boolean {
    if (this.#isUrgent || this.#player.isFading) return false;
    return this.#layers.every(({ scene }) => this.#putOffMs < (scene.patienceMs?.() ?? 0));
  }

  #draw(frameMs: number): boolean {
    this.#putOffMs += frameMs;
    if (this.#traits.isPatient && this.#canWait()) return true;
    const { isFading } = this.#player;
    const inking = isFading ? undefined : this.#layers.find(followsHand);
    if (!inking) this.#inkPriority.noteStillPen();
    const hand = this.#sized.scale < 1 || this.#inkPriority.isNeeded ? inking : undefined;
    if (hand && this.#putOffMs < LONGEST_HOLD_MS) {
      this.#player.drawPatches(hand, frameMs / 1000);
      this.#presenter.present(this.#player.compositor, this.#options.page.tone);
      return true;
    }
    this.#elapsedSeconds = this.#putOffMs / 1000;
    this.#putOffMs = 0;
    const wasUrgent = this.#isUrgent;
    this.#isUrgent = false;
    this.#options.onFrame?.();
    if (this.#viewport.width === 0 || this.#isClosed) return true;
    this.#readSignals();
    this.#rest.advance(this.#elapsedSeconds);
    const governor = this.#governor;
    // A fade draws more than will stay, and ink less, which says nothing of what does.
    if (!isFading && !hand) governor.observe(frameMs);
    const sized = this.#sized;
    if (wasUrgent || governor.scale !== sized.scale || this.#readAtMs - sized.atMs > SIZE_EVERY_MS)
      this.#resize();
    this.#player.speed = this.#rest.speed;

    const clock = this.#limitClock;
    const isDue = this.#player.hasRepeated && clock.isFrameDue(this.#readAtMs);
    if (this.#traits.hasImported && this.#heavy.wantsTiming(frameMs, governor.wants !== undefined))
      this.#drawSuspects();
    else if (governor.wants && !isDue) this.#drawChecked();
    else if (inking && this.#inkPriority.wantsTiming && !isDue)
      this.#inkPriority.noteDraw(this.#player.drawTimed(this.#elapsedSeconds));
    else this.#player.draw(this.#elapsedSeconds, isDue);
    if (this.#isClosed) return false;
    const { hasRepeated } = this.#player;
    if (isDue || !hasRepeated) clock.noteFrame(this.#readAtMs, !hasRepeated && this.#layers.length > 1);
    this.#rest.notePicture(hasRepeated && !clock.isSettling, this.#elapsedSeconds);
    this.#presenter.present(this.#player.compositor, this.#options.page.tone);
    return !this.#rest.isResting && (this.#layers.length > 0 || this.#player.isFading);
  }

  #resize(): void {
    const { scale } = this.#governor;
    this.#sized = { scale, atMs: this.#readAtMs };
    const pixelRatio = Math.min(devicePixelRatio, HIGHEST_PIXEL_RATIO) * scale;
    if (pixelRatio > this.#viewport.pixelRatio) this.#player.rewind();
    this.#viewport.pixelRatio = pixelRatio;
    this.#viewport.detail = Math.max(LEAST_DETAIL, scale ** 2);
    this.#player.resize(this.#viewport);
  }

  #drawChecked(): void {
    const governor = this.#governor;
    const drawMs = this.#player.drawTimed(this.#elapsedSeconds);
    if (governor.wants === 'draw') governor.check({ drawMs });
    else this.#loop.measureIdle((idleMs) => governor.check({ drawMs, idleMs }));
  }

  #drawSuspects(): void {
    const tooHeavy: LiveScene[] = [];
    this.#player.watch = (live, draw): void => {
      if (!this.#heavy.watches(live)) draw();
      else if (this.#heavy.isTooHeavy(live, this.#player.time(draw), this.#governor)) tooHeavy.push(live);
    };
    this.#player.draw(this.#elapsedSeconds);
    this.#player.watch = undefined;
    for (const live of tooHeavy) {
      this.#player.drop(live);
      this.#options.onLayerFault(live, 'too-heavy');
    }
  }
}
