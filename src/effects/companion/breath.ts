import type { Moment } from './character.ts';

const BREATH_SECONDS = 4.2;
const REDUCED_MOTION_DEPTH = 0.3;

/** Breathing keeps to real time, which reduced motion does not slow, and halts when the character rests. */
export class Breath {
  #seconds = 0;

  /** From -1, breathed out, to 1. */
  advance({ elapsed, pace, reducedMotion }: Moment): number {
    this.#seconds += elapsed * pace;
    return (
      Math.sin((2 * Math.PI * this.#seconds) / BREATH_SECONDS) * (reducedMotion ? REDUCED_MOTION_DEPTH : 1)
    );
  }
}
