import {
  type BufferGeometry,
  CylinderGeometry,
  Group,
  type Material,
  type Mesh,
  SphereGeometry,
  TorusGeometry,
  Vector2,
  Vector3,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Host } from '../../render/box-pass.ts';
import { DetailMeshes } from '../../render/detail-mesh.ts';
import vertexShader from '../../render/glsl/solid.vert.glsl';
import { SOLID } from '../../render/inset.ts';
import type { Frame } from '../../render/scene.ts';
import type { Character } from './character.ts';
import fragmentShader from './robot.frag.glsl';
import { robotClips } from './robot-clips.ts';

/** As in robot.frag.glsl. */
const FINISH = { head: 0, body: 1, paint: 2, lamp: 3 };
const BLINK = { everySeconds: 3.7, lastsSeconds: 0.2 };
/** Half the head's width, height and depth. */
const HEAD = new Vector3(0.62, 0.47, 0.46);
const HEAD_SQUARENESS = 2.7;
/** A factor on each part's segments. */
const FINENESS = { fine: 1, coarse: 0.55 };

/** A sphere squared off like a cushion. */
function headShell(fineness: number): BufferGeometry {
  const shell = ellipsoid(1, 1, 1, 40 * fineness);
  const { position, normal } = shell.attributes;
  const point = new Vector3();
  const slope = (value: number): number => Math.sign(value) * Math.abs(value) ** (HEAD_SQUARENESS - 1);
  for (let at = 0; position && normal && at < position.count; at++) {
    const { x, y, z } = point.fromBufferAttribute(position, at);
    const reach = (x * slope(x) + y * slope(y) + z * slope(z)) ** (-1 / HEAD_SQUARENESS);
    position.setXYZ(at, x * reach * HEAD.x, y * reach * HEAD.y, z * reach * HEAD.z);
    point.set(slope(x), slope(y), slope(z)).divide(HEAD).normalize();
    normal.setXYZ(at, point.x, point.y, point.z);
  }
  return shell;
}

function ellipsoid(x: number, y: number, z: number, segments: number): BufferGeometry {
  return new SphereGeometry(1, Math.round(segments), Math.round(segments * 0.7)).scale(x, y, z);
}

function joint(name: string, x: number, y: number, ...parts: Array<Mesh | Group>): Group {
  const group = new Group();
  for (const part of parts) group.add(part);
  group.name = name;
  group.position.set(x, y, 0);
  return group;
}

/** The default character: a hovering robot with a screen for a face, earphones, a scarf and a lamp. */
export function buildRobot(host: Host): Character {
  // The clips animate this node's position, which the face reads as its expression.
  const face = joint('face', 0, 0);
  const uVoice = { value: 0 };
  const uBlink = { value: 0 };
  const uGaze = { value: new Vector2() };
  const uniforms = { uVoice, uBlink, uGaze, uExpression: { value: face.position } };
  const finish = (kind: number): Material =>
    host.shader({
      ...SOLID,
      vertexShader,
      fragmentShader,
      uniforms: { ...uniforms, uFinish: { value: kind } },
    });
  const paint = finish(FINISH.paint);
  const meshes = new DetailMeshes(host);
  const part = (material: Material, pieces: (fineness: number) => BufferGeometry[]): Mesh =>
    meshes.mesh((isFine) => mergeGeometries(pieces(isFine ? FINENESS.fine : FINENESS.coarse)), material);

  const stalk = part(paint, (fineness) => [
    new CylinderGeometry(0.014, 0.022, 0.2, 8).translate(0, 0.1, 0),
    ellipsoid(0.07, 0.045, 0.07, 12 * fineness),
  ]);
  const lamp = part(finish(FINISH.lamp), (fineness) => [
    ellipsoid(0.075, 0.075, 0.075, 16 * fineness).translate(0, 0.24, 0),
  ]);
  const shell = part(finish(FINISH.head), (fineness) => [headShell(fineness)]);
  shell.position.y = 0.4;
  const earphones = part(paint, (fineness) =>
    [-1, 1].map((side) => ellipsoid(0.11, 0.2, 0.2, 18 * fineness).translate(side * 0.62, 0.38, 0)),
  );
  const head = joint('head', 0, -0.14, shell, earphones, joint('antenna', 0, 0.86, stalk, lamp));

  const trunk = part(finish(FINISH.body), (fineness) => [ellipsoid(0.36, 0.36, 0.31, 28 * fineness)]);
  trunk.position.y = -0.5;
  const scarf = part(paint, (fineness) => [
    new TorusGeometry(0.235, 0.075, Math.round(10 * fineness), Math.round(24 * fineness))
      .rotateX(Math.PI / 2 + 0.14)
      .translate(0, -0.24, 0.01),
    ellipsoid(0.065, 0.14, 0.035, 12 * fineness)
      .rotateZ(0.3)
      .rotateX(-0.25)
      .translate(0.19, -0.4, 0.28),
  ]);
  const armPieces = (fineness: number): BufferGeometry[] => [
    ellipsoid(0.095, 0.185, 0.105, 16 * fineness).translate(0, -0.19, 0),
  ];
  const arm = (name: string, side: number): Group => joint(name, side * 0.37, -0.35, part(paint, armPieces));
  const body = joint('body', 0, 0, head, trunk, scarf, arm('leftArm', -1), arm('rightArm', 1));
  const root = host.keep(joint('robot', 0, 0, body, face));

  return {
    root,
    head,
    clips: robotClips(),
    embellish({ time, delta, elapsed, detail, signals }: Frame, voice: number): void {
      meshes.setDetail(detail);
      const sinceBlink = (time + 1) % BLINK.everySeconds;
      // A slowed or halted clock would hold the eyes shut.
      const blinking = sinceBlink < BLINK.lastsSeconds && delta > elapsed / 2;
      uBlink.value = blinking ? Math.sin((sinceBlink / BLINK.lastsSeconds) * Math.PI) : 0;
      uVoice.value = voice;
      uGaze.value.set(signals.head.x * 0.5 + signals.head.yaw, signals.head.y * 0.6).clampScalar(-1, 1);
    },
  };
}
