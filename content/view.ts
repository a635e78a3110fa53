import { LayerStack } from '../src/playback/layer-stack.ts';
import { Playback } from '../src/playback/playback.ts';
import type { SignalFeed } from '../src/playback/signal-feed.ts';
import type { Brief, LayerBrief } from '../src/protocol/brief.ts';
import { type OverlayFault, send, type Viewing } from '../src/protocol/messages.ts';
import type { LiveScene } from '../src/render/live-scene.ts';
import type { StepOptions } from '../src/render/scrolling.ts';
import { actionsOf } from '../src/settings/uses.ts';
import type { Action } from '../src/signals/actions.ts';
import { actionFor } from '../src/signals/chords.ts';
import { Arranger } from './arrange/arranger.ts';
import { inputsNeeded, listensToPage, sensorDemand } from './demand.ts';
import type { EffectShelf } from './effect-shelf.ts';
import { gesturesAmong, PageGestures } from './gestures/gestures.ts';
import { GestureRing } from './gestures/ring.ts';
import { t } from './host/english.ts';
import type { Host } from './host/host.ts';
import type { Notices } from './host/notice.ts';
import { withProgress } from './host/progress.ts';
import { PageKeys } from './input/keys.ts';
import { PagePointer } from './input/pointer.ts';
import { PageMarks } from './marks/page-marks.ts';
import { PageWatch } from './page/watch.ts';
import { type DeskOptions, ReadingDesk } from './text/desk.ts';

/** Of the time that a large avatar takes, about this much goes on fetching it. */
const FETCHING_SHARE = 0.3;

export interface ViewOptions {
  host: Host;
  notices: Notices;
  feed: SignalFeed;
  brief: Brief;
  shelf: EffectShelf;
  onNeeds(needs: Omit<Viewing, 'visible'>): void;
  onContextLost(): void;
  onFault(fault: OverlayFault, detail?: string, halt?: string): void;
}

/** The overlay while its tab is in view: it joins the host element, the layers and what is read of the page. */
export class View {
  readonly pointer: PagePointer;
  readonly #open = new AbortController();
  readonly #options: ViewOptions;
  readonly #host: Host;
  readonly #page: PageWatch;
  readonly #desk: ReadingDesk;
  readonly #keys: PageKeys;
  readonly #marks: PageMarks;
  readonly #gestures: PageGestures;
  readonly #playback: Playback;
  readonly #stack: LayerStack<LiveScene>;
  #brief: Brief;
  /** What the layers that show can be asked to do. */
  #actions: readonly Action[] = [];
  #arranger: Arranger | undefined;
  #hasDrawn = false;
  #mayRead = false;

