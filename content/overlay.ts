import browser from 'webextension-polyfill';
import { TRAITS } from '../src/platform/browser.ts';
import { Recovery } from '../src/playback/recovery.ts';
import { SignalFeed } from '../src/playback/signal-feed.ts';
import type { Brief } from '../src/protocol/brief.ts';
import {
  type BackgroundToOverlay,
  GIVEN_UP_KEY,
  type OverlayFault,
  send,
  type Viewing,
} from '../src/protocol/messages.ts';
import { Cycle } from './cycle.ts';
import { EffectShelf } from './effect-shelf.ts';
import { t } from './host/english.ts';
import { Host, obstacle } from './host/host.ts';
import { isPageReady } from './host/lodger.ts';
import { Notices, sayInParting } from './host/notice.ts';
import { loadEffect } from './load-effect.ts';
import { watchStirrings } from './page/stirrings.ts';
import { Rounds } from './rounds.ts';
import type { Runtime } from './runtime.ts';
import { Sync } from './sync.ts';
import { View } from './view.ts';

/** A hidden tab keeps its WebGL context only this long. A still of the picture then waits for the user's return. */
const HIDDEN_GRACE_MS = 1500;

type Sight =
  /** It has yet to hear from the background, which may have switched it off while it was hidden. */
  { is: 'asking' } | { is: 'seen'; brief: Brief } | { is: 'hidden'; sinceMs: number };

