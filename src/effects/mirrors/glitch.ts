import type { Frame } from '../../render/scene.ts';

const LENGTH_SECONDS = 0.28;
const SHORTEST_GAP_SECONDS = 1.9;
const UNPROMPTED_GAP_SECONDS = { least: 4, most: 7 };
const STRONG_BASS = 0.6;
/** The tears jump this many times in one glitch. */
const JUMPS = 3;

/** Fires every few seconds, or sooner on a strong beat. */
export class Glitch {
  /** 1 as it fires, falling to 0. */
  strength = 0;
  /** Chooses where the picture tears. */
  pattern = 0;
  readonly #random: () => number;
  #sinceSeconds = SHORTEST_GAP_SECONDS / 2;
  #dueSeconds = UNPROMPTED_GAP_SECONDS.least;
  #beatCount = 0;
  #seed = 0;

  constructor(random: () => number) {
    this.#random = random;
  }

  update({ delta, elapsed, reducedMotion, signals: { sound } }: Frame): void {
    // One that has begun ends in real time, so that a halted clock cannot freeze it on the page.
    this.#sinceSeconds += this.strength > 0 ? elapsed : delta;
    const onStrongBeat = sound.beatCount !== this.#beatCount && sound.bass > STRONG_BASS;
    this.#beatCount = sound.beatCount;
    if (this.#sinceSeconds >= (onStrongBeat ? SHORTEST_GAP_SECONDS : this.#dueSeconds)) {
      const { least, most } = UNPROMPTED_GAP_SECONDS;
      this.#sinceSeconds = 0;
      this.#dueSeconds = least + (most - least) * this.#random();
      this.#seed = this.#random();
    }
    const progress = Math.min(1, this.#sinceSeconds / LENGTH_SECONDS);
    this.strength = reducedMotion ? 0 : 1 - progress * progress;
    this.pattern = this.#seed * 40 + Math.floor(progress * JUMPS);
  }
}
