import {
  type BufferGeometry,
  CylinderGeometry,
  Group,
  type Material,
  Mesh,
  SphereGeometry,
  TorusGeometry,
  Vector2,
  Vector3,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Host } from '../../render/box-pass.ts';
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

/** A sphere squared off like a cushion. */
function headShell(): BufferGeometry {
  const shell = new SphereGeometry(1, 40, 26);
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

function ellipsoid(x: number, y: number, z: number, segments = 16): BufferGeometry {
  return new SphereGeometry(1, segments, Math.round(segments * 0.7)).scale(x, y, z);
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
  const painted = (...pieces: BufferGeometry[]): Mesh => new Mesh(mergeGeometries(pieces), paint);

  const antenna = joint(
    'antenna',
    0,
    0.86,
    painted(
      new CylinderGeometry(0.014, 0.022, 0.2, 8).translate(0, 0.1, 0),
      ellipsoid(0.07, 0.045, 0.07, 12),
    ),
    new Mesh(ellipsoid(0.075, 0.075, 0.075).translate(0, 0.24, 0), finish(FINISH.lamp)),
  );
  const shell = new Mesh(headShell(), finish(FINISH.head));
  shell.position.y = 0.4;
  const earphones = painted(
    ...[-1, 1].map((side) => ellipsoid(0.11, 0.2, 0.2, 18).translate(side * 0.62, 0.38, 0)),
  );
  const head = joint('head', 0, -0.14, shell, earphones, antenna);

  const trunk = new Mesh(ellipsoid(0.36, 0.36, 0.31, 28), finish(FINISH.body));
  trunk.position.y = -0.5;
  const scarf = painted(
    new TorusGeometry(0.235, 0.075, 10, 24).rotateX(Math.PI / 2 + 0.14).translate(0, -0.24, 0.01),
    ellipsoid(0.065, 0.14, 0.035, 12).rotateZ(0.3).rotateX(-0.25).translate(0.19, -0.4, 0.28),
  );
  const arm = (name: string, side: number): Group =>
    joint(name, side * 0.37, -0.35, painted(ellipsoid(0.095, 0.185, 0.105).translate(0, -0.19, 0)));
  const body = joint('body', 0, 0, head, trunk, scarf, arm('leftArm', -1), arm('rightArm', 1));
  const root = host.keep(joint('robot', 0, 0, body, face));

  return {
    root,
    head,
    clips: robotClips(),
    embellish({ time, delta, elapsed, signals }: Frame, voice: number): void {
      const sinceBlink = (time + 1) % BLINK.everySeconds;
      // A slowed or halted clock would hold the eyes shut.
      const blinking = sinceBlink < BLINK.lastsSeconds && delta > elapsed / 2;
      uBlink.value = blinking ? Math.sin((sinceBlink / BLINK.lastsSeconds) * Math.PI) : 0;
      uVoice.value = voice;
      uGaze.value.set(signals.head.x * 0.5 + signals.head.yaw, signals.head.y * 0.6).clampScalar(-1, 1);
    },
  };
}
