import { Pacer } from './pacer.ts';

/** A pause to learn the display's pace is this many animation frames. The first ones still pay for the last draw. */
const IDLE_TICKS = 4;

type State =
  | { is: 'asleep' }
  | { is: 'paused' }
  | { is: 'running' }
  | { is: 'idling'; timesMs: number[]; done(idleMs: number): void };

/** Calls `draw` on the display's frames, within a cap, for as long as it returns true. */
export class FrameLoop {
  readonly pacer = new Pacer();
  readonly #draw: (frameMs: number) => boolean;
  #state: State = { is: 'asleep' };
  #request: number | undefined;
  #drawnAtMs: number | undefined;
  /** The time of a pause for `measureIdle`, which is no part of any frame. */
  #idledMs = 0;

  constructor(draw: (frameMs: number) => boolean) {
    this.#draw = draw;
  }

  get isAsleep(): boolean {
    return this.#state.is === 'asleep';
  }

  wake(): void {
    if (!this.isAsleep) return;
    this.#state = { is: 'running' };
    this.#drawnAtMs = undefined;
    this.pacer.restart();
    this.#request ??= requestAnimationFrame(this.#tick);
  }

  /** Nothing wakes a paused loop. */
  setPaused(isPaused: boolean): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#state = { is: isPaused ? 'paused' : 'asleep' };
  }

  /** Draws nothing for a few frames, and gives the shortest time between two of them. */
  measureIdle(done: (idleMs: number) => void): void {
    if (this.#state.is === 'running') this.#state = { is: 'idling', timesMs: [], done };
  }

  readonly #tick = (nowMs: number): void => {
    this.#request = undefined;
    const isDue = this.pacer.isDue(nowMs);
    const state = this.#state;
    if (state.is === 'idling' && state.timesMs.push(nowMs) >= IDLE_TICKS) {
      const { timesMs } = state;
      this.#state = { is: 'running' };
      this.#idledMs = nowMs - (timesMs[0] ?? nowMs);
      state.done(Math.min(...timesMs.slice(2).map((timeMs, at) => timeMs - (timesMs[at + 1] ?? 0))));
    }
    if (this.#state.is === 'running' && isDue) {
      const frameMs = nowMs - (this.#drawnAtMs ?? nowMs - 1000 / 60 - this.#idledMs) - this.#idledMs;
      this.#drawnAtMs = nowMs;
      this.#idledMs = 0;
      const goesOn = this.#draw(frameMs);
      if (!goesOn && this.#state.is !== ('paused' as State['is'])) this.#state = { is: 'asleep' };
    }
    if (this.#state.is === 'running' || this.#state.is === 'idling')
      this.#request ??= requestAnimationFrame(this.#tick);
  };
}
