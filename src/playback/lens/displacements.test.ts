import { expect, test } from 'vitest';
import { byteOf, displacements, MAP_SCALE } from './displacements.ts';

/** Rounds to the 11 significant bits of a GPU's half float. */
function halved(value) {
  const step = 2 ** (Math.floor(Math.log2(Math.abs(value) || 1)) - 10);
  return Math.round(value / step) * step;
}

/** What feDisplacementMap does to a row whose pixels hold their own places. */
function filtered(length, zoom, round) {
  let row = Array.from({ length }, (_, at) => at);
  for (const map of displacements(length, zoom)) {
    const input = row;
    const offset = (at) => round(MAP_SCALE * round(round(byteOf(map[at]) / 255) - 0.5));
    row = input.map((_, at) => input[Math.floor(at + 0.5 + offset(at))]);
  }
  return row;
}

test.each([
  [320, 2],
  [321, 4],
  [900, 2],
  [1800, 3],
  [1281, 1.5],
  [700, 2.75],
])('a lens of %i pixels at %d× gives every pixel exactly its source, in half floats too', (length, zoom) => {
  const middle = Math.floor(length / 2);
  const sources = Array.from({ length }, (_, at) => middle + Math.floor((at + 0.5 - middle) / zoom));
  for (const round of [Math.fround, halved]) expect(filtered(length, zoom, round)).toEqual(sources);
});
