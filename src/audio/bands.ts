import FFT from 'fft.js';

export const STEPS_PER_SECOND = 100;
export const STEP_SECONDS = 1 / STEPS_PER_SECOND;
export const WINDOW_SECONDS = 0.04;

export const BAND_COUNT = 48;
const LOWEST_HZ = 30;
const HIGHEST_HZ = 11_000;
/** Bands are evenly spaced below about this frequency, and logarithmically above. */
const KNEE_HZ = 250;
/** A sample beyond this, or not a number, is a glitch and is dropped: it would dwarf every later peak. */
const SAMPLE_LIMIT = 4;
const DC_CUTOFF_HZ = 10;
/** The rates that an AudioContext can have. */
const LOWEST_RATE = 3000;
const HIGHEST_RATE = 768_000;

/** The lower edge of a band. */
export function edgeHz(edge: number): number {
  const span = (HIGHEST_HZ + KNEE_HZ) / (LOWEST_HZ + KNEE_HZ);
  return (LOWEST_HZ + KNEE_HZ) * span ** (edge / BAND_COUNT) - KNEE_HZ;
}

/** The band whose lower edge is nearest to a frequency. */
export function bandFrom(hz: number): number {
  let band = 0;
  while (band < BAND_COUNT && edgeHz(band + 0.5) < hz) band++;
  return band;
}

export function sumOfBands(power: Float64Array, firstBand = 0, endBand = BAND_COUNT): number {
  let sum = 0;
  for (let band = firstBand; band < endBand; band++) sum += power[band] ?? 0;
  return sum;
}

export function powerOfDecibels(decibels: number): number {
  return 10 ** (decibels / 10);
}

/** Cuts sound into steps, and gives the power in each band. Its sizes are in seconds and hertz, not samples. */
export class BandSplitter {
  /** Mean square in each band over the latest window: a full-scale sine sums to 0.5. */
  readonly power = new Float64Array(BAND_COUNT);
  steps = 0;

  readonly #fft: FFT;
  readonly #window: Float64Array;
  readonly #recent: Float64Array;
  readonly #frame: Float64Array;
  readonly #bins: Float64Array;
  readonly #edgesInBins: Float64Array;
  readonly #dcRate: number;
  #samples = 0;
  #cursor = 0;
  #dc = 0;
  readonly #sampleRate: number;

  constructor(sampleRate: number) {
    this.#sampleRate = sampleRate;
    if (!(sampleRate >= LOWEST_RATE && sampleRate <= HIGHEST_RATE)) {
      throw new RangeError(
        `The sample rate must be from ${LOWEST_RATE} to ${HIGHEST_RATE} Hz, not ${sampleRate}.`,
      );
    }
    const length = Math.round(WINDOW_SECONDS * sampleRate);
    const size = 2 ** Math.ceil(Math.log2(length));
    // A Hann window's mean square is 3/8, and half of a real signal's power is in the mirrored bins.
    const gain = Math.sqrt(2 / (size * length * (3 / 8)));
    this.#fft = new FFT(size);
    this.#window = Float64Array.from(
      { length },
      (_, i) => gain * Math.sin((Math.PI * (i + 0.5)) / length) ** 2,
    );
    this.#recent = new Float64Array(length);
    this.#frame = new Float64Array(size);
    this.#bins = new Float64Array(size * 2);
    this.#edgesInBins = Float64Array.from({ length: BAND_COUNT + 1 }, (_, edge) =>
      Math.min((edgeHz(edge) * size) / sampleRate + 0.5, size / 2),
    );
    this.#dcRate = (2 * Math.PI * DC_CUTOFF_HZ) / sampleRate;
  }

  /** How many more samples complete the current step. */
  get wanted(): number {
    return Math.floor(((this.steps + 1) * this.#sampleRate) / STEPS_PER_SECOND) - this.#samples;
  }

  /** Takes at most `wanted` samples. True when they complete a step, so that `power` is new. */
  take(block: Float32Array, start: number, end: number): boolean {
    const recent = this.#recent;
    const dcRate = this.#dcRate;
    let cursor = this.#cursor;
    let dc = this.#dc;
    for (let i = start; i < end; i++) {
      const raw = block[i] ?? 0;
      const sample = Math.abs(raw) <= SAMPLE_LIMIT ? raw : dc;
      // A cheap microphone's constant offset would otherwise leak into the bass.
      dc = this.#samples === 0 && i === start ? sample : dc + (sample - dc) * dcRate;
      recent[cursor] = sample - dc;
      if (++cursor === recent.length) cursor = 0;
    }
    this.#cursor = cursor;
    // Denormal numbers are slow on some processors.
    this.#dc = Math.abs(dc) < 1e-20 ? 0 : dc;
    this.#samples += end - start;
    if (this.wanted > 0) return false;
    this.steps++;
    this.#measure();
    return true;
  }

  #measure(): void {
    const recent = this.#recent;
    const window = this.#window;
    const frame = this.#frame;
    const bins = this.#bins;
    const edgesInBins = this.#edgesInBins;
    for (let i = 0, from = this.#cursor; i < recent.length; i++) {
      frame[i] = (recent[from] ?? 0) * (window[i] ?? 0);
      if (++from === recent.length) from = 0;
    }
    this.#fft.realTransform(bins, frame);
    for (let band = 0; band < BAND_COUNT; band++) {
      const low = edgesInBins[band] ?? 0;
      const high = edgesInBins[band + 1] ?? 0;
      let sum = 0;
      for (let bin = Math.floor(low); bin < high; bin++) {
        const share = Math.min(high, bin + 1) - Math.max(low, bin);
        const real = bins[2 * bin] ?? 0;
        const imaginary = bins[2 * bin + 1] ?? 0;
        sum += share * (real * real + imaginary * imaginary);
      }
      this.power[band] = sum;
    }
  }
}
