import { MathUtils, type Vector3 } from 'three';
import type { RingMesh } from './ring-mesh.ts';

const NIGHT = { red: 0.012, green: 0.02, blue: 0.085 };

export interface Shading {
  colour: Vector3;
  /** The page's: 0 dark, 1 light. */
  tone: number;
  /** How dark the shade is, and how much the light tints what it falls on. Each is 0 to 1. */
  dimming: number;
  wash: number;
}

/** Sets the flat colours of the light and of the shade. */
export function setShade({ inside, outside }: RingMesh, { colour, tone, dimming, wash }: Shading): void {
  const night = MathUtils.lerp(0.5, 1, tone);
  outside.set(NIGHT.red * night, NIGHT.green * night, NIGHT.blue * night, 1).multiplyScalar(dimming);
  // Dimming alone cannot show on a dark page, so the light also brightens it a little.
  inside
    .set(0.2 + 0.8 * colour.x, 0.2 + 0.8 * colour.y, 0.2 + 0.8 * colour.z, 1)
    .multiplyScalar(wash * MathUtils.lerp(0.16, 0.04, tone));
}
