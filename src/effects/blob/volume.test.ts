import { BoxGeometry, OctahedronGeometry, SphereGeometry, TorusGeometry } from 'three';
import { expect, test } from 'vitest';
import { enclosedVolume } from './volume.ts';

const volumeOf = (geometry) => enclosedVolume(geometry.attributes.position.array, geometry.index?.array);

test.each([
  ['box', () => new BoxGeometry(2, 3, 4), 24],
  ['octahedron', () => new OctahedronGeometry(3), 36],
  ['sphere', () => new SphereGeometry(2, 128, 64), (32 / 3) * Math.PI],
  ['torus', () => new TorusGeometry(3, 1, 96, 96), 6 * Math.PI ** 2],
])('a %s has its known volume: indexed or not, moved, and scaled', (_name, make, volume) => {
  expect(volumeOf(make()) / volume).toBeCloseTo(1, 2);
  expect(volumeOf(make().index ? make().toNonIndexed() : make()) / volume).toBeCloseTo(1, 2);
  expect(volumeOf(make().translate(9, -4, 7)) / volume).toBeCloseTo(1, 2);
  expect(volumeOf(make().scale(2, 3, 0.5)) / volume).toBeCloseTo(3, 1);
});

test('a solid turned inside out has a negative volume', () => {
  expect(volumeOf(new BoxGeometry(1, 2, 3).scale(-1, 1, 1))).toBeCloseTo(-6);
});
