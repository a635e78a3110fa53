import { IcosahedronGeometry } from 'three';
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';

export interface Icosphere {
  directions: Float32Array;
  index: Uint16Array;
}

/** A unit sphere with shared vertices. Merging three's finely divided one would stall the page. */
export function icosphere(subdivisions: number): Icosphere {
  const seed = mergeVertices(new IcosahedronGeometry().deleteAttribute('normal').deleteAttribute('uv'));
  const points = [...seed.getAttribute('position').array];
  const midpoints = new Map<number, number>();
  const midpoint = (a: number, b: number): number => {
    const edge = Math.min(a, b) * 0x10000 + Math.max(a, b);
    if (!midpoints.has(edge)) {
      const sum = (axis: number): number => (points[a * 3 + axis] ?? 0) + (points[b * 3 + axis] ?? 0);
      const length = Math.hypot(sum(0), sum(1), sum(2));
      midpoints.set(edge, points.push(sum(0) / length, sum(1) / length, sum(2) / length) / 3 - 1);
    }
    return midpoints.get(edge) as number;
  };
  let corners = [...(seed.index?.array ?? [])];
  for (let level = 0; level < subdivisions; level++) {
    const finer: number[] = [];
    for (let first = 0; first < corners.length; first += 3) {
      const [a = 0, b = 0, c = 0] = corners.slice(first, first + 3);
      const [ab, bc, ca] = [midpoint(a, b), midpoint(b, c), midpoint(c, a)];
      finer.push(a, ab, ca, b, bc, ab, c, ca, bc, ab, bc, ca);
    }
    corners = finer;
  }
  return { directions: new Float32Array(points), index: new Uint16Array(corners) };
}
