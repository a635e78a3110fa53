import { Group, type Mesh, type Object3D, Vector3 } from 'three';
import { type Character, type Clips, figureShots, type Moment } from '../character.ts';
import type { Expression } from '../expression.ts';
import { boundsOf } from './measure.ts';
import { samplePoses } from './poses.ts';

const VOICE_STRETCH = 0.05;

/** Any model that is not a humanoid, fitted in its idle pose, which may differ from its bind pose. */
export function figureCharacter(
  model: Object3D,
  meshes: readonly Mesh[],
  head: Object3D | undefined,
  clips: Clips,
  hasMouth: boolean,
): Omit<Character, 'faceParts'> {
  const bounds = samplePoses(model, clips.idle, 1, () => boundsOf(meshes)).reduce((all, one) =>
    all.union(one),
  );
  const size = bounds.getSize(new Vector3());
  const scale = 2 / Math.max(size.x, size.y, size.z);
  const fitted = new Group().add(model);
  fitted.scale.setScalar(scale);
  bounds.getCenter(fitted.position).setY(bounds.min.y).multiplyScalar(-scale);
  const root = new Group().add(fitted);
  root.position.y = -1;
  return {
    root,
    clips,
    shots: figureShots(Math.max(size.y * scale, 1)),
    bodyShare: head ? [0.15, 0.3, 0.15] : [0.6, 1, 0.6],
    joints: head ? [{ bone: head, share: 1 }] : [],
    embellish(_moment: Moment, { mouth }: Expression): void {
      // With no mouth and no clip for talking, it still shows the voice.
      if (!hasMouth && !clips.talking) root.scale.setY(1 + VOICE_STRETCH * mouth);
    },
  };
}
