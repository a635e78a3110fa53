import { BufferGeometry, Float32BufferAttribute } from 'three';

export interface TriangleShape {
  width: number;
  height: number;
  /** How far the apex is from the middle of the base, in half widths: ±1 makes a right triangle. */
  skew: number;
  segments: number;
}

export function apexOf({ width, skew }: TriangleShape): number {
  return (width * (1 + skew)) / 2;
}

/**
 * A triangle on the base from (0, 0) to (width, 0), facing +z, cut into segments² equal faces.
 * Its UVs lie within 0 to 1 at one scale in both directions, so a texture is neither stretched nor sheared.
 */
export function subdividedTriangle(shape: TriangleShape): BufferGeometry {
  const { width, height, skew, segments } = shape;
  if (!(width > 0 && height > 0 && Number.isFinite(width + height + skew))) {
    throw new Error(
      `A triangle needs a positive size and a finite skew, not ${width} by ${height} with ${skew}.`,
    );
  }
  if (!Number.isInteger(segments) || segments < 1) {
    throw new Error(`A triangle needs a whole number of segments from 1 up, not ${segments}.`);
  }
  const apex = apexOf(shape);
  const left = Math.min(apex, 0);
  const span = Math.max(Math.max(apex, width) - left, height);
  const positions: number[] = [];
  const normals: number[] = [];
  const uvs: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= segments; row++) {
    const inRow = segments - row + 1;
    for (let column = 0; column < inRow; column++) {
      const vertex = positions.length / 3;
      const x = (column * width + row * apex) / segments;
      const y = (row * height) / segments;
      positions.push(x, y, 0);
      normals.push(0, 0, 1);
      uvs.push((x - left) / span, y / span);
      if (column < inRow - 1) indices.push(vertex, vertex + 1, vertex + inRow);
      if (column < inRow - 2) indices.push(vertex + 1, vertex + inRow + 1, vertex + inRow);
    }
  }
  return new BufferGeometry()
    .setIndex(indices)
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('normal', new Float32BufferAttribute(normals, 3))
    .setAttribute('uv', new Float32BufferAttribute(uvs, 2));
}
