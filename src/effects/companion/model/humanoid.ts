import { Group, type Mesh, type Object3D, Quaternion } from 'three';
import { Breath } from '../breath.ts';
import { type Character, type Clips, type Joint, type Moment, STATES } from '../character.ts';
import type { Expression } from '../expression.ts';
import { bend } from '../world-turn.ts';
import { gestureClips } from './gestures.ts';
import { humanoidShots } from './measure.ts';
import { placeOf, samplePoses } from './poses.ts';
import { faceViewer, type Humanoid, holdsArmsOut, isUpright, lowerArms, withoutArms } from './stance.ts';

/** A clip no longer than this is a pose. */
const POSE_SECONDS = 0.2;
/** Shares of the user's head turn. The eyes turn back, to keep looking at the viewer. */
const SHARE = { chest: 0.15, neck: 0.3, eye: -0.22 };
const BREATH_RADIANS = { chest: 0.014, shoulder: 0.022 };
const JAW_RADIANS = 0.25;
const NOD_RADIANS = 0.13;

function jointsOf({ chest, neck, head, jaw, eyes, arms }: Humanoid): Joint[] {
  const headShare = 1 - (chest ? SHARE.chest : 0) - (neck ? SHARE.neck : 0);
  const joints = [
    { bone: chest, share: SHARE.chest },
    { bone: neck, share: SHARE.neck },
    { bone: head, share: headShare },
    ...eyes.map((bone) => ({ bone, share: SHARE.eye })),
    // These take no share, but are listed so that what is done to them in each frame is undone.
    ...[jaw, ...arms.map(({ shoulder }) => shoulder)].map((bone) => ({ bone, share: 0 })),
  ];
  return joints.filter((joint): joint is Joint => joint.bone !== undefined);
}

/** A person: turned to the viewer, at ease, and breathing. It keeps its own size, which its springs are tuned for. */
export function humanoidCharacter(
  model: Object3D,
  meshes: readonly Mesh[],
  rig: Humanoid,
  own: Clips,
  hasMouth: boolean,
): Omit<Character, 'faceParts'> {
  const holder = new Group().add(model);
  faceViewer(holder, rig, undefined);
  const facing = isUpright(rig) ? rig.head.getWorldQuaternion(new Quaternion()) : undefined;
  if (facing && holdsArmsOut(holder, rig, undefined)) lowerArms(rig);

  const clips = { ...own };
  if (clips.idle && holdsArmsOut(holder, rig, clips.idle)) {
    clips.idle = clips.idle.duration > POSE_SECONDS ? withoutArms(clips.idle, rig) : undefined;
  }
  const idles = clips.idle !== undefined;
  if (idles) faceViewer(holder, rig, clips.idle);
  else {
    const gestures = gestureClips(rig);
    for (const state of STATES) clips[state] ??= gestures[state];
  }
  for (const { x, z } of samplePoses(holder, clips.idle, 1, () => placeOf(rig.head)))
    holder.position.set(-x, 0, -z);
  const [shots] = samplePoses(holder, clips.idle, 1, () => humanoidShots(meshes, rig));

  const breath = new Breath();
  return {
    root: new Group().add(holder),
    clips,
    shots: shots as Character['shots'],
    bodyShare: [0, 0.12, 0],
    joints: jointsOf(rig),
    steadied: idles && facing ? { head: rig.head, facing } : undefined,
    embellish(moment: Moment, { mouth }: Expression): void {
      const breathed = breath.advance(moment);
      bend(rig.chest, -BREATH_RADIANS.chest * breathed, 0, 0);
      for (const [at, { shoulder }] of rig.arms.entries())
        bend(shoulder, 0, 0, BREATH_RADIANS.shoulder * breathed * (at === 0 ? 1 : -1));
      // With no mouth to move it drops its jaw, and with no jaw it nods in time with the words.
      const nod = hasMouth || rig.jaw ? 0 : NOD_RADIANS * mouth;
      bend(rig.head, BREATH_RADIANS.chest * breathed - nod, 0, 0);
      if (!hasMouth) bend(rig.jaw, JAW_RADIANS * mouth, 0, 0);
    },
  };
}
