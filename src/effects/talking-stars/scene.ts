import { BufferAttribute, BufferGeometry, Group, Mesh, NoBlending, Points, WebGLRenderTarget } from 'three';
import { follow } from '../../maths/smoothing.ts';
import { pageClearing } from '../../render/clearing.ts';
import copyFragment from '../../render/glsl/copy.frag.glsl';
import { withTarget } from '../../render/inset.ts';
import { noiseTexture } from '../../render/noise-texture.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { DEPTHLESS, flatCamera, selfPlaced } from '../../render/screen-pass.ts';
import { AUDIO_WIDTH } from '../../signals/signals.ts';
import backdropVertex from './backdrop.vert.glsl';
import type { talkingStars } from './description.ts';
import nebulaShader from './nebula.frag.glsl';
import nebulaVertex from './nebula.vert.glsl';
import starFragment from './star.frag.glsl';
import starVertex from './star.vert.glsl';

const MOST_STARS = 2600;
/** The gas is soft and the stars are sharp, so only the stars are drawn at the canvas's resolution. */
const GAS_SCALE = 0.25;
/** Texels to a CSS pixel. Below this its filaments would break up. */
const LEAST_GAS_RATIO = 0.25;
/** The gas is soft and slow, so on a 60 Hz display it is painted in every other frame. */
const GAS_EVERY_SECONDS = 0.03;
const ATTACK_SECONDS = 0.08;
const RELEASE_SECONDS = 0.9;
const PITCHES = 32;
const OCTAVES = 7.3;
/** The spectrum's bins that the stars listen to, from about 70 Hz to 11 kHz, spaced as the ear hears them. */
const BINS = Array.from({ length: PITCHES }, (_, pitch) =>
  Math.floor(AUDIO_WIDTH * 2 ** ((pitch / PITCHES - 1) * OCTAVES)),
);

/** Each star's position is (x, y, nearness) and its traits are (magnitude, hue, pitch), all 0 to 1. */
function scatterStars(random: () => number): BufferGeometry {
  const attribute = (): BufferAttribute =>
    new BufferAttribute(Float32Array.from({ length: MOST_STARS * 3 }, random), 3);
  return new BufferGeometry().setAttribute('position', attribute()).setAttribute('traits', attribute());
}

/** The screen less a box: four outer corners, and four inner ones, marked by z, which surround.glsl places. */
function surround(): BufferGeometry {
  const corners = [0, 1].flatMap((isInner) => [
    -1,
    -1,
    isInner,
    1,
    -1,
    isInner,
    1,
    1,
    isInner,
    -1,
    1,
    isInner,
  ]);
  const sides = [0, 1, 2, 3].flatMap((from) => {
    const to = (from + 1) % 4;
    return [from, to, to + 4, from, to + 4, from + 4];
  });
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(corners), 3))
    .setIndex(sides);
}

export function createScene(context: SceneContext<typeof talkingStars>): Scene {
  const uAfterglow = { value: 0 };
  const uSpeaking = { value: 0 };
  const uNoise = { value: context.keep(noiseTexture(context)) };
  const uPitches = { value: new Float32Array(PITCHES) };
  const clearing = pageClearing(context);
  const uniforms = { uAfterglow, uSpeaking, uPitches, uNoise, ...clearing.uniforms };
  const { renderer } = context;
  const gas = context.keep(new WebGLRenderTarget(1, 1, { depthBuffer: false }));
  const round = surround();
  const cloud = (vertexShader: string, fragmentShader: string): Mesh => {
    const parameters = {
      ...DEPTHLESS,
      vertexShader,
      fragmentShader,
      blending: NoBlending,
      transparent: false,
    };
    const material = context.shader({
      ...parameters,
      uniforms: { ...uniforms, uPicture: { value: gas.texture } },
    });
    return selfPlaced(new Mesh(round, material));
  };
  const [nebula, backdrop] = [cloud(nebulaVertex, nebulaShader), cloud(backdropVertex, copyFragment)];
  withTarget(renderer, gas, () => context.precompile(nebula, flatCamera));
  const material = context.shader({
    ...DEPTHLESS,
    vertexShader: starVertex,
    fragmentShader: starFragment,
    uniforms,
    defines: { PITCHES },
  });
  const stars = selfPlaced(new Points(scatterStars(context.random), material));
  const sky = context.keep(selfPlaced(new Group()).add(backdrop, stars));
  context.precompile(sky, flatCamera);
  let gasAgeSeconds = 0;

  return {
    draw(frame: Frame): void {
      const { elapsed, width, height, pixelRatio } = frame;
      const { sound } = frame.signals;
      clearing.follow(frame);
      uAfterglow.value = follow(uAfterglow.value, sound.average, elapsed, ATTACK_SECONDS, RELEASE_SECONDS);
      uSpeaking.value = follow(uSpeaking.value, sound.level, elapsed, ATTACK_SECONDS, RELEASE_SECONDS);
      for (let pitch = 0; pitch < PITCHES; pitch++)
        uPitches.value[pitch] = (sound.rows[BINS[pitch] ?? 0] ?? 0) / 255;
      stars.geometry.setDrawRange(0, Math.round(MOST_STARS * context.controls.stars));
      const gasRatio = Math.max(pixelRatio * GAS_SCALE, LEAST_GAS_RATIO);
      const [gasWidth, gasHeight] = [Math.ceil(width * gasRatio), Math.ceil(height * gasRatio)];
      gasAgeSeconds += elapsed;
      if (gasAgeSeconds > GAS_EVERY_SECONDS || gasWidth !== gas.width || gasHeight !== gas.height) {
        gasAgeSeconds = 0;
        gas.setSize(gasWidth, gasHeight);
        withTarget(renderer, gas, () => renderer.render(nebula, flatCamera));
      }
      renderer.render(sky, flatCamera);
    },
  };
}
