import fc from 'fast-check';
import { PerspectiveCamera, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { lookThroughWindow } from './window-view.ts';

function seen(point, head, aspect = 1) {
  const camera = new PerspectiveCamera();
  lookThroughWindow(camera, { x: 0, y: 0, distance: 0, ...head }, aspect, 1);
  camera.updateMatrixWorld();
  return new Vector3(...point).project(camera);
}

test('the window’s corners stay put wherever the head is', () => {
  const unit = fc.double({ min: -1, max: 1, noNaN: true });
  const heads = fc.record({ x: unit, y: unit, distance: unit });
  fc.assert(
    fc.property(heads, fc.constantFrom(0.5, 1, 2), fc.constantFrom(-1, 1), (head, aspect, side) => {
      const corner = seen([side * aspect, side, 0], head, aspect);
      expect(corner.x).toBeCloseTo(side);
      expect(corner.y).toBeCloseTo(side);
    }),
    { seed: 3 },
  );
});

test('far things follow the head more than near things do', () => {
  const [near, far] = [-1, -50].map((z) => seen([0, 0, z], { x: 0.5, y: -0.5 }));
  expect(near.x).toBeGreaterThan(0);
  expect(far.x).toBeGreaterThan(near.x * 2);
  expect(far.y).toBeLessThan(near.y * 2);
});

test('leaning in widens the view', () => {
  expect(seen([25, 0, -50], { distance: 0 }).x).toBeGreaterThan(1);
  expect(seen([25, 0, -50], { distance: -1 }).x).toBeLessThan(1);
});
