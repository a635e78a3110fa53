/** Each frame earns this share of a look. That bounds the cost, whatever is in front of the camera. */
const LOOKS_A_FRAME = 0.35;
const MOST_SAVED = 4;
/** A slow camera earns too few looks, so one is granted after this long. */
const LONGEST_WAIT_MS = 240;

/** Rations runs of the detector. */
export class LookBudget {
  private saved = MOST_SAVED;
  private lookedMs = Number.NEGATIVE_INFINITY;

  earn(): void {
    this.saved = Math.min(MOST_SAVED, this.saved + LOOKS_A_FRAME);
  }

  /** Whether a look that is wanted every `everyMs` is due, and can be paid for with `reserve` to spare. */
  allows(timeMs: number, everyMs: number, reserve = 0): boolean {
    return timeMs - this.lookedMs >= (this.saved >= 1 + reserve ? everyMs : LONGEST_WAIT_MS);
  }

  spend(timeMs: number): void {
    this.saved = Math.max(-1, this.saved - 1);
    this.lookedMs = timeMs;
  }
}
