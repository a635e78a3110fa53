import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { fromBase64 } from '../../src/platform/base64.ts';
import type { SignalFeed } from '../../src/playback/signal-feed.ts';
import { SiteSchema } from '../../src/protocol/frame-film.ts';
import { BackgroundToOverlaySchema, type PageSoundState, send } from '../../src/protocol/messages.ts';
import { siteOf } from '../../src/settings/sites.ts';
import { silence } from '../../src/signals/signals.ts';
import type { Notices } from '../host/notice.ts';
import type { SoundSink } from './ear.ts';
import { FramesHeard } from './frames-heard.ts';
import { PageSound } from './page-sound.ts';
import { dismissPageWorld } from './page-world-link.ts';
import { adviceFor, Unheard } from './unheard.ts';

const ASK_EVERY_MS = 1000;
/** The user may grant access at any time, and a frame within a frame loads with no event here. */
const ENTER_EVERY_MS = 2000;

/** An overlay that is switched off while its tab is hidden has no view left to do it. */
function dismissAtOff(message: unknown): undefined {
  if (!v.is(BackgroundToOverlaySchema, message) || message.type !== 'leave-frames') return;
  dismissPageWorld();
  browser.runtime.onMessage.removeListener(dismissAtOff);
}

/** Feeds the signals with what the tab plays, in the page or in another site's frame, and says so when it cannot. */
export class TabSound {
  state: PageSoundState = 'none';
  /** While sound is being missed: the site of the frame that probably plays it, if we may not enter that. */
  closedSite: string | undefined;
  readonly #feed: SignalFeed;
  readonly #notices: Notices;
  readonly #page: PageSound;
  readonly #frames = new FramesHeard();
  readonly #unheard = new Unheard();
  readonly #rows = silence().rows;
  readonly #clicked = new WeakSet<Element>();
  #isAudible = false;
  #origins: readonly string[] = [];
  #hasNewFrame = true;
  /** The tab may have started to sound: the background then says "sync". */
  #isInDoubt = false;
  #askedAtMs = Number.NEGATIVE_INFINITY;
  #enteredAtMs = Number.NEGATIVE_INFINITY;

  constructor(feed: SignalFeed, notices: Notices, signal: AbortSignal) {
    this.#feed = feed;
    this.#notices = notices;
    const sink: SoundSink = {
      hear: (...sound): void =>
        void (this.#page.state === 'heard' && !this.#hearsFrame && feed.hear(...sound)),
    };
    this.#page = new PageSound(sink, signal);
    const onLoad = ({ target }: Event): void => {
      if (target instanceof HTMLIFrameElement) this.#hasNewFrame = true;
    };
    document.addEventListener('load', onLoad, { capture: true, signal });
    const onMessage = (message: unknown, { tab }: browser.Runtime.MessageSender): undefined =>
      void (tab || this.#take(message));
    browser.runtime.onMessage.addListener(onMessage);
    browser.runtime.onMessage.addListener(dismissAtOff);
    signal.addEventListener('abort', () => {
      feed.hearsPage = false;
      if (!browser.runtime?.id) return;
      browser.runtime.onMessage.removeListener(onMessage);
      if (document.hidden) return;
      browser.runtime.onMessage.removeListener(dismissAtOff);
      void send({ type: 'stop-listening' });
    });
  }

  tend(players: readonly HTMLMediaElement[], closedFrames: readonly HTMLIFrameElement[]): void {
    const nowMs = performance.now();
    this.#page.tend(players);
    const states = [this.#page.state, this.#frames.state(nowMs)];
    this.state = states.includes('heard') ? 'heard' : (states.find((state) => state !== 'none') ?? 'none');
    this.#feed.hearsPage = this.state === 'heard';
    if (document.activeElement) this.#clicked.add(document.activeElement);
    const isUnexplained = this.#isAudible && this.state === 'none';
    this.closedSite = isUnexplained ? this.#findClosedSite(closedFrames) : undefined;
    const advice = this.#unheard.judge(this.#isAudible ? this.#advice() : undefined, nowMs);
    if (advice) this.#notices.sayOnce(advice);
    // The scripts in frames stay only while they are asked to.
    const hasReason = this.#isAudible || this.#isInDoubt || this.#hasNewFrame || this.#origins.length > 1;
    if (hasReason && nowMs - this.#askedAtMs >= ASK_EVERY_MS) void this.#ask(nowMs, isUnexplained);
  }

  /** The page's own sound comes first. */
  get #hearsFrame(): boolean {
    return !this.#page.isSounding && this.#frames.state(performance.now()) === 'heard';
  }

  #advice(): string | undefined {
    // A copy that stays silent is of a file that was redirected to another site, or has been taken by the page.
    const isWithheld = this.state === 'none' && this.#page.hasTaps && !this.closedSite;
    const cause = isWithheld ? 'unreadable' : this.state;
    return cause === 'heard' ? undefined : adviceFor(cause, this.closedSite);
  }

  async #ask(nowMs: number, isUnexplained: boolean): Promise<void> {
    const enters = this.#hasNewFrame || (isUnexplained && nowMs - this.#enteredAtMs >= ENTER_EVERY_MS);
    [this.#askedAtMs, this.#hasNewFrame, this.#isInDoubt] = [nowMs, false, false];
    if (enters) this.#enteredAtMs = nowMs;
    const reply = await send({ type: 'keep-listening', enters });
    this.#isAudible = reply?.isAudible === true;
    this.#isInDoubt ||= !reply;
    this.#origins = reply?.origins ?? this.#origins;
  }

  #take(message: unknown): void {
    if (!v.is(BackgroundToOverlaySchema, message)) return;
    this.#isInDoubt ||= message.type === 'sync';
    if (message.type !== 'frame-sound') return;
    const isSource = this.#frames.take(message.frameId, message, performance.now());
    if (!isSource || !message.sound || !this.#hearsFrame) return;
    const { features, average, rows } = message.sound;
    this.#feed.hear(features, average, fromBase64(rows, this.#rows));
  }

  /** Adverts are frames too, so it must be one that the user has clicked in, or that the page lets play. */
  #findClosedSite(frames: readonly HTMLIFrameElement[]): string | undefined {
    const likelihood = (frame: HTMLIFrameElement): number =>
      2 * Number(this.#clicked.has(frame)) +
      Number(frame.allowFullscreen || /autoplay|encrypted-media/.test(frame.getAttribute('allow') ?? ''));
    return frames
      .filter((frame) => likelihood(frame) > 0)
      .sort((a, b) => likelihood(b) - likelihood(a))
      .filter(({ src }) => URL.canParse(src) && !this.#origins.includes(new URL(src).origin))
      .map(({ src }) => siteOf(src))
      .find((site) => v.is(SiteSchema, site));
  }
}
