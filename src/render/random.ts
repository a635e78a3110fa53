import { MathUtils } from 'three';

export function newSeed(random: () => number): number {
  return Math.floor(random() * 2 ** 31);
}

/** A repeatable stream in [0, 1), independent of every other. */
export function seededRandom(seed: number): () => number {
  // three's generator has one global state, which it advances by this constant.
  const INCREMENT = 0x6d2b79f5;
  let state = seed;
  return (): number => {
    const value = MathUtils.seededRandom(state);
    state = (state + INCREMENT) | 0;
    return value;
  };
}
