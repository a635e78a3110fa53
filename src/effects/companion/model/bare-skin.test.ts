import { expect, test, vi } from 'vitest';
import { restingSignals } from '../../../signals/signals.ts';
import { DOLL_COLORS, doll } from '../doll.fixture.ts';
import { loadModel } from './load-model.ts';
import { descendantsOf } from './rig.ts';

vi.mock('./lighting.ts', () => ({ lightMaterials: () => [] }));

/** The doll's cards. */
const [EYES, FACE, BODY, ARM] = [1, 2, 4, 5];
const grey = (level) => ({ baseColorFactor: [level, level, level, 1] });

/** Gives some cards one material, or none, and returns those that then take the softened colour of Paint. */
async function paintedCards(cards, material, kind = 'gltf') {
  const edit = ({ materials, meshes }) => {
    if (material) materials.push(material);
    for (const card of cards) meshes[0].primitives[card].material = material && DOLL_COLORS.length;
  };
  const { root, embellish } = await loadModel(
    { keep: (resource) => resource },
    doll({ kind, edit }),
    undefined,
  );
  for (const paint of ['#ffffff', '#804020'])
    embellish(
      { elapsed: 0, delta: 0, pace: 1, signals: restingSignals(), controls: { paint } },
      { mouth: 0 },
    );
  const meshes = descendantsOf(root).filter(({ isMesh }) => isMesh);
  return [...meshes.keys()].filter((card) => meshes[card].material.color.getHexString() === '64493c');
}

test.each([
  ['no material', undefined],
  ['Blender’s first grey', { name: 'avatar_body_material', pbrMetallicRoughness: grey(0.8) }],
  ['a glowing white with no name', { name: 'No Name', emissiveFactor: [0.1, 0.1, 0.1] }],
  ['an unlit white', { name: 'Material.001', extensions: { KHR_materials_unlit: {} } }],
])('a face and body with %s take the colour of Paint', async (_name, material) => {
  expect(await paintedCards([FACE, ARM], material)).toEqual([FACE, ARM]);
});

test('so does a white toon material that is named as skin', async () => {
  const toon = { name: 'Face_SKIN', extensions: { VRMC_materials_mtoon: { specVersion: '1.0' } } };
  expect(await paintedCards([FACE], toon, 'vrm1')).toEqual([FACE]);
});

test.each([
  ['the whites of the eyes', [EYES], { name: 'Material.002' }],
  ['eyes that are named for the face', [EYES], { name: 'Face_EyeWhite' }],
  ['a white shirt', [BODY], { name: 'Body' }],
  ['a panda’s fur', [FACE, BODY], { name: 'Fur' }],
  ['a polished robot', [FACE, BODY], { name: 'Body', pbrMetallicRoughness: { roughnessFactor: 0.1 } }],
  ['pale skin', [FACE], { name: 'Skin', pbrMetallicRoughness: { baseColorFactor: [1, 0.9, 0.85, 1] } }],
  ['grey skin', [FACE], { name: 'Skin', pbrMetallicRoughness: grey(0.4) }],
])('the author’s own colour stays on %s', async (_name, cards, material) => {
  expect(await paintedCards(cards, material)).toEqual([]);
});
