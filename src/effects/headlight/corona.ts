import { DataTexture, LinearFilter, RepeatWrapping, RGFormat } from 'three';
import type { Frame } from '../../render/scene.ts';
import { AUDIO_WIDTH } from '../../signals/signals.ts';
import { clamp, follow } from '../../signals/smoothing.ts';

const RAYS = 512;
/** Whole numbers of waves round the rim: a few broad tongues of light, and many fine streaks. */
const TONGUES = [3, 5, 8, 13];
const STREAKS = [29, 47, 71, 107];
/** The voice's range in the spectrum row, about 90 Hz to 3 kHz. */
const LOWEST_BIN = 4;
const HIGHEST_BIN = 128;

interface Wave {
  count: number;
  phase: number;
  speed: number;
}

function ripple(waves: readonly Wave[], angle: number, time: number): number {
  let sum = 0;
  for (const wave of waves) sum += Math.sin(wave.count * angle + wave.phase + wave.speed * time);
  return 0.5 + (0.5 * sum) / waves.length;
}

/** The rim's flare by angle, worked out once a ray instead of once a pixel: reach in red, streaks in green. */
export class Corona {
  readonly #texels = new Uint8Array(RAYS * 2);
  readonly texture = new DataTexture(this.#texels, RAYS, 1, RGFormat);
  readonly #tongues: Wave[];
  readonly #streaks: Wave[];
  readonly #energy = new Float32Array(TONGUES.length);

  constructor(random: () => number) {
    const wave = (count: number, index: number): Wave => ({
      count,
      phase: random() * 2 * Math.PI,
      speed: (index % 2 ? -1 : 1) * (0.5 + random()),
    });
    this.#tongues = TONGUES.map(wave);
    this.#streaks = STREAKS.map(wave);
    this.texture.wrapS = RepeatWrapping;
    this.texture.magFilter = LinearFilter;
    this.texture.minFilter = LinearFilter;
  }

  update({ time, elapsed, signals, reducedMotion }: Frame): void {
    this.#listen(signals.sound.rows, elapsed, reducedMotion ? 0.5 : 0.05);
    for (let ray = 0; ray < RAYS; ray++) {
      const angle = (ray / RAYS) * 2 * Math.PI;
      let reach = 0.5;
      for (let band = 0; band < this.#tongues.length; band++) {
        const { count, phase, speed } = this.#tongues[band] as Wave;
        reach += 0.2 * (this.#energy[band] ?? 0) * Math.sin(count * angle + phase + speed * time);
      }
      this.#texels[ray * 2] = clamp(reach, 0, 1) * 255;
      this.#texels[ray * 2 + 1] = ripple(this.#streaks, angle, time) * 255;
    }
    this.texture.needsUpdate = true;
  }

  dispose(): void {
    this.texture.dispose();
  }

  /** Low notes drive the broad tongues and high notes the narrow ones. */
  #listen(rows: Uint8Array, elapsed: number, attackSeconds: number): void {
    const bandRatio = (HIGHEST_BIN / LOWEST_BIN) ** (1 / this.#energy.length);
    for (let band = 0; band < this.#energy.length; band++) {
      const first = Math.round(LOWEST_BIN * bandRatio ** band);
      const end = Math.min(AUDIO_WIDTH, Math.round(first * bandRatio));
      let peak = 0;
      for (let bin = first; bin < end; bin++) peak = Math.max(peak, rows[bin] ?? 0);
      this.#energy[band] = follow(this.#energy[band] ?? 0, peak / 255, elapsed, attackSeconds, 0.4);
    }
  }
}
