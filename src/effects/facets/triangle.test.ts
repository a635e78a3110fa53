import fc from 'fast-check';
import { Triangle, Vector2, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { subdividedTriangle } from './triangle.ts';

const size = fc.integer({ min: 1, max: 400 });
const shapes = fc.record({
  width: size,
  height: size,
  skew: fc.integer({ min: -200, max: 200 }).map((percent) => percent / 100),
  segments: fc.integer({ min: 1, max: 8 }),
});
const forAnyShape = (check) =>
  fc.assert(
    fc.property(shapes, (shape) => check(shape, subdividedTriangle(shape))),
    { seed: 1, numRuns: 40 },
  );

test('a triangle is cut into segments² different faces of equal area, wound as their normals say', () => {
  forAnyShape(({ width, height, segments }, { index, attributes }) => {
    expect(index.count).toBe(3 * segments ** 2);
    const centres = new Set();
    for (let first = 0; first < index.count; first += 3) {
      const corners = index.array.slice(first, first + 3);
      const face = new Triangle().setFromAttributeAndIndices(attributes.position, ...corners);
      expect(face.getArea() / ((width * height) / 2 / segments ** 2)).toBeCloseTo(1, 3);
      for (const corner of corners) {
        const normal = new Vector3().fromBufferAttribute(attributes.normal, corner);
        expect(face.getNormal(new Vector3()).dot(normal)).toBeCloseTo(1);
      }
      centres.add(face.getMidpoint(new Vector3()).toArray().join());
    }
    expect(centres.size).toBe(segments ** 2);
  });
});

test('a texture lies on it neither stretched nor sheared', () => {
  forAnyShape((_, { attributes: { position, uv } }) => {
    const at = (attribute, vertex) => new Vector2().fromBufferAttribute(attribute, vertex);
    const scale = at(uv, 1).distanceTo(at(uv, 0)) / at(position, 1).distanceTo(at(position, 0));
    for (let vertex = 0; vertex < uv.count; vertex++) {
      const expected = at(position, vertex).multiplyScalar(scale).add(at(uv, 0));
      expect(at(uv, vertex).distanceTo(expected)).toBeLessThan(1e-3);
    }
    expect(Math.min(...uv.array)).toBeCloseTo(0);
    expect(Math.max(...uv.array)).toBeCloseTo(1);
  });
});

test.each([
  [0, 50],
  [-1, 0],
  [0.5, 75],
])('a skew of %d puts the apex at x = %d', (skew, x) => {
  const { position } = subdividedTriangle({ width: 100, height: 30, skew, segments: 3 }).attributes;
  expect([...position.array.slice(-3)]).toEqual([x, 30, 0]);
});

test('an impossible triangle is refused by name', () => {
  const shape = { width: 1, height: 1, skew: 0, segments: 2 };
  expect(() => subdividedTriangle({ ...shape, segments: 1.5 })).toThrow('whole number of segments');
  expect(() => subdividedTriangle({ ...shape, width: 0 })).toThrow('positive size');
  expect(() => subdividedTriangle({ ...shape, skew: Number.NaN })).toThrow('finite skew');
});
