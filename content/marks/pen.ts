import { type Deed, INK_CHOICES, INK_KEYS, type InkChoice } from '../../src/render/onlooker.ts';
import type { Point } from '../../src/render/scrolling.ts';
import { chordOf } from '../../src/signals/chords.ts';
import type { Host } from '../host/host.ts';
import { OwnWindows } from '../input/windows.ts';
import { buttonOf } from './clicks.ts';
import { layGlass } from './glass.ts';
import { KeyLease } from './key-lease.ts';

const CHECK_EVERY_MS = 250;
/** A press that goes further than this is a stroke, and not a click that was meant for the page. */
const SLIP_PX = 5;

const CHOICES: Record<string, InkChoice> = {
  ...Object.fromEntries(INK_CHOICES.map((choice) => [INK_KEYS[choice], choice])),
  Backspace: 'undo',
  Delete: 'clear',
};

export interface PenOptions {
  host: Host;
  tell(deed: Deed): void;
  /** The page's own listeners hear nothing of the pointer meanwhile. */
  onPointer(at: Point, isPressed: boolean): void;
  signal: AbortSignal;
}

/** While the ink key is held, it takes the pointer and the palette's keys from the page. */
export class Pen {
  readonly #options: PenOptions;
  readonly #lease = new KeyLease();
  #held: AbortController | undefined;
  #stroke: { pointerId: number; from: Point } | undefined;

  constructor(options: PenOptions) {
    this.#options = options;
    options.signal.addEventListener('abort', () => this.letGo());
  }

  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  /** At the ink key's press, and at each of its repeats. */
  hold(isRepeat: boolean): void {
    this.#lease.noteKey(performance.now(), isRepeat);
    if (this.#held) return;
    this.#held = new AbortController();
    const { signal } = this.#held;
    const { host, tell } = this.#options;
    layGlass({ host, signal, onPointer: (event) => this.#onPointer(event) });
    const listen = (view: Window): void =>
      view.addEventListener('keydown', (event) => this.#onKey(event), { capture: true, signal });
    new OwnWindows(listen, signal).want(true);
    const timer = setInterval(() => this.#lease.hasLapsed(performance.now()) && this.letGo(), CHECK_EVERY_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    tell({ is: 'ink-key', isHeld: true });
  }

  letGo(): void {
    if (!this.#held) return;
    this.#held.abort();
    [this.#held, this.#stroke] = [undefined, undefined];
    this.#lease.isDrawing = false;
    this.#options.tell({ is: 'ink-key', isHeld: false });
  }

  #onKey(event: KeyboardEvent): void {
    const key = event.isTrusted ? chordOf(event)?.split('+').at(-1) : undefined;
    if (!key) return;
    const choice = Object.hasOwn(CHOICES, key) ? CHOICES[key] : undefined;
    // Any other key gives the page back, in case the ink key came up unheard. Escape does only that.
    if (!choice && !event.repeat) this.letGo();
    if (!choice && key !== 'Escape') return;
    event.stopImmediatePropagation();
    event.preventDefault();
    this.#lease.noteKey(performance.now(), false);
    if (choice && !event.repeat) this.#options.tell({ is: 'choice', choice });
  }

  #onPointer(event: PointerEvent): void {
    const { type, pointerId, buttons } = event;
    const { tell, onPointer } = this.#options;
    const at = { x: event.clientX, y: event.clientY };
    const stroke = this.#stroke;
    onPointer(at, false);
    if (type === 'pointerdown' && !stroke) {
      this.#lease.notePress();
      if (buttonOf(event) === 'right') tell({ is: 'choice', choice: 'undo' });
      if (buttonOf(event) !== 'left') return;
      this.#stroke = { pointerId, from: at };
      tell({ is: 'pen-down', at });
    } else if (stroke?.pointerId === pointerId && buttons === 0) {
      if (this.#lease.isDrawing) this.#lease.noteKey(performance.now(), false);
      [this.#stroke, this.#lease.isDrawing] = [undefined, false];
      tell({ is: 'pen-up' });
    } else if (stroke?.pointerId === pointerId && type === 'pointermove') {
      this.#lease.isDrawing ||= Math.hypot(at.x - stroke.from.x, at.y - stroke.from.y) > SLIP_PX;
      // A quick hand moves many times in a frame. An insecure page is told only of the last.
      for (const move of event.getCoalescedEvents?.().slice(0, -1) ?? [])
        tell({ is: 'pen-move', at: { x: move.clientX, y: move.clientY } });
      tell({ is: 'pen-move', at });
    }
  }
}
