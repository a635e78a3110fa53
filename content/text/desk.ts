import type { Signals } from '../../src/signals/signals.ts';
import { listenToClicks } from '../input/clicks.ts';
import { OwnWindows } from '../input/windows.ts';
import { Attendance } from './attendance.ts';
import type { PageReading } from './reading.ts';
import { ScreenWake } from './wake-lock.ts';

const SIGNS_OF_LIFE = ['keydown', 'pointermove', 'pointerdown', 'wheel'];

export interface DeskOptions {
  reading: PageReading;
  signals: Readonly<Signals>;
  /** Undefined while none shows. */
  band(): { isScrolling: boolean } | undefined;
  clickPlacesBand(): boolean;
  signal: AbortSignal;
}

/** What a reader has while the band shows, and only then: the click, and a screen that stays on. */
export class ReadingDesk {
  readonly #options: DeskOptions;
  readonly #wake = new ScreenWake();
  readonly #windows: OwnWindows;
  /** Set while the band shows. */
  #attendance: Attendance | undefined;

  constructor(options: DeskOptions) {
    this.#options = options;
    this.#windows = new OwnWindows((view, signal) => this.#listen(view, signal), options.signal);
    options.signal.addEventListener('abort', () => this.#close());
  }

  /** The click works from the band's first frames, without waiting to be tended. */
  beforeFrame(): void {
    if (!this.#attendance) this.tend(performance.now());
  }

  tend(nowMs: number): void {
    const { signal, signals, reading } = this.#options;
    const band = signal.aborted ? undefined : this.#options.band();
    if (!band) return void this.#close();
    this.#attendance ??= new Attendance(nowMs);
    this.#windows.want(true);
    reading.tend(nowMs);
    if (band.isScrolling && signals.headSource !== 'camera') this.#attendance.noteActivity(nowMs);
    this.#wake.want(this.#attendance.isThere(signals, nowMs));
  }

  #close(): void {
    if (!this.#attendance) return;
    this.#attendance = undefined;
    this.#windows.want(false);
    this.#options.reading.rest();
    this.#wake.want(false);
  }

  #listen(view: Window, signal: AbortSignal): void {
    const { reading, clickPlacesBand } = this.#options;
    listenToClicks(view, (x, y) => clickPlacesBand() && reading.noteClick(x, y), signal);
    const onLife = ({ isTrusted }: Event): unknown =>
      isTrusted && this.#attendance?.noteActivity(performance.now());
    for (const type of SIGNS_OF_LIFE)
      view.addEventListener(type, onLife, { capture: true, passive: true, signal });
  }
}
