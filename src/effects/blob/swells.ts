import { Vector3 } from 'three';

/** A smooth rise and fall over the unit sphere, tabulated at the vertices that it reaches. */
export interface Swell {
  vertices: Uint16Array;
  /** For each of those vertices: the height, then its gradient's x, y and z. */
  samples: Float32Array;
}

/** The cosine of the angle from a lobe's peak to its foot. */
const LOBE_FOOT = Math.cos(0.74);
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** `profile` gives the height, and `slope` its derivative, by how far a vertex lies along the axis. */
function tabulate(
  directions: Float32Array,
  axis: Vector3,
  from: number,
  profile: (along: number) => number,
  slope: (along: number) => number,
): Swell {
  const vertices: number[] = [];
  const samples: number[] = [];
  const direction = new Vector3();
  for (let vertex = 0; vertex * 3 < directions.length; vertex++) {
    const along = direction.fromArray(directions, vertex * 3).dot(axis);
    if (along < from) continue;
    const steepness = slope(along);
    vertices.push(vertex);
    samples.push(profile(along), steepness * axis.x, steepness * axis.y, steepness * axis.z);
  }
  return { vertices: new Uint16Array(vertices), samples: new Float32Array(samples) };
}

/** Round lobes spread evenly over the sphere, from the bottom to the top. */
export function lobes(directions: Float32Array, count: number): Swell[] {
  const rise = (along: number): number => (along - LOBE_FOOT) / (1 - LOBE_FOOT);
  return Array.from({ length: count }, (_, lobe) => {
    const axis = new Vector3().setFromSphericalCoords(
      1,
      Math.acos((2 * lobe + 1) / count - 1),
      lobe * GOLDEN_ANGLE,
    );
    const slope = (along: number): number => (3 * rise(along) ** 2) / (1 - LOBE_FOOT);
    return tabulate(directions, axis, LOBE_FOOT, (along) => rise(along) ** 3, slope);
  });
}

/** Long standing waves across the whole sphere, each in a direction of its own. */
export function rollers(directions: Float32Array, count: number, random: () => number): Swell[] {
  return Array.from({ length: count }, (_, roller) => {
    const axis = new Vector3().setFromSphericalCoords(
      1,
      Math.acos((roller + 0.5) / count),
      roller * GOLDEN_ANGLE,
    );
    const pitch = 3.2 + random() * 1.3;
    const phase = random() * 2 * Math.PI;
    const slope = (along: number): number => pitch * Math.cos(pitch * along + phase);
    return tabulate(directions, axis, -2, (along) => Math.sin(pitch * along + phase), slope);
  });
}
