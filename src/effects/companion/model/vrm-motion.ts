import { MToonMaterial, type VRM } from '@pixiv/three-vrm';
import { type Material, Object3D } from 'three';
import type { Moment, Shot } from '../character.ts';

/** Springs overshoot wildly on a long step, so a slow frame takes several short ones. */
const SPRING = { longestStepSeconds: 1 / 40, mostSteps: 3, settlingSteps: 20 };

/** All that a VRM does by its own rules: its eyes, constraints, hair and cloth, and its materials. Call it once posed. */
export function vrmMotion(vrm: VRM, materials: ReadonlySet<Material>, bust: Shot): (moment: Moment) => void {
  const { lookAt, nodeConstraintManager: constraints, springBoneManager: springs } = vrm;
  const toons = [...materials].filter((material) => material instanceof MToonMaterial);
  if (lookAt) {
    lookAt.target = new Object3D();
    lookAt.target.position.set(0, bust.centreY + 0.3 * bust.reach, 10 * bust.reach);
  }
  let isSettled = false;
  return ({ elapsed, delta }: Moment): void => {
    lookAt?.update(elapsed);
    constraints?.update();
    if (springs && !isSettled) {
      // Hair would otherwise swing in from where it hung in the file's own pose.
      vrm.scene.updateWorldMatrix(true, true);
      springs.reset();
      for (let step = 0; step < SPRING.settlingSteps; step++) springs.update(SPRING.longestStepSeconds);
      isSettled = true;
    }
    const steps = Math.min(Math.ceil(elapsed / SPRING.longestStepSeconds), SPRING.mostSteps);
    for (let step = 0; step < steps; step++)
      springs?.update(Math.min(elapsed / steps, SPRING.longestStepSeconds));
    for (const material of toons) material.update(delta);
  };
}
