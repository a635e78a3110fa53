import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../render/random.ts';
import { silence } from '../../signals/signals.ts';
import { Drop, RESTING_VOLUME } from './drop.ts';
import { icosphere } from './icosphere.ts';
import { Listener } from './listener.ts';
import { enclosedVolume } from './volume.ts';

/** The same drop twice: as it gauges its volume, and as finely as it is drawn. */
const [drop, fine] = [new Drop(seededRandom(1)), new Drop(seededRandom(1), 4)];
const { index } = icosphere(4);

function settle(level, spectrumAt, time = 0) {
  const sound = { ...silence(), level };
  for (let bin = 0; bin < 512; bin++) sound.rows[bin] = spectrumAt(bin);
  const listener = new Listener();
  listener.hear(sound, 10, { ripple: 1, swell: 1 });
  for (const each of [drop, fine]) each.shape(listener.strengths, time, listener.volume);
}

test('whatever the spectrum, it encloses the volume that loudness asks, within 2%', () => {
  const spectra = fc.uint8Array({ minLength: 512, maxLength: 512 });
  fc.assert(
    fc.property(spectra, fc.nat(100), fc.nat(1e6), (spectrum, percent, time) => {
      settle(percent / 100, (bin) => spectrum[bin], time);
      const asked = RESTING_VOLUME * (1 + (1.2 * percent) / 100);
      const volume = enclosedVolume(fine.positions, index) * drop.uniforms.uScale.value ** 3;
      expect(Math.abs(volume / asked - 1)).toBeLessThan(0.02);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test('low notes push out its underside, and high notes its top', () => {
  const middle = () =>
    fine.positions.reduce((sum, value, at) => sum + (at % 3 === 1 ? value : 0), 0) /
    (fine.positions.length / 3);
  settle(1, (bin) => (bin < 12 ? 255 : 0));
  const low = middle();
  settle(1, (bin) => (bin > 80 ? 255 : 0));
  expect(middle() - low).toBeGreaterThan(0.1);
});

test('the mesh is closed: every edge is walked once in each direction', () => {
  const corners = [...index];
  const edges = corners.map((from, at) => [from, corners[at % 3 === 2 ? at - 2 : at + 1]]);
  const walked = new Set(edges.map(String));
  expect(walked.size).toBe(edges.length);
  expect(edges.every(([from, to]) => walked.has(`${to},${from}`))).toBe(true);
});
