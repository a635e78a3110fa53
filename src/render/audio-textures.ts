import { DataTexture, LinearFilter, RedFormat, RGBAFormat } from 'three';
import { clamp } from '../maths/smoothing.ts';
import { AUDIO_WIDTH, type Sound, silence } from '../signals/signals.ts';

/** The sound as textures, allocated once and updated in place. Both clamp at their edges. */
export class AudioTextures {
  readonly #rows = silence().rows;
  readonly #grey = Uint8Array.of(0, 0, 0, 255);
  /** Shadertoy's layout: spectrum in row 0, waveform in row 1. */
  readonly rows = new DataTexture(this.#rows, AUDIO_WIDTH, 2, RedFormat);
  /** One grey texel: the FFT average. */
  readonly average = new DataTexture(this.#grey, 1, 1, RGBAFormat);
  #isOld = true;

  constructor() {
    this.rows.magFilter = LinearFilter;
    this.rows.minFilter = LinearFilter;
    this.rows.needsUpdate = true;
    this.average.needsUpdate = true;
  }

  /** A new frame has begun, so the rows must be copied again if a shader takes them. */
  age(): void {
    this.#isOld = true;
  }

  rowsOf(sound: Sound): DataTexture {
    if (this.#isOld) {
      this.#rows.set(sound.rows);
      this.rows.needsUpdate = true;
    }
    this.#isOld = false;
    return this.rows;
  }

  averageOf(sound: Sound): DataTexture {
    // A byte wraps, so an unclamped loud average would come out dark.
    const grey = Math.round(clamp(sound.average, 0, 1) * 255);
    if (grey !== this.#grey[0]) this.average.needsUpdate = true;
    this.#grey.fill(grey, 0, 3);
    return this.average;
  }

  dispose(): void {
    this.rows.dispose();
    this.average.dispose();
  }
}
