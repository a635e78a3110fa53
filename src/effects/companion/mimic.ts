import { type Object3D, Quaternion, Vector3 } from 'three';
import { approach, clamp } from '../../maths/smoothing.ts';
import type { HeadPose } from '../../signals/signals.ts';
import type { Character } from './character.ts';
import { bend, turnInWorld } from './world-turn.ts';

const EASING_SECONDS = 0.06;
const WIDEST_TURN_RADIANS = 0.9;
/** How far the character moves across and away, as shares of the shot's reach. */
const SHIFT = { across: 0.07, away: 0.3 };
/** How much of a clip's own looking about is taken out. */
const STEADINESS = 0.85;

type Posable = Pick<Character, 'root' | 'bodyShare' | 'joints' | 'steadied'>;

/** Lays the user's head pose over whatever the clips are doing. */
export class Mimic {
  readonly #body: Object3D;
  readonly #character: Posable;
  readonly #fromClips: Array<{ bone: Object3D; turn: Quaternion }>;
  /** Pitch, yaw and roll. */
  readonly #pose = new Vector3();
  readonly #shift = new Vector3();
  readonly #now = new Quaternion();
  readonly #wanted = new Quaternion();

  /** `body` is a holder round the character, which no clip moves. */
  constructor(body: Object3D, character: Posable) {
    this.#body = body;
    this.#character = character;
    this.#fromClips = character.joints.map(({ bone }) => ({ bone, turn: bone.quaternion.clone() }));
  }

  /** Call before the mixer runs: it rewrites only values that have changed, so turns would pile up. */
  undo(): void {
    for (const { bone, turn } of this.#fromClips) bone.quaternion.copy(turn);
  }

  /** Eases towards the user's pose. `reach` is the shot's. */
  follow(
    { x, y, yaw, pitch, roll, distance, presence }: HeadPose,
    amount: number,
    elapsed: number,
    reach: number,
  ): void {
    const gain = amount * presence * 1.4;
    const pose = this.#pose;
    const shift = this.#shift;
    pose.set(
      ease(pose.x, (-pitch - 0.35 * y) * gain, elapsed),
      ease(pose.y, (yaw + 0.35 * x) * gain, elapsed),
      ease(pose.z, roll * gain, elapsed),
    );
    shift.x = ease(shift.x, SHIFT.across * x * gain, elapsed);
    shift.z = ease(shift.z, -SHIFT.away * distance * gain, elapsed);
    this.#body.position.copy(shift).multiplyScalar(reach);
  }

  /** `attention`, 0 to 1, is how far the character attends to the viewer and not to a dance or a nap. */
  apply(attention: number): void {
    const { bodyShare, joints } = this.#character;
    const { x, y, z } = this.#pose;
    const { rotation } = this.#body;
    for (const { bone, turn } of this.#fromClips) turn.copy(bone.quaternion);
    rotation.set(x * bodyShare[0], y * bodyShare[1], z * bodyShare[2], 'ZYX');
    this.#steady(attention * STEADINESS);
    for (const { bone, share } of joints) {
      if (share) bend(bone, (x - rotation.x) * share, (y - rotation.y) * share, (z - rotation.z) * share);
    }
  }

  #steady(amount: number): void {
    const { root, steadied } = this.#character;
    if (!steadied) return;
    const now = steadied.head.getWorldQuaternion(this.#now);
    const wanted = root.getWorldQuaternion(this.#wanted).multiply(steadied.facing);
    turnInWorld(steadied.head, wanted.slerp(now, 1 - amount).multiply(now.invert()));
  }
}

function ease(value: number, target: number, elapsed: number): number {
  return approach(value, clamp(target, -WIDEST_TURN_RADIANS, WIDEST_TURN_RADIANS), elapsed, EASING_SECONDS);
}
