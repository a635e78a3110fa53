import { AUDIO_WIDTH, silence } from '../signals/signals.ts';

type Analyser = Pick<AnalyserNode, 'fftSize' | 'getByteFrequencyData' | 'getByteTimeDomainData'>;

/** Reads an AnalyserNode at its defaults into Shadertoy's two rows. */
export class SpectrumReader {
  readonly rows = silence().rows as Uint8Array<ArrayBuffer>;
  readonly #spectrum = this.rows.subarray(0, AUDIO_WIDTH);
  readonly #analyser: Analyser;
  readonly #window: Uint8Array<ArrayBuffer>;
  readonly #newest: Uint8Array;

  constructor(analyser: Analyser) {
    this.#analyser = analyser;
    this.#window = new Uint8Array(analyser.fftSize);
    // A short array would be given the window's oldest samples, which are 30 ms late.
    this.#newest = this.#window.subarray(-AUDIO_WIDTH);
  }

  /** Refreshes `rows`, and returns the FFT average, 0 to 1. */
  read(): number {
    this.#analyser.getByteFrequencyData(this.#spectrum);
    this.#analyser.getByteTimeDomainData(this.#window);
    this.rows.set(this.#newest, AUDIO_WIDTH);
    let sum = 0;
    for (const bin of this.#spectrum) sum += bin;
    return sum / (AUDIO_WIDTH * 255);
  }
}
