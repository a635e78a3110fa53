import { Group, Vector2, Vector4 } from 'three';
import type { Host } from '../../render/box-pass.ts';
import { DetailMeshes } from '../../render/detail-mesh.ts';
import { selfPlaced } from '../../render/screen-pass.ts';
import { type Character, figureShots, type Moment } from './character.ts';
import { type Expression, FACE_PARTS } from './expression.ts';
import fragmentShader from './robot.frag.glsl';
import vertexShader from './robot.vert.glsl';
import { robotClips } from './robot-clips.ts';
import { CARRIERS, robotGeometry } from './robot-parts.ts';
import type { Surroundings } from './surroundings.ts';

const FINENESS = { fine: 1.25, coarse: 0.6 };
/** Up to this many canvas pixels across, the coarse mesh looks as round as the fine one. */
const COARSE_UP_TO_PX = 480;

function joint(name: string, x: number, y: number, z = 0): Group {
  const group = new Group();
  group.name = name;
  group.position.set(x, y, z);
  // three would work out Euler angles at every change of the turn, and nothing reads them.
  group.quaternion._onChange(() => {});
  return group;
}

/**
 * The default character: a hovering robot with a screen for a face, earphones, a scarf and a lamp.
 * `boxUniforms` place it on the canvas.
 */
export function buildRobot(host: Host, boxUniforms: Surroundings['uniforms']): Character {
  // The clips animate this node's position, which the face reads as its expression.
  const face = joint('face', 0, 0);
  const head = joint('head', 0, -0.14).add(joint('antenna', 0, 0.86));
  const body = joint('body', 0, 0).add(
    head,
    joint('leftArm', -0.37, -0.35),
    joint('rightArm', 0.37, -0.35),
    joint('scarf', 0, -0.24, 0.01).rotateX(0.14),
    joint('scarfEnd', 0.19, -0.4, 0.28).rotateX(-0.25).rotateZ(0.3),
  );
  // The joints have nothing to draw, so the renderer need not look through them.
  body.visible = false;
  const uVoice = { value: 0 };
  const uFace = { value: new Vector4() };
  const uGaze = { value: new Vector2() };
  const uCarriers = { value: CARRIERS.map((name) => body.getObjectByName(name)?.matrixWorld) };
  const uniforms = { ...boxUniforms, uVoice, uFace, uGaze, uCarriers, uExpression: { value: face.position } };
  const meshes = new DetailMeshes(host);
  const mesh = meshes.mesh(
    (isFine) => robotGeometry(isFine ? FINENESS.fine : FINENESS.coarse),
    host.shader({ vertexShader, fragmentShader, uniforms }),
  );

  return {
    root: new Group().add(body, face, selfPlaced(mesh)),
    clips: robotClips(),
    shots: { ...figureShots(2), bust: { centreY: 0.32, reach: 0.92 } },
    bodyShare: [0.15, 0.3, 0.15],
    joints: [{ bone: head, share: 1 }],
    faceParts: FACE_PARTS,
    embellish(
      { detail, signals, controls }: Moment,
      { mouth, smile, brows, blink, voice }: Expression,
    ): void {
      const { x, y, yaw, pitch } = signals.head;
      const isSmall = controls.framing !== 'bust' && boxUniforms.uBoxPx.value.height <= COARSE_UP_TO_PX;
      meshes.setDetail(isSmall ? 0 : detail);
      uFace.value.set(mouth, smile, brows, blink);
      uVoice.value = voice;
      uGaze.value.set(x * 0.5 + yaw, y * 0.6 + pitch).clampScalar(-1, 1);
    },
  };
}
