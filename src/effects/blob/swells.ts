import { Vector3 } from 'three';

/** A smooth rise and fall over the unit sphere. drop.vert.glsl has the same two shapes. */
export interface Swell {
  axis: Vector3;
  /** Its height, by how far a place lies along the axis. */
  heightAt(along: number): number;
}

export interface Roller extends Swell {
  pitch: number;
  phase: number;
}

/** The cosine of the angle from a lobe's peak to its foot. */
export const LOBE_FOOT = Math.cos(0.74);
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Round lobes spread evenly over the sphere, from the bottom to the top. */
export function lobes(count: number): Swell[] {
  return Array.from({ length: count }, (_, lobe) => ({
    axis: new Vector3().setFromSphericalCoords(1, Math.acos((2 * lobe + 1) / count - 1), lobe * GOLDEN_ANGLE),
    heightAt: (along): number => Math.max((along - LOBE_FOOT) / (1 - LOBE_FOOT), 0) ** 3,
  }));
}

/** Long standing waves across the whole sphere, each in a direction of its own. */
export function rollers(count: number, random: () => number): Roller[] {
  return Array.from({ length: count }, (_, roller) => {
    const axis = new Vector3().setFromSphericalCoords(
      1,
      Math.acos((roller + 0.5) / count),
      roller * GOLDEN_ANGLE,
    );
    const pitch = 3.2 + random() * 1.3;
    const phase = random() * 2 * Math.PI;
    return { axis, pitch, phase, heightAt: (along): number => Math.sin(pitch * along + phase) };
  });
}