  /** Throws where there is no WebGL 2. */
  constructor(options: ViewOptions) {
    const { feed, brief, onContextLost } = options;
    const { signal } = this.#open;
    this.#options = options;
    this.#brief = brief;
    this.#host = options.host;
    this.#page = new PageWatch(
      feed,
      options.notices,
      () => this.#playback.wake(),
      () => this.#playback.noteVideoFrame(),
      signal,
    );
    try {
      this.#playback = new Playback({
        mount: this.#host,
        feed,
        brief,
        page: this.#page.view,
        onFrame: () => this.#beforeFrame(),
        onLayerFault: (live, fault, cause) => this.#stack.stop(live, fault, cause),
        onContextLost,
        signal,
      });
    } catch (error) {
      this.close();
      throw error;
    }
    this.#stack = new LayerStack({
      start: (layer): Promise<LiveScene> => this.#start(layer),
      show: (lives): void => this.#show(lives),
      discard: (live): void => live.dispose(),
    });
    this.pointer = new PagePointer(feed, signal);
    this.#desk = new ReadingDesk({
      reading: this.#page.reading,
      signals: feed.signals,
      band: () => this.#band(),
      clickPlacesBand: () => this.#brief.clickPlacesBand,
      signal,
    });
    this.#keys = new PageKeys({
      chosen: () => this.#brief.readingKeys,
      perform: (action, step) => this.perform(action, step),
      release: () => this.#marks.letPenGo(),
      signal,
    });
    this.#marks = new PageMarks({
      host: this.#host,
      feed,
      isOwn: (chord) => this.#actions.some((action) => action === actionFor(chord, this.#brief.readingKeys)),
      wake: () => this.#playback.wake(),
      signal,
    });
    this.#gestures = new PageGestures({
      feed,
      ring: new GestureRing(this.#host),
      actions: () => gesturesAmong(this.#brief.gestureActions, this.#actions),
      perform: (action) => this.perform(action),
      signal,
    });
    // The caller must hold the view before it can hear of a fault.
    queueMicrotask(() => this.follow(this.#brief));
  }

  /** A player can start, stop or move without stirring the page. */
  get followsMedia(): boolean {
    return (this.#page.soundState ?? this.#page.videoState) !== undefined;
  }

  follow(brief: Brief): void {
    if (this.#open.signal.aborted) return;
    if (brief.isArranging !== (this.#arranger !== undefined)) {
      this.#arranger?.close();
      this.#arranger = brief.isArranging
        ? new Arranger(this.#host, () => this.follow(this.#brief))
        : undefined;
    }
    this.#brief = brief;
    this.#playback.configure(this.#arranger?.withMoves(brief) ?? brief);
    this.#stack.follow(brief.layers);
    this.#followActions();
  }

  /** The one way in for keys and gestures. The topmost layer that knows the action does it; false if none does. */
  perform(action: Action, options?: StepOptions): boolean {
    if (action === 'ink') return !this.#arranger && this.#marks.holdPen(options);
    const isDone = this.#playback.layers.toReversed().some(({ scene }) => scene.perform?.(action, options));
    if (isDone) this.#playback.wake();
    return isDone;
  }

  setPaused(isPaused: boolean): void {
    this.#playback.setPaused(isPaused);
  }

  /** Called again after the page has replaced its document, which drops every listener. */
  listen(): void {
    this.#page.restart();
  }

  /** The checks that must go on while the picture rests. */
  tend(nowMs: number): void {
    this.#host.lookAbove(!this.#playback.isBlank, nowMs);
    this.#host.keepUp();
    if (this.#open.signal.aborted) return;
    this.#host.keepWhole();
    this.pointer.tend();
    this.#page.tend(nowMs);
    this.#desk.tend(nowMs);
    this.#listenForLayers();
    this.#gestures.tend(nowMs, document.hasFocus());
    this.#playback.poll();
    this.#report();
  }

  /** Leaves a still of the picture in the page, for a tab that will be seen again. */
  leaveStill(): void {
    // A view that has yet to take over from the last still has nothing better.
    if (!this.#host.holdsStill) this.#host.holdStill(this.#playback.still());
  }

  close(): void {
    this.#open.abort();
    this.#arranger?.close();
  }

  #band(): ReturnType<DeskOptions['band']> {
    return this.#playback.layers.map(({ scene }) => scene.reading?.()).find(Boolean);
  }

  #followActions(): void {
    this.#actions = this.#playback.layers.flatMap(({ description }) => {
      const tuning = this.#brief.layers.find(({ id }) => id === description.id);
      return tuning ? actionsOf(description, tuning) : [];
    });
    this.#listenForLayers();
  }

  #listenForLayers(): void {
    this.#keys.want(this.#actions);
    this.#marks.follow(this.#playback.layers.find(({ scene }) => scene.onlooker)?.scene.onlooker);
  }

  #start(layer: LayerBrief): Promise<LiveScene> {
    const text = t(layer.id === 'companion' ? 'loadingAvatar' : 'loadingArt');
    return withProgress(this.#host, text, this.#open.signal, async (onProgress) => {
      const effect = await this.#options.shelf.get(layer, (share) => onProgress(FETCHING_SHARE * share));
      return this.#playback.start(effect, (share) =>
        onProgress(FETCHING_SHARE + (1 - FETCHING_SHARE) * share),
      );
    });
  }

  #show(lives: LiveScene[]): void {
    if (this.#open.signal.aborted) return;
    this.#playback.arrange(lives, this.#host.holdsStill ? 'cut' : 'fade');
    this.#followActions();
    this.#mayRead = lives.some(({ scene }) => scene.reading);
    const { stopped, hasFailed } = this.#stack;
    const isNewlyHeavy = (id: string): boolean =>
      this.#brief.layers.some((layer) => layer.id === id && !layer.halted);
    const heavy = stopped
      .filter(({ id, fault }) => fault === 'too-heavy' && isNewlyHeavy(id))
      .map(({ id }) => id);
    const last = stopped.at(-1);
    if (hasFailed && last) return void this.#options.onFault(last.fault, last.detail, heavy.at(-1));
    for (const id of heavy) void send({ type: 'halt-layer', id });
    const inputs = inputsNeeded(this.#playback.uses, this.#brief);
    this.#page.want({
      outlines: inputs.includes('page'),
      clearing: lives.some(({ description }) => description.leavesClear),
      video: inputs.includes('video'),
      focus: inputs.includes('focus'),
      sound: listensToPage(
        lives.map(({ description }) => description),
        this.#brief,
      ),
    });
    this.#report();
  }

  /** Sensors are asked for after the first frame, which their start-up would otherwise delay. */
  #report(): void {
    // While a layer is starting nothing is given up, or a device would close only to open again.
    if (!this.#hasDrawn || this.#stack.isStarting || this.#open.signal.aborted) return;
    const pageSound = this.#page.soundState;
    const gesturesSinceMs = this.#gestures.wantedSinceMs;
    const uses =
      gesturesSinceMs === undefined ? this.#playback.uses : [...this.#playback.uses, ['face'] as const];
    const demand = sensorDemand(inputsNeeded(uses, this.#brief), this.#brief, pageSound);
    this.#options.onNeeds({
      ...demand,
      stopped: this.#stack.stopped,
      pageSound,
      pageVideo: this.#page.videoState,
      closedSite: this.#page.closedSite,
      gesturesSinceMs,
    });
  }

  #beforeFrame(): void {
    this.#page.beforeFrame();
    if (this.#mayRead) this.#desk.beforeFrame();
    this.#marks.beforeFrame();
    this.#arranger?.follow(this.#playback.layers);
    if (!this.#hasDrawn) this.#host.notePicture();
    if (this.#host.needsKeeping) this.#host.keepUp();
    if (this.#host.holdsStill && !this.#stack.isStarting) this.#host.dropStill();
    if (this.#hasDrawn) return;
    this.#hasDrawn = true;
    setTimeout(() => this.#report());
  }
}
