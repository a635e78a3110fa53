// Avatars come in a T-pose, facing either way. This stands one at ease, facing the viewer.
import { type AnimationClip, type Object3D, PropertyBinding, Quaternion, Vector3 } from 'three';
import { bend, turnInWorld } from '../world-turn.ts';
import { directionBetween, placeOf, samplePoses } from './poses.ts';
import { type Arm, descendantsOf, type Rig } from './rig.ts';

export type Humanoid = Rig & { head: Object3D };

const POSES_SAMPLED = 6;
/** The cosine of the most that a back may lean and still be a humanoid's, and not an animal's. */
const UPRIGHT = 0.7;
/** The sine of the least spread that makes a T-pose or an A-pose. */
export const SPREAD = 0.45;
const STILL_RADIANS = 0.01;
/** Where a relaxed left arm points. It hangs a little out, to clear the hips, and the forearm a little forward. */
export const HANGING = {
  upper: new Vector3(0.25, -1, -0.04).normalize(),
  lower: new Vector3(0.17, -1, 0.2).normalize(),
};
const SHOULDER_DROP_RADIANS = 0.09;
const FINGER_CURL_RADIANS = 0.22;

/** Two bones that lie to the model's own left and right. */
function leftAndRight({ arms, eyes }: Rig): Object3D[] {
  return arms.length > 0 ? arms.map(({ upper }) => upper) : eyes;
}

export function isUpright({ hips, chest, head }: Humanoid): boolean {
  const below = hips ?? chest;
  return below !== undefined && directionBetween(below, head).y > UPRIGHT;
}

/** A humanoid has a head over its hips, and arms or, if it is only a bust, eyes. */
export function isHumanoid(model: Object3D, rig: Rig, idle: AnimationClip | undefined): rig is Humanoid {
  const { head } = rig;
  if (!head || leftAndRight(rig).length === 0) return false;
  return samplePoses(model, idle, 1, () => isUpright({ ...rig, head })).includes(true);
}

/** Turns `holder` about the vertical until the model in it faces +z, on average through the clip. */
export function faceViewer(holder: Object3D, rig: Humanoid, clip: AnimationClip | undefined): void {
  const [left, right] = leftAndRight(rig);
  if (!left || !right) return;
  const leftward = samplePoses(holder, clip, POSES_SAMPLED, () => directionBetween(right, left))
    .reduce((sum, direction) => sum.add(direction))
    .multiplyScalar(Math.sign(rig.head.matrixWorld.determinant()));
  holder.rotation.y += Math.atan2(leftward.z, leftward.x);
  holder.updateMatrixWorld(true);
}

/** True for a T-pose or an A-pose, whether it is the model's own or a clip's, as in a download from Mixamo. */
export function holdsArmsOut(model: Object3D, { arms }: Rig, clip: AnimationClip | undefined): boolean {
  const isHeldOut = ({ upper, lower }: Arm): boolean => {
    const poses = samplePoses(model, clip, POSES_SAMPLED, () => ({
      turn: upper.quaternion.clone().normalize(),
      spread: Math.abs(directionBetween(upper, lower).x),
    }));
    return poses.every(
      ({ turn, spread }) => spread > SPREAD && turn.angleTo(poses[0]?.turn ?? turn) < STILL_RADIANS,
    );
  };
  return arms.length > 0 && arms.every(isHeldOut);
}

export function withoutArms(clip: AnimationClip, { arms }: Rig): AnimationClip {
  const bones = arms.flatMap(({ shoulder, upper }) => descendantsOf(shoulder ?? upper));
  const names = new Set(bones.flatMap(({ name, uuid }) => [name, uuid]));
  const copy = clip.clone();
  copy.tracks = copy.tracks.filter(
    ({ name }) => !names.has(PropertyBinding.parseTrackName(name).nodeName ?? ''),
  );
  return copy;
}

function point(bone: Object3D, next: Object3D, leftDirection: Vector3, side: number): void {
  const wanted = leftDirection.clone().setX(leftDirection.x * side);
  turnInWorld(bone, new Quaternion().setFromUnitVectors(directionBetween(bone, next), wanted));
}

/** The model must face +z. */
export function lowerArms({ arms, head }: Humanoid): void {
  for (const { shoulder, upper, lower, hand } of arms) {
    const side = Math.sign(placeOf(upper).x - placeOf(head).x);
    bend(shoulder, 0, 0, -side * SHOULDER_DROP_RADIANS);
    point(upper, lower, HANGING.upper, side);
    if (!hand) continue;
    point(lower, hand, HANGING.lower, side);
    const fingers = descendantsOf(hand).filter(({ name }) => /index|middle|ring|pinky|little/i.test(name));
    for (const finger of fingers) bend(finger, 0, 0, -side * FINGER_CURL_RADIANS);
  }
}
