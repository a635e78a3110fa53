import { STEP_SECONDS } from './bands.ts';
import { LONGEST } from './beat-filter.ts';

const MEMORY_SECONDS = 3;
const RATE = STEP_SECONDS / MEMORY_SECONDS;
const LAGS = 2 * LONGEST + 2;

/** A running autocorrelation of the rises in a sound: evidence of a beat that owes nothing to training. */
export class Repetition {
  readonly #recent = new Float64Array(LAGS);
  readonly #products = new Float64Array(LAGS);
  #mean = 0;

  step(rise: number): void {
    const recent = this.#recent;
    const products = this.#products;
    // The tiny term keeps a long silence from decaying into denormal numbers, which are slow.
    this.#mean += (rise + 1e-9 - this.#mean) * 3 * RATE;
    const now = rise - this.#mean;
    recent.copyWithin(1, 0)[0] = now;
    for (let lag = 0; lag < LAGS; lag++) {
      products[lag] = (products[lag] ?? 0) * (1 - RATE) + now * (recent[lag] ?? 0) * RATE;
    }
  }

  /** The mean correlation at one and two periods: 1 for a metronome, near 0 for speech or noise. */
  at(periodSteps: number): number {
    const products = this.#products;
    const sum = (products[Math.round(periodSteps)] ?? 0) + (products[Math.round(2 * periodSteps)] ?? 0);
    return sum / 2 / ((products[0] ?? 0) + 1e-9);
  }
}
