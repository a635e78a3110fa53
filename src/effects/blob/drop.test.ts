import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { seededRandom } from '../../render/random.ts';
import { silence } from '../../signals/signals.ts';
import { BAND_COUNT, Drop, RESTING_VOLUME } from './drop.ts';
import { Listener } from './listener.ts';
import { enclosedVolume } from './volume.ts';

const drop = new Drop(seededRandom(1));
const { position, normal } = drop.geometry.attributes;

function settle(level, spectrumAt, time = 0) {
  const sound = { ...silence(), level };
  for (let bin = 0; bin < 512; bin++) sound.rows[bin] = spectrumAt(bin);
  const listener = new Listener();
  listener.hear(sound, 10, { ripple: 1, swell: 1 });
  drop.shape(listener.strengths, time, listener.volume);
}

test('whatever the spectrum, it encloses the volume that loudness asks, within 2%', () => {
  const spectra = fc.uint8Array({ minLength: 512, maxLength: 512 });
  fc.assert(
    fc.property(spectra, fc.nat(100), fc.nat(1e6), (spectrum, percent, time) => {
      settle(percent / 100, (bin) => spectrum[bin], time);
      const asked = RESTING_VOLUME * (1 + (1.2 * percent) / 100);
      expect(Math.abs(enclosedVolume(position.array, drop.geometry.index.array) / asked - 1)).toBeLessThan(
        0.02,
      );
    }),
    { seed: 4, numRuns: 40 },
  );
});

test('low notes push out its underside, and high notes its top', () => {
  const middle = () =>
    position.array.reduce((sum, value, at) => sum + (at % 3 === 1 ? value : 0), 0) / position.count;
  settle(1, (bin) => (bin < 12 ? 255 : 0));
  const low = middle();
  settle(1, (bin) => (bin > 80 ? 255 : 0));
  expect(middle() - low).toBeGreaterThan(0.1);
});

test('the mesh is closed: every edge is walked once in each direction', () => {
  const corners = [...drop.geometry.index.array];
  const edges = corners.map((from, at) => [from, corners[at % 3 === 2 ? at - 2 : at + 1]]);
  const walked = new Set(edges.map(String));
  expect(walked.size).toBe(edges.length);
  expect(edges.every(([from, to]) => walked.has(`${to},${from}`))).toBe(true);
});

test('its normals are those of its deformed surface', () => {
  drop.shape(new Array(BAND_COUNT).fill(1), 3, RESTING_VOLUME);
  const measured = drop.geometry.clone();
  measured.computeVertexNormals();
  const at = (attribute, vertex) => new Vector3().fromBufferAttribute(attribute, vertex);
  const errors = Array.from({ length: normal.count }, (_, vertex) =>
    at(normal, vertex).angleTo(at(measured.attributes.normal, vertex)),
  );
  expect(Math.max(...errors)).toBeLessThan(0.15);
});
