import { expect, test } from 'vitest';
import { silence } from '../../signals/signals.ts';
import { BANDS, followSpectrum } from './bands.ts';

function bandsOf(firstBin, endBin, level) {
  const sound = { ...silence(), level };
  sound.rows.fill(200, firstBin, endBin);
  const bands = new Float32Array(BANDS);
  followSpectrum(bands, sound, 1);
  return bands;
}

test('a bass note lifts the low facets alone, and a cymbal the high ones', () => {
  const [bass, cymbal] = [bandsOf(2, 6, 1), bandsOf(300, 512, 1)];
  expect(bass[1]).toBeGreaterThan(0.8);
  expect(Math.max(...bass.slice(BANDS / 3))).toBe(0);
  expect(cymbal.at(-1)).toBeGreaterThan(0.8);
  expect(Math.max(...cymbal.slice(0, BANDS * 0.75))).toBe(0);
});

test("a room's hiss lifts nothing", () => {
  expect(Math.max(...bandsOf(0, 512, 0))).toBe(0);
});
