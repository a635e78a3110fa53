/** A draw that takes longer than this makes ink miss a frame of the display. With a GPU, one takes far less. */
const SLOW_DRAW_MS = 5;
/** One slow draw may be a hitch. */
const SLOW_DRAWS = 2;

/** Finds out, while a line is drawn, whether drawing the rest of the picture holds the ink up. */
export class InkPriority {
  #slowDraws = 0;
  #hasBeenQuick = false;

  /** The other layers should wait for the pen. */
  get isNeeded(): boolean {
    return this.#slowDraws >= SLOW_DRAWS;
  }

  /** Timing a draw stalls the GPU, so a stroke's first quick draw ends it. */
  get wantsTiming(): boolean {
    return !this.#hasBeenQuick;
  }

  noteDraw(drawMs: number): void {
    this.#hasBeenQuick = drawMs <= SLOW_DRAW_MS;
    this.#slowDraws = this.#hasBeenQuick ? 0 : this.#slowDraws + 1;
  }

  noteStillPen(): void {
    this.#hasBeenQuick = false;
  }
}
