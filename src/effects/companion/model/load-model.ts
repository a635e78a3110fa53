import { type VRM, VRMUtils } from '@pixiv/three-vrm';
import { type AnimationClip, Group, type Material, Mesh, type Object3D, SkinnedMesh, Sphere } from 'three';
import { giveWay } from '../../../platform/next-task.ts';
import type { Host } from '../../../render/box-pass.ts';
import { type Character, type Clips, type Moment, STATES } from '../character.ts';
import { type Expression, FACE_PARTS } from '../expression.ts';
import { replaceBareSkin } from './bare-skin.ts';
import { chooseClips, clipNames } from './clips.ts';
import { ModelFace } from './face.ts';
import { figureCharacter } from './figure.ts';
import { readGlb, refuseModel } from './glb.ts';
import { humanoidCharacter } from './humanoid.ts';
import { lightMaterials } from './lighting.ts';
import { loadGltf } from './load-gltf.ts';
import { descendantsOf, type Rig, rigByNames, rigOfVrm } from './rig.ts';
import { rigByShape } from './rig-by-shape.ts';
import { isHumanoid } from './stance.ts';
import { lowerStatueArms } from './statue.ts';
import { trimDocument } from './trim.ts';
import { vrmMotion } from './vrm-motion.ts';

function findRig(model: Object3D, idle: AnimationClip | undefined): Rig {
  const named = rigByNames(model);
  return isHumanoid(model, named, idle) ? named : (rigByShape(model, idle) ?? named);
}

async function buildModel(host: Host, bytes: Uint8Array, choice: Uint8Array | undefined): Promise<Character> {
  const glb = readGlb(bytes);
  const chosen = chooseClips(clipNames(glb.document), choice);
  trimDocument(glb.document, Object.values(chosen));
  await giveWay();
  const { scene = new Group(), animations, userData } = await loadGltf(host, glb);
  host.keep(scene);
  const clips: Clips = {};
  for (const state of STATES) clips[state] = animations.find(({ name }) => name === chosen[state]);

  await giveWay();
  const vrm: VRM | undefined = userData.vrm;
  if (vrm) {
    // VRM exporters repeat vertices and skeletons for each part, and every copy costs time in each frame.
    VRMUtils.removeUnnecessaryVertices(scene);
    await giveWay();
    VRMUtils.combineSkeletons(scene);
    vrm.humanoid.normalizedHumanBonesRoot.removeFromParent();
  }
  const objects = descendantsOf(scene);
  const meshes = objects.filter((object): object is Mesh => object instanceof Mesh);
  for (const mesh of meshes) {
    mesh.frustumCulled = false;
    // three would otherwise skin every vertex in script, to sort the mesh by depth.
    if (mesh instanceof SkinnedMesh) mesh.boundingSphere = mesh.geometry.boundingSphere ?? new Sphere();
  }
  // Lines and points have no surface to light.
  for (const object of objects)
    if ('material' in object && !(object instanceof Mesh)) object.layers.disableAll();

  await giveWay();
  const face = new ModelFace(meshes, vrm?.expressionManager);
  const rig = vrm ? rigOfVrm(vrm.humanoid) : findRig(scene, clips.idle);
  const isPosable = isHumanoid(scene, rig, clips.idle);
  const isStatue =
    !isPosable && animations.length === 0 && !meshes.some((mesh) => mesh instanceof SkinnedMesh);
  scene.updateMatrixWorld(true);
  const isPerson = isPosable || (isStatue && (await lowerStatueArms(meshes)));
  const paintSkin = isPerson ? replaceBareSkin(meshes, isPosable ? rig.head : undefined) : undefined;
  const character = isPosable
    ? humanoidCharacter(scene, meshes, rig, clips, face.has('mouth'))
    : figureCharacter(scene, meshes, rig.head, clips, face.has('mouth'));
  await giveWay();
  const materials = new Set<Material>(meshes.flatMap(({ material }) => material));
  const moveVrm = vrm && vrmMotion(vrm, materials, character.shots.bust);
  return {
    ...character,
    // One with no mouth still nods, or drops its jaw.
    faceParts: FACE_PARTS.filter((part) => part === 'mouth' || face.has(part)),
    lights: lightMaterials(host, materials),
    embellish(moment: Moment, expression: Expression): void {
      character.embellish(moment, expression);
      face.show(expression);
      moveVrm?.(moment);
      paintSkin?.(moment.controls.paint);
    },
  };
}

/** The user's own character, from a .glb or a .vrm with nothing left compressed, and their choice of its clips. */
export function loadModel(host: Host, bytes: Uint8Array, choice: Uint8Array | undefined): Promise<Character> {
  return buildModel(host, bytes, choice).catch(refuseModel);
}
