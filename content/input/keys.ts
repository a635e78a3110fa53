import type { StepOptions } from '../../src/render/scrolling.ts';
import { ACTIONS, type Action } from '../../src/signals/actions.ts';
import { actionFor, type ChosenKeys, chordOf, couldType } from '../../src/signals/chords.ts';
import { isKeyClaimed } from './keys-claimed.ts';
import { OwnWindows } from './windows.ts';

export interface KeyOptions {
  chosen(): ChosenKeys;
  /** Returns whether anything took the action. */
  perform(action: Action, options: StepOptions): boolean;
  /** Ends a held action that was taken. */
  release(action: Action): void;
  signal: AbortSignal;
}

/** Turns the user's keys into the actions that the layers take, once the page has had its turn at each and let it pass. */
export class PageKeys {
  readonly #options: KeyOptions;
  readonly #windows: OwnWindows;
  #taken: readonly Action[] = [];
  /** The keys that were taken and are still down. */
  readonly #down = new Map<Action, { code: string; chord: string }>();

  constructor(options: KeyOptions) {
    this.#options = options;
    this.#windows = new OwnWindows((view, signal) => this.#listen(view, signal), options.signal);
    options.signal.addEventListener('abort', () => this.want([]));
  }

  /** With no actions, no key is listened to. */
  want(actions: readonly Action[]): void {
    this.#taken = actions;
    this.#letGo((action) => !actions.includes(action));
    this.#windows.want(actions.length > 0);
  }

  #listen(view: Window, signal: AbortSignal): void {
    const onKeyUp = ({ isTrusted, code, key }: KeyboardEvent): void => {
      // A Mac tells of no other key's release while Command is down, so a modifier's release counts too.
      if (isTrusted) this.#letGo((_, down) => down.code === code || down.chord.split('+').includes(key));
    };
    view.addEventListener('keydown', (event) => this.#onKeyDown(event, view, signal), {
      capture: true,
      signal,
    });
    view.addEventListener('keyup', onKeyUp, { capture: true, passive: true, signal });
    view.addEventListener('blur', () => this.#letGo(() => true), { signal });
  }

  #onKeyDown(event: KeyboardEvent, view: Window, signal: AbortSignal): void {
    const chord = event.isTrusted ? chordOf(event) : undefined;
    const action = chord && actionFor(chord, this.#options.chosen());
    if (!chord || !action || !this.#taken.includes(action)) return;
    const { repeats, worksInFields, isHeld } = ACTIONS[action];
    if (!(worksInFields && !couldType(chord)) && isKeyClaimed(event)) return;
    const afterPage = (heard: Event): void => {
      if (heard !== event || event.defaultPrevented || event.cancelBubble) return;
      // Firefox on Linux does not always mark a repeat as one, so a second press does not end a hold.
      if (!event.repeat && !isHeld) this.#letGo((down) => down === action);
      const isSpent = event.repeat && !repeats;
      if (!(isSpent ? this.#down.has(action) : this.#options.perform(action, { isRepeat: event.repeat })))
        return;
      this.#down.set(action, { code: event.code, chord });
      event.preventDefault();
    };
    // A held key changes what the pointer does, so an editor or a game that takes every key must not get it first.
    if (isHeld) {
      afterPage(event);
      if (this.#down.has(action)) event.stopImmediatePropagation();
      return;
    }
    // Added now, it runs after every listener of the page's, and not at all if one of them stops the event.
    view.addEventListener('keydown', afterPage, { signal });
    setTimeout(() => view.removeEventListener('keydown', afterPage));
  }

  #letGo(isUp: (action: Action, down: { code: string; chord: string }) => boolean): void {
    for (const [action, down] of this.#down) {
      if (!isUp(action, down)) continue;
      this.#down.delete(action);
      if (ACTIONS[action].isHeld) this.#options.release(action);
    }
  }
}
