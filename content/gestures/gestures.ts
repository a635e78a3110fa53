import type { SignalFeed } from '../../src/playback/signal-feed.ts';
import { type Action, actionLabel } from '../../src/signals/actions.ts';
import { type ByGesture, forEachGesture, type GestureReading } from '../../src/signals/gestures.ts';
import type { GestureRing } from './ring.ts';

/** A camera that has sent nothing for this long has stopped, and must not leave a ring on the page. */
const STALE_MS = 1000;

export interface GesturesOptions {
  feed: Pick<SignalFeed, 'onGestures'>;
  ring: Pick<GestureRing, 'show' | 'complete' | 'hide'>;
  /** What each gesture does here and now: nothing, unless a layer would act on it. */
  actions(): ByGesture<Action>;
  perform(action: Action): void;
  signal: AbortSignal;
}

/** The gestures that the user has given one of these actions. */
export function gesturesAmong(chosen: ByGesture<Action>, actions: readonly Action[]): ByGesture<Action> {
  return forEachGesture((gesture) => actions.find((action) => action === chosen[gesture]));
}

/** Turns the tracker's gestures into this page's actions, and shows each as it comes. */
export class PageGestures {
  readonly #options: GesturesOptions;
  #turnedToMs = Date.now();
  #hadFocus = true;
  #heardMs = 0;

  constructor(options: GesturesOptions) {
    const { feed, ring, signal } = options;
    this.#options = options;
    feed.onGestures = (reading): void => this.#take(reading);
    signal.addEventListener('abort', () => {
      feed.onGestures = undefined;
      ring.hide();
    });
  }

  /** When the user last turned to this page; undefined while no gesture would act in it. */
  get wantedSinceMs(): number | undefined {
    return Object.values(this.#options.actions()).some(Boolean) ? this.#turnedToMs : undefined;
  }

  tend(nowMs: number, hasFocus: boolean): void {
    if (hasFocus && !this.#hadFocus) this.#turnedToMs = Date.now();
    this.#hadFocus = hasFocus;
    if (nowMs - this.#heardMs > STALE_MS) this.#options.ring.hide();
  }

  #take(reading: GestureReading | undefined): void {
    const { ring, actions, perform } = this.#options;
    this.#heardMs = performance.now();
    const gesture = reading?.fired ?? reading?.coming?.gesture;
    const action = gesture && actions()[gesture];
    if (!gesture || !action) return void ring.hide();
    ring.show(gesture, actionLabel(action), reading?.coming?.progress ?? 1);
    if (!reading?.fired) return;
    ring.complete();
    perform(action);
  }
}
