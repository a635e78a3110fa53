const REMEMBERED_TICKS = 32;
/** Intervals within this share of the middle one are single refreshes, not missed ones. */
const SAME_RATE = 0.3;
/** A little over a half, so that no common pair of cap and display falls on the line between two strides. */
const ROUNDING = 0.55;

/** The whole number of a display's refreshes that comes nearest to a cap's period. */
export function strideOf(capMs: number, refreshMs: number): number {
  return Math.max(1, Math.floor(capMs / refreshMs + ROUNDING));
}

/** Keeps to a frame cap by drawing on every nth refresh of the display, so that frames are evenly spaced. */
export class Pacer {
  /** 0 is no cap. */
  capMs = 0;
  readonly #intervalsMs: number[] = [];
  #refreshMs = 1000 / 60;
  #tickedAtMs: number | undefined;
  #drawnAtMs = Number.NEGATIVE_INFINITY;
  #ticks = 0;

  /** After a pause, whose length says nothing of the display. */
  restart(): void {
    this.#tickedAtMs = undefined;
  }

  /** Call on every animation frame. */
  isDue(nowMs: number): boolean {
    if (this.#tickedAtMs !== undefined && nowMs > this.#tickedAtMs) this.#learn(nowMs - this.#tickedAtMs);
    this.#tickedAtMs = nowMs;
    const stride = strideOf(this.capMs, this.#refreshMs);
    if (stride > 1 && (nowMs - this.#drawnAtMs) / this.#refreshMs < stride - 0.5) return false;
    this.#drawnAtMs = nowMs;
    return true;
  }

  #learn(intervalMs: number): void {
    const intervals = this.#intervalsMs;
    intervals[this.#ticks++ % REMEMBERED_TICKS] = intervalMs;
    if (this.#ticks % (this.#ticks < REMEMBERED_TICKS ? 8 : REMEMBERED_TICKS) !== 0) return;
    // Timestamps may be rounded to a millisecond, so it takes a mean to tell 144 Hz from 150.
    const middle = intervals.toSorted((a, b) => a - b)[intervals.length >> 1] ?? intervalMs;
    const single = intervals.filter((each) => Math.abs(each - middle) <= middle * SAME_RATE);
    this.#refreshMs = single.reduce((sum, each) => sum + each, 0) / single.length;
  }
}
