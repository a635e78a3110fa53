import {
  BufferAttribute,
  type BufferGeometry,
  Euler,
  Matrix4,
  SphereGeometry,
  TorusKnotGeometry,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { shellForm } from '../../render/shell-form.ts';

/** The ball, the shell and the knot, numbered as in solids.glsl, as one mesh. The nearest come first, to hide the most. */
export function solidsGeometry(isFine: boolean): BufferGeometry {
  const solids = [
    isFine ? new SphereGeometry(0.25, 32, 16) : new SphereGeometry(0.25, 20, 10),
    (isFine ? shellForm(4, 10) : shellForm(1, 8)).scale(0.33, 0.33, 0.33),
    (isFine ? new TorusKnotGeometry(1, 0.38, 96, 12) : new TorusKnotGeometry(1, 0.38, 56, 8)).scale(
      0.27,
      0.27,
      0.27,
    ),
  ];
  return mergeGeometries(
    solids.map((geometry, solid) => {
      const numbers = new Float32Array(geometry.getAttribute('position').count).fill(solid);
      return geometry
        .deleteAttribute('uv')
        .deleteAttribute('rib')
        .setAttribute('solid', new BufferAttribute(numbers, 1));
    }),
  );
}

/** Where each solid floats, and how it is turned. */
export class Poses {
  readonly value = [new Matrix4(), new Matrix4(), new Matrix4()] as const;
  readonly #turn = new Euler();

  moveTo(time: number): void {
    const [ball, shell, knot] = this.value;
    const turn = this.#turn;
    ball.makeRotationFromEuler(turn.set(0.5, time * 0.7, 0.6));
    ball.setPosition(0.42, -0.43 + 0.025 * Math.sin(time * 1.1 + 2), 0.4);
    shell.makeRotationFromEuler(turn.set(0.25, 0.6 * Math.sin(time * 0.4), -time * 0.3 - 0.6));
    shell.setPosition(-0.38, -0.36 + 0.025 * Math.sin(time * 0.8 + 4), 0.4);
    knot.makeRotationFromEuler(
      turn.set(0.5 * Math.sin(time * 0.31), 0.6 * Math.sin(time * 0.23), time * 0.25),
    );
    knot.setPosition(0.08, 0.17 + 0.02 * Math.sin(time * 0.9), -0.6);
  }
}