/** One tab's overlay, from on to off: it keeps a view open for as long as the tab is seen and the background agrees. */
export class Overlay {
  readonly #life: AbortController;
  readonly #shelf: EffectShelf;
  readonly #sync: Sync;
  readonly #rounds: Rounds;
  readonly #feed = new SignalFeed(() => {
    this.#rounds.stir();
    this.#sync.soon();
  });
  readonly #cycle = new Cycle();
  readonly #recovery = new Recovery();
  #listening = new AbortController();
  #root: Element | null = null;
  #sight: Sight = { is: 'asking' };
  /** It outlasts the view, to hold that still. */
  #inPage: { host: Host; notices: Notices } | undefined;
  #view: View | undefined;
  #opensAtMs = 0;
  /** It outlasts the view, so that a glance at another tab does not stop the sensors. */
  #needs: Omit<Viewing, 'visible'> = { uses: [] };
  #bottomLayer = '';
  #fillsWindow = false;

  constructor(runtime: Runtime, life: AbortController) {
    this.#life = life;
    this.#shelf = new EffectShelf((id, onProgress) => loadEffect(runtime, id, onProgress));
    this.#sync = new Sync({
      ask: (viewing) => send({ type: 'overlay-state', ...viewing }),
      viewing: () => ({ visible: !document.hidden, ...this.#needs }),
      onAnswer: (brief) => (brief ? this.#follow(brief) : life.abort()),
      signal: life.signal,
    });
    this.#rounds = new Rounds({
      tend: (elapsedSeconds): boolean => {
        this.#tend(elapsedSeconds);
        const sight = this.#sight;
        if (sight.is !== 'seen') return this.#view !== undefined;
        return sight.brief.cycle !== null || (this.#view?.followsMedia ?? true);
      },
      watch: watchStirrings,
      signal: life.signal,
    });
    life.signal.addEventListener('abort', () => {
      this.#listening.abort();
      this.#tellFullscreen(false);
      this.#closeView();
      this.#shelf.keepOnly([]);
      this.#feed.port.disconnect();
    });
    this.#listen();
    this.#onVisibility();
  }

  take(message: BackgroundToOverlay): void {
    if (message.type === 'sync') void this.#sync.now();
    if (message.type === 'pointer') this.#view?.pointer.takeReport(message, message.zoom);
  }

  #follow(brief: Brief): void {
    if (document.hidden) return;
    this.#sight = { is: 'seen', brief };
    this.#rounds.stir();
    this.#shelf.keepOnly(brief.layers);
    const bottomLayer = brief.layers[0]?.id ?? '';
    if (bottomLayer !== this.#bottomLayer) this.#cycle.restart();
    this.#bottomLayer = bottomLayer;
    if (this.#needs.uses.length > 0) this.#feed.port.connect();
    if (this.#view) this.#view.follow(brief);
    else this.#openView();
  }

  #listen(): void {
    this.#root = document.documentElement;
    this.#listening.abort();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    window.addEventListener('visibilitychange', () => this.#onVisibility(), options);
    window.addEventListener('pagehide', (event) => event.isTrusted && this.#leavePage(event), options);
    window.addEventListener(
      'fullscreenchange',
      () => this.#tellFullscreen(document.fullscreenElement !== null),
      options,
    );
    // An insecure page has no `mediaDevices`.
    const onDevices = (event: Event): unknown => event.isTrusted && send({ type: 'devices-changed' });
    if (TRAITS.hidesDeviceChanges)
      navigator.mediaDevices?.addEventListener('devicechange', onDevices, options);
    this.#inPage?.host.listen(this.#listening.signal);
    this.#view?.listen();
  }

  /** Only a captured tab needs help with it. */
  #tellFullscreen(isFullscreen: boolean): void {
    const isOn = isFullscreen && this.#needs.hears === 'tab';
    if (isOn !== this.#fillsWindow) void send({ type: 'fullscreen', isOn });
    this.#fillsWindow = isOn;
  }

  #onVisibility(): void {
    this.#rounds.stir();
    this.#inPage?.host.renew();
    this.#view?.setPaused(document.hidden);
    this.#sight = document.hidden ? { is: 'hidden', sinceMs: performance.now() } : { is: 'asking' };
    if (document.hidden) this.#feed.port.disconnect();
    void this.#sync.now();
  }

  #tend(elapsedSeconds: number): void {
    const [nowMs, sight] = [performance.now(), this.#sight];
    // The extension has been reloaded, updated or disabled.
    if (!browser.runtime?.id) return void this.#life.abort();
    this.#inPage?.host.renew();
    if (sight.is === 'hidden' && nowMs - sight.sinceMs > HIDDEN_GRACE_MS) this.#pauseView();
    else if (sight.is === 'seen') {
      if (this.#root !== document.documentElement) this.#listen();
      this.#openView();
      this.#view?.tend(nowMs);
      if (this.#cycle.isDue(sight.brief.cycle, elapsedSeconds, this.#feed.signals.sound.beatCount))
        void send({ type: 'next-favourite', after: this.#bottomLayer });
    }
  }

  #openView(): void {
    const sight = this.#sight;
    if (this.#view || sight.is !== 'seen' || this.#life.signal.aborted || performance.now() < this.#opensAtMs)
      return;
    if (!isPageReady()) return void requestAnimationFrame(() => this.#openView());
    const fault = obstacle();
    if (fault) return void this.#fail(fault);
    try {
      this.#view = new View({
        ...this.#enterPage(),
        feed: this.#feed,
        brief: sight.brief,
        shelf: this.#shelf,
        onNeeds: (needs): void => {
          this.#needs = needs;
          this.#sync.ifChanged();
        },
        onContextLost: (): void => this.#recover(),
        onFault: (...cause): void => this.#fail(...cause),
      });
    } catch {
      if (this.#recovery.isRecovering) this.#recover();
      else this.#fail('no-webgl');
    }
  }

  #enterPage(): { host: Host; notices: Notices } {
    if (this.#inPage) return this.#inPage;
    const host = new Host(() => {
      this.#fail('removed');
      sayInParting(t('partingRemoved'));
    }, this.#life.signal);
    host.listen(this.#listening.signal);
    this.#inPage = { host, notices: new Notices(host) };
    return this.#inPage;
  }

  /** A page in the back-forward cache asks on its return whether the tab is still on, and until then shows its still. */
  #leavePage({ persisted }: PageTransitionEvent): void {
    this.#tellFullscreen(false);
    if (persisted) this.#pauseView();
    else this.#closeView();
  }

  #pauseView(): void {
    this.#view?.leaveStill();
    this.#closeView();
  }

  #closeView(): void {
    this.#view?.close();
    this.#view = undefined;
  }

  #recover(): void {
    this.#rounds.stir();
    const nowMs = performance.now();
    const remedy = this.#recovery.afterLoss(this.#sight.is === 'seen' ? this.#sight.brief.layers : [], nowMs);
    this.#pauseView();
    if (remedy.act === 'give-up') return void this.#fail('context-lost', '', remedy.halt);
    if (remedy.halt) void send({ type: 'halt-layer', id: remedy.halt });
    this.#opensAtMs = nowMs + remedy.afterMs;
  }

  #fail(fault: OverlayFault, detail = '', halt?: string): void {
    if (this.#life.signal.aborted) return;
    Object.assign(globalThis, { [Symbol.for(GIVEN_UP_KEY)]: true });
    void send({ type: 'overlay-fault', fault, detail, ...(halt && { halt }) });
    this.#life.abort();
  }
}
