import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Rounds } from './rounds.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function started() {
  const [page, life] = [new EventTarget(), new AbortController()];
  const state = { isBusy: false, rounds: 0, seconds: 0 };
  new Rounds({
    tend(elapsedSeconds) {
      state.rounds++;
      state.seconds += elapsedSeconds;
      return state.isBusy;
    },
    watch: (onStir, signal) => page.addEventListener('stir', onStir, { signal }),
    signal: life.signal,
  });
  const roundsIn = (ms) => {
    state.rounds = 0;
    vi.advanceTimersByTime(ms);
    return state.rounds;
  };
  return { state, life, roundsIn, stir: () => page.dispatchEvent(new Event('stir')) };
}

test('a calm page is checked once a second, and one that stirs four times a second for a while', () => {
  const { roundsIn, stir, state } = started();
  expect([roundsIn(1000), roundsIn(10_000), state.seconds]).toEqual([4, 10, 11]);
  stir();
  expect([roundsIn(250), roundsIn(750), roundsIn(3000)]).toEqual([1, 3, 3]);
});

test('a page that never stops stirring cannot put its checks off', () => {
  const { roundsIn, stir } = started();
  const rounds = Array.from({ length: 100 }, () => stir() && roundsIn(50));
  expect(rounds.reduce((sum, count) => sum + count)).toBe(20);
});

test('checks that ask to go on quickly do, and nothing runs after off', () => {
  const { roundsIn, stir, state, life } = started();
  roundsIn(5000);
  state.isBusy = true;
  expect([roundsIn(1000), roundsIn(10_000)]).toEqual([1, 40]);
  life.abort();
  stir();
  expect(vi.getTimerCount()).toBe(0);
});
