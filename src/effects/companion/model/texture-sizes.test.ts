import { expect, test } from 'vitest';
import { glbBuilder } from '../glb.fixture.ts';
import { encodePng } from '../import/png.ts';
import { readGlb } from './glb.ts';
import { longestSides } from './texture-sizes.ts';

/** Each name is a material with a 2,048-pixel colour map; null is such a map of bumps. Only headers are read. */
function sidesOf(names) {
  const { view, pack } = glbBuilder();
  const png = Buffer.from(encodePng(new Uint8Array(4), 1, 1));
  for (const at of [16, 20]) png.writeUInt32BE(2048, at);
  const materials = names.map((name, index) =>
    name ? { name, pbrMetallicRoughness: { baseColorTexture: { index } } } : { normalTexture: { index } },
  );
  const textures = names.map((_, source) => ({ source }));
  return longestSides(
    readGlb(pack({ materials, textures, images: names.map(() => ({ bufferView: view(png) })) })),
  );
}

test('a model with few textures keeps them whole', () => {
  expect(sidesOf(['Face', 'Shirt', null])).toEqual([2048, 2048, 2048]);
});

test('one with many has its bumps halved first, and its face last', () => {
  expect(sidesOf(['Face', 'Shirt', 'Hair', null])).toEqual([2048, 2048, 2048, 1024]);
  const [face, ...others] = sidesOf(['Face', ...new Array(11).fill('Cloth')]);
  expect([face, new Set(others)]).toEqual([2048, new Set([1024])]);
});
