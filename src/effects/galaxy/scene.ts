import {
  BufferAttribute,
  BufferGeometry,
  CircleGeometry,
  DoubleSide,
  Euler,
  MathUtils,
  Matrix3,
  Matrix4,
  Mesh,
  Points,
  Vector3,
} from 'three';
import { follow } from '../../maths/smoothing.ts';
import { ADD_LIGHT, flatPass } from '../../render/flat-pass.ts';
import { noiseTexture } from '../../render/noise-texture.ts';
import { place } from '../../render/placement.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { Arms } from './arms.ts';
import type { galaxy } from './description.ts';
import { Dust } from './dust.ts';
import gasFragment from './gas.frag.glsl';
import gasVertex from './gas.vert.glsl';
import starFragment from './star.frag.glsl';
import starVertex from './star.vert.glsl';

const STARS = 100_000;
/** The faintest of them lie flat in the disc (see dust.ts); the rest have their own height. */
const DUST_STARS = 94_000;
/** In the galaxy's radii. */
const DISC_REACH = 1.1;
const DISC_SIDES = 12;
/** How often the arms turn in a cycle. */
const PATTERN_TURNS = 24;
const DEFINES = { DISC_REACH, PATTERN_TURNS, DUST_SHARE: DUST_STARS / STARS };
const ASPECT = 1.3;
/** At full spin. Every orbit closes a whole number of times in a cycle, so the clock can wrap unseen. */
const CYCLE_SECONDS = 2400;
const LEAN_RADIANS = 0.42;
const ORBIT_RADIANS = { across: 0.6, up: 0.36 };
const SWELL = 0.13;
const BULGE_SHARE = 0.14;

/** A star's position is its orbit's radius, its starting angle in turns, and its height above the disc. */
function scatterStars(count: number, random: () => number): BufferGeometry {
  const orbits = new Float32Array(count * 3);
  for (let index = 0; index < orbits.length; index += 3) {
    const inBulge = random() < BULGE_SHARE;
    const spread = random();
    const radius = inBulge ? 0.3 * spread : 0.08 + 0.64 * spread + 0.34 * spread ** 5;
    const thickness = inBulge ? 0.42 * Math.sqrt(0.09 - radius * radius) : 0.03;
    const height = random() * 2 - 1;
    orbits[index] = radius;
    orbits[index + 1] = random();
    orbits[index + 2] = height * Math.abs(height) * thickness;
  }
  return new BufferGeometry().setAttribute('position', new BufferAttribute(orbits, 3));
}

export function createScene(context: SceneContext<typeof galaxy>): Scene {
  const { controls } = context;
  const uniforms = {
    uView: { value: new Matrix3() },
    uDisc: { value: new Vector3() },
    uCycle: { value: 0 },
    uSwell: { value: 0 },
    uShare: { value: 1 },
    uNoise: { value: context.keep(noiseTexture(context)) },
  };
  const dust = new Dust(context, scatterStars(DUST_STARS, context.random), uniforms, DEFINES);
  const arms = new Arms(context, uniforms, DEFINES);
  const gas = context.shader({
    vertexShader: gasVertex,
    fragmentShader: gasFragment,
    defines: DEFINES,
    uniforms: {
      ...uniforms,
      uArms: { value: arms.texture },
      uDust: { value: dust.texture },
      uDustChannels: { value: dust.channels },
    },
    side: DoubleSide,
  });
  const light = context.shader({
    vertexShader: starVertex,
    fragmentShader: starFragment,
    defines: DEFINES,
    uniforms,
    ...ADD_LIGHT,
  });
  const stars = scatterStars(STARS - DUST_STARS, context.random);
  const disc = new CircleGeometry(DISC_REACH / Math.cos(Math.PI / DISC_SIDES), DISC_SIDES);
  const drawGas = flatPass(context, new Mesh(disc, gas));
  const drawStars = flatPass(context, new Points(stars, light));
  const box = { x: 0, y: 0, width: 0, height: 0 };
  const angles = new Euler(0, 0, 0, 'YZX');
  const [rotation, turning] = [new Matrix4(), new Matrix4()];

  return {
    drawsOver: true,
    draw(frame: Frame): void {
      const { head, sound } = frame.signals;
      const { uSwell, uCycle, uShare } = uniforms;
      uSwell.value = follow(uSwell.value, sound.bass, frame.elapsed, frame.reducedMotion ? 0.6 : 0.07, 0.45);
      uCycle.value = (uCycle.value + (frame.delta * controls.spin) / CYCLE_SECONDS) % 1;

      const tilt = MathUtils.degToRad(controls.tilt) - head.y * ORBIT_RADIANS.up;
      angles.set(-Math.min(tilt, 1.3), -head.x * ORBIT_RADIANS.across, LEAN_RADIANS);
      turning.makeRotationZ(2 * Math.PI * PATTERN_TURNS * uCycle.value);
      uniforms.uView.value.setFromMatrix4(rotation.makeRotationFromEuler(angles).multiply(turning));
      place(box, controls, frame, ASPECT);
      const restingRadiusPx = box.width * 0.46;
      const radiusPx = restingRadiusPx * (1 + SWELL * uSwell.value) * 2 ** (-0.2 * head.distance);
      uniforms.uDisc.value.set(box.x + box.width / 2, box.y + box.height / 2, radiusPx);

      // Points are nearly all of the cost, so they thin out faster than the detail falls.
      uShare.value = frame.detail ** 1.5;
      stars.setDrawRange(0, Math.round((STARS - DUST_STARS) * uShare.value));
      const sheetRadiusPx = restingRadiusPx * frame.pixelRatio;
      arms.keepUp(2 * DISC_REACH * sheetRadiusPx, controls.arms + controls.core + controls.rim);
      dust.draw(sheetRadiusPx, DISC_REACH, uShare.value);
      drawGas();
      drawStars();
    },
  };
}
