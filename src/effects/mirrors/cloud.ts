import { type Euler, IcosahedronGeometry, Matrix4, Quaternion, Vector3 } from 'three';

export const MIRROR_RADIUS = 0.345;
/** Short of 1, so that a mirror passing in front of the sculpture turns over smoothly. */
const FULLEST_AIM = 0.97;

/** three lists each vertex once for every face that it touches: sixty in all. */
function icosahedronVertices(): Vector3[] {
  // One vertex is turned to the top, to be the pole that the cloud spins on.
  const listed = new IcosahedronGeometry()
    .rotateZ(Math.atan(2 / (1 + Math.sqrt(5))))
    .getAttribute('position');
  const all = Array.from({ length: listed.count }, (_, at) => new Vector3().fromBufferAttribute(listed, at));
  return all.filter((vertex, at) => all.findIndex((other) => other.distanceTo(vertex) < 0.01) === at);
}

/** The mirrors' places round a sculpture at the origin. Each pose has its glass in the x-y plane, facing +z. */
export class Cloud {
  readonly #vertices = icosahedronVertices();
  readonly poses = this.#vertices.map(() => new Matrix4());
  readonly #turn = new Quaternion();
  readonly #centre = new Vector3();
  readonly #normal = new Vector3();
  readonly #side = new Vector3();
  readonly #top = new Vector3();

  /**
   * With `aim` 0 the mirrors face the sculpture squarely, and only the one right behind it shows it to
   * the eye. With 1 they face half way between sculpture and eye, and nearly all do.
   */
  arrange(turn: Euler, radius: number, eye: Vector3, aim: number): void {
    this.#turn.setFromEuler(turn);
    for (let at = 0; at < this.poses.length; at++) {
      const outward = this.#centre.copy(this.#vertices[at] as Vector3).applyQuaternion(this.#turn);
      const normal = this.#normal.copy(eye).addScaledVector(outward, -radius);
      normal
        .setLength(aim * FULLEST_AIM)
        .sub(outward)
        .normalize();
      // The mirrors are round, so any direction across the glass will do.
      const side = this.#side.set(normal.z, 0, -normal.x);
      if (side.lengthSq() < 1e-6) side.set(1, 0, 0);
      const top = this.#top.crossVectors(normal, side.normalize());
      this.poses[at]?.makeBasis(side, top, normal).setPosition(outward.multiplyScalar(radius));
    }
  }
}
