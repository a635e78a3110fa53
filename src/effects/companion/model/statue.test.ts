import { Box3, BoxGeometry, Mesh, Vector3 } from 'three';
import { expect, test, vi } from 'vitest';
import { glbBuilder } from '../glb.fixture.ts';
import { loadModel } from './load-model.ts';
import { lowerStatueArms } from './statue.ts';

vi.mock('./lighting.ts', () => ({ lightMaterials: () => [] }));

const block = (width, height, x, y) => new BoxGeometry(width, height, 0.1, 12, 4).translate(x, y, 0);

/** A figure of blocks with no skeleton. Its arms come first, and are one geometry and its mirror image. */
function statue({ droop = 0, headSide = 0.25, armLength = 0.6, without = [] } = {}) {
  const arm = block(armLength, 0.09, armLength / 2 - 0.02, 0)
    .rotateZ(-droop)
    .translate(0.18, 1.36, 0);
  const parts = {
    arms: [arm, arm],
    body: [block(0.36, 0.62, 0, 1.11)],
    head: [block(headSide, headSide, 0, 1.5 + headSide / 2), block(0.1, 0.1, 0, 1.46)],
    legs: [block(0.14, 0.8, -0.11, 0.4), block(0.14, 0.8, 0.11, 0.4)],
  };
  const meshes = Object.entries(parts)
    .flatMap(([name, geometries]) => (without.includes(name) ? [] : geometries))
    .map((geometry) => new Mesh(geometry));
  meshes[1].scale.x = -1;
  for (const mesh of meshes) mesh.updateMatrixWorld();
  return meshes;
}

const boundsOf = (object) => new Box3().setFromObject(object, true);

test.each([
  ['a T-pose', {}],
  ['an A-pose', { droop: 0.8 }],
  ['a big head and short arms', { droop: 0.6, headSide: 1, armLength: 0.4 }],
])('a person with no skeleton and %s lets both arms hang, and nothing else moves', async (_name, shape) => {
  const meshes = statue(shape);
  const before = meshes.map(boundsOf);
  expect(await lowerStatueArms(meshes)).toBe(true);
  const [left, right, , ...others] = meshes.map(boundsOf);
  for (const [arm, side] of [
    [left, 1],
    [right, -1],
  ]) {
    const { x, y } = arm.getSize(new Vector3());
    expect(y / x).toBeGreaterThan(1.7);
    expect(side * arm.getCenter(new Vector3()).x).toBeGreaterThan(0.2);
  }
  others.forEach(({ min, max }, at) => {
    expect(min.distanceTo(before[at + 3].min) + max.distanceTo(before[at + 3].max)).toBeLessThan(1e-4);
  });
});

test.each([
  ['a shirt and trousers', { without: ['head'] }],
  ['a signpost', { without: ['legs'] }],
  ['a person who cheers', { droop: -0.8 }],
  ['a person whose arms already hang', { droop: 1.3 }],
])('%s is left as it is', async (_name, shape) => {
  const meshes = statue(shape);
  const before = meshes.map(boundsOf);
  expect(await lowerStatueArms(meshes)).toBe(false);
  expect(meshes.map(boundsOf)).toEqual(before);
});

test('a file of such a person, with no materials, opens with its arms down and its skin painted', async () => {
  const { accessor, pack } = glbBuilder();
  const parts = statue();
  const meshes = parts.map(({ geometry }) => {
    const POSITION = accessor(geometry.attributes.position.array, 'VEC3', {
      min: [-1, 0, -1],
      max: [1, 2, 1],
    });
    return { primitives: [{ attributes: { POSITION }, indices: accessor(geometry.index.array, 'SCALAR') }] };
  });
  const nodes = parts.map(({ scale }, mesh) => ({ mesh, scale: scale.toArray() }));
  const file = pack({ scenes: [{ nodes: [...nodes.keys()] }], nodes, meshes });
  const { root, embellish } = await loadModel({ keep: (resource) => resource }, file, undefined);
  embellish({ controls: { paint: '#804020' } }, { mouth: 0 });
  const { x, y } = boundsOf(root).getSize(new Vector3());
  expect(x / y).toBeLessThan(0.5);
  expect(root.getObjectByProperty('isMesh', true).material.color.getHexString()).toBe('64493c');
});
