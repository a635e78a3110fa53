import { DenseLayer } from '../maths/dense-layer.ts';
import { BAND_COUNT, STEP_SECONDS, sumOfBands } from './bands.ts';
import trained from './pulse-weights.json';

// The sizes and the inputs here are mirrored in scripts/audio/train.py, which makes the weights.
export const STEPS_PER_FRAME = 2;
export const PHASES = 16;
export const TEMPOS = 20;
export const SLOWEST_BPM = 55;
export const FASTEST_BPM = 215;
const CHANNELS = 32;
const DILATIONS = [1, 2, 4, 8, 16, 32, 64, 3];
const USUAL_KEEP = Math.exp((-STEPS_PER_FRAME * STEP_SECONDS) / 2);
const FAINTEST_RATIO = 0.02;

/** A residual convolution over the present frame and two earlier ones, `gap` frames apart. */
class Block {
  readonly #across: DenseLayer;
  readonly #back: DenseLayer;
  readonly #history: Float32Array;
  readonly #taps = new Float32Array(3 * CHANNELS);
  readonly #gap: number;

  constructor(index: number, gap: number) {
    this.#gap = gap;
    this.#across = new DenseLayer(trained, 1 + 2 * index);
    this.#back = new DenseLayer(trained, 2 + 2 * index);
    this.#history = new Float32Array(2 * gap * CHANNELS);
  }

  update(state: Float32Array, frame: number): void {
    const gap = this.#gap;
    const history = this.#history;
    const taps = this.#taps;
    const oldest = (frame % (2 * gap)) * CHANNELS;
    const middle = ((frame + gap) % (2 * gap)) * CHANNELS;
    taps.set(state);
    for (let i = 0; i < CHANNELS; i++) {
      taps[CHANNELS + i] = history[middle + i] ?? 0;
      taps[2 * CHANNELS + i] = history[oldest + i] ?? 0;
    }
    history.set(state, oldest);
    const change = this.#back.run(this.#across.run(taps, true), false);
    for (let i = 0; i < CHANNELS; i++) state[i] = (state[i] ?? 0) + (change[i] ?? 0);
  }
}

/** A small causal network that says, from the last five seconds of band power, where in the beat we are. */
export class PulseNetwork {
  readonly #first = new DenseLayer(trained, 0);
  readonly #blocks = DILATIONS.map((gap, index) => new Block(index, gap));
  readonly #last = new DenseLayer(trained, -1);

  /** Logits for evenly spaced phases, the first of which is the beat itself. */
  readonly phases = this.#last.output.subarray(0, PHASES);
  /** Logits for logarithmically spaced tempos, slowest first. */
  readonly tempos = this.#last.output.subarray(PHASES, PHASES + TEMPOS);

  /** The mean rise in log power across the bands, in the latest frame. */
  rise = 0;

  readonly #frame = new Float64Array(BAND_COUNT);
  readonly #usual = new Float64Array(BAND_COUNT);
  readonly #inputs = new Float32Array(2 * BAND_COUNT).fill(Math.log(FAINTEST_RATIO) / 2);
  #steps = 0;

  /** The chance that this is music, not speech or noise. */
  get musicChance(): number {
    return 1 / (1 + Math.exp(-(this.#last.output[PHASES + TEMPOS] ?? 0)));
  }

  /** True when the step completes a frame, so that the outputs are new. */
  step(power: Float64Array): boolean {
    const frame = this.#frame;
    for (let band = 0; band < BAND_COUNT; band++) frame[band] = (frame[band] ?? 0) + (power[band] ?? 0);
    if (++this.#steps % STEPS_PER_FRAME !== 0) return false;
    this.#prepareInputs();
    frame.fill(0);
    const state = this.#first.run(this.#inputs, true);
    for (const block of this.#blocks) block.update(state, this.#steps / STEPS_PER_FRAME);
    this.#last.run(state, false);
    return true;
  }

  /** Each band against its own recent mean, and its rise: neither depends on gain or on tone colour. */
  #prepareInputs(): void {
    const frame = this.#frame;
    const usual = this.#usual;
    const inputs = this.#inputs;
    for (let band = 0; band < BAND_COUNT; band++) {
      usual[band] = (usual[band] ?? 0) * USUAL_KEEP + ((frame[band] ?? 0) + 1e-30) * (1 - USUAL_KEEP);
    }
    const floor = 1e-5 * sumOfBands(usual) + 1e-13;
    let rises = 0;
    for (let band = 0; band < BAND_COUNT; band++) {
      const level = Math.log((frame[band] ?? 0) / ((usual[band] ?? 0) + floor) + FAINTEST_RATIO);
      const rise = Math.max(0, level - 2 * (inputs[band] ?? 0));
      inputs[band] = level / 2;
      inputs[BAND_COUNT + band] = rise;
      rises += rise;
    }
    this.rise = rises / BAND_COUNT;
  }
}
