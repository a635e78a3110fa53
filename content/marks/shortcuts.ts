import type { Deed } from '../../src/render/onlooker.ts';
import { capsOnKeys, captionOf, type Focus, isTyping } from '../../src/signals/captions.ts';
import { OwnWindows } from '../input/windows.ts';
import { isElement } from '../text/tree.ts';
import { focusWithin, watchUnmasking } from './focus.ts';

/** A page may take text without any field. For this long after a character, Space and Enter are part of the typing. */
const TYPING_MS = 3000;
/** Longer than a caption shows. */
const SHOWING_MS = 3000;

export interface ShortcutOptions {
  /** Whether a chord works Headlight itself, which is of no interest to an audience. */
  isOwn(chord: string): boolean;
  /** The keys are then the palette's. */
  isInking(): boolean;
  tell(deed: Deed): void;
  signal: AbortSignal;
}

/** Tells of the user's shortcuts. Of any other key it keeps the time alone, and it changes none. */
export class Shortcuts {
  readonly #options: ShortcutOptions;
  readonly #windows: OwnWindows;
  #typedAtMs = Number.NEGATIVE_INFINITY;
  #toldAtMs = Number.NEGATIVE_INFINITY;

  constructor(options: ShortcutOptions) {
    this.#options = options;
    this.#windows = new OwnWindows((view, signal) => {
      const listening = { capture: true, passive: true, signal };
      view.addEventListener('keydown', (event) => this.#onKey(event), listening);
      view.addEventListener('focusin', () => this.#hushIf(focusWithin()), listening);
      watchUnmasking(view.document, signal);
    }, options.signal);
  }

  want(isWanted: boolean): void {
    this.#windows.want(isWanted);
  }

  /** No event tells of the focus moving within a shadow root, so it is looked at while a caption may show. */
  beforeFrame(): void {
    if (performance.now() - this.#toldAtMs < SHOWING_MS) this.#hushIf(focusWithin());
  }

  #hushIf(focus: Focus): void {
    if (focus !== 'secret') return;
    this.#toldAtMs = Number.NEGATIVE_INFINITY;
    this.#options.tell({ is: 'secret' });
  }

  #onKey(event: KeyboardEvent): void {
    if (!event.isTrusted || this.#options.isInking()) return;
    const nowMs = performance.now();
    const [target] = event.composedPath() as Node[];
    const focus = target && isElement(target) ? focusWithin(target) : 'unknown';
    const isAmidTyping = focus === 'page' && nowMs - this.#typedAtMs < TYPING_MS;
    const chord = captionOf(event, isAmidTyping ? 'text' : focus);
    if (!chord && focus === 'page' && isTyping(event)) this.#typedAtMs = nowMs;
    if (!chord || this.#options.isOwn(chord)) return;
    this.#toldAtMs = nowMs;
    this.#options.tell({ is: 'shortcut', caps: capsOnKeys(chord) });
  }
}
