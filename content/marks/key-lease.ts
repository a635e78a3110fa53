/** A key that is down repeats several times a second, but a system may have repeats off, and another key stops them. */
export const LAPSE_MS = { repeating: 1500, silent: 8000 };

/** Says when a held key must be taken to have come up unheard, so that the page is never left without its pointer. */
export class KeyLease {
  /** It does not lapse in mid-stroke. */
  isDrawing = false;
  #heardAtMs = 0;
  #isRepeating = false;

  /** Something has shown that the key is down. */
  noteKey(nowMs: number, isRepeat: boolean): void {
    [this.#heardAtMs, this.#isRepeating] = [nowMs, isRepeat];
  }

  /** A button may stop the repeats too. It renews nothing, or the clicks of a user who wants the page back would. */
  notePress(): void {
    this.#isRepeating = false;
  }

  hasLapsed(nowMs: number): boolean {
    return !this.isDrawing && nowMs - this.#heardAtMs > LAPSE_MS[this.#isRepeating ? 'repeating' : 'silent'];
  }
}
