import {
  BufferAttribute,
  BufferGeometry,
  CircleGeometry,
  DoubleSide,
  Group,
  LessDepth,
  Mesh,
  PerspectiveCamera,
  PlaneGeometry,
} from 'three';
import { follow } from '../../maths/smoothing.ts';
import { DetailMeshes } from '../../render/detail-mesh.ts';
import { Inset, SOLID } from '../../render/inset.ts';
import { newSeed, seededRandom } from '../../render/random.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { selfPlaced } from '../../render/screen-pass.ts';
import type { portal } from './description.ts';
import landFragment from './land.frag.glsl';
import { landGeometry } from './land.ts';
import landVertex from './land.vert.glsl';
import lanternFragment from './lantern.frag.glsl';
import lanternVertex from './lantern.vert.glsl';
import skyFragment from './sky.frag.glsl';
import skyVertex from './sky.vert.glsl';
import waterFragment from './water.frag.glsl';
import waterVertex from './water.vert.glsl';
import windowShader from './window.frag.glsl';
import { lookThroughWindow } from './window-view.ts';

const LANTERNS = 44;
const SKY_SIDES = 12;
/** The sky reaches a little past the opening's soft edge. */
const SKY_OVERLAP = 1.02;
const CYCLE_SECONDS = 120;

/** A quad for each lantern, whose corners all hold its seed. Software WebGL would pay a draw call for each instance. */
function lanternGeometry(random: () => number): BufferGeometry {
  const seeds = Array.from({ length: LANTERNS }, () => [random(), random(), random()]);
  const corners = new Float32Array(seeds.flatMap((seed) => [seed, seed, seed, seed]).flat());
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(corners, 3))
    .setIndex(seeds.flatMap((_, lantern) => [0, 1, 2, 2, 1, 3].map((corner) => lantern * 4 + corner)));
}

export function createScene(context: SceneContext<typeof portal>): Scene {
  const { controls, random, shader } = context;
  const camera = new PerspectiveCamera();
  const uGlow = { value: 0 };
  const uCycle = { value: 0 };
  const uniforms = { uGlow, uCycle, uEye: { value: camera.position } };
  const inset = new Inset(context, { fragmentShader: windowShader, uniforms });

  const meshes = new DetailMeshes(context);
  const landSeed = newSeed(random);
  const land = meshes.instances(
    (isFine) => landGeometry(seededRandom(landSeed), isFine),
    // A pine's tiers overlap at one depth, and only the first of them need be shaded.
    shader({
      ...SOLID,
      depthFunc: LessDepth,
      side: DoubleSide,
      vertexShader: landVertex,
      fragmentShader: landFragment,
      uniforms,
    }),
    2,
  );
  const sky = new Mesh(
    new CircleGeometry(SKY_OVERLAP / Math.cos(Math.PI / SKY_SIDES), SKY_SIDES),
    shader({ ...SOLID, vertexShader: skyVertex, fragmentShader: skyFragment, uniforms }),
  );
  // Drawn after the land, it is shaded only where it shows.
  sky.renderOrder = 1;
  const water = new Mesh(
    new PlaneGeometry(),
    shader({ depthTest: true, vertexShader: waterVertex, fragmentShader: waterFragment, uniforms }),
  );
  const lanterns = new Mesh(
    lanternGeometry(random),
    shader({ depthTest: true, vertexShader: lanternVertex, fragmentShader: lanternFragment, uniforms }),
  );
  lanterns.renderOrder = 1;
  const world = context.keep(selfPlaced(new Group()).add(...[land, sky, water, lanterns].map(selfPlaced)));
  inset.precompile(world, camera);

  return {
    drawsOver: true,
    draw(frame: Frame): void {
      uGlow.value = follow(uGlow.value, frame.signals.sound.level, frame.elapsed, 0.06, 0.5);
      uCycle.value = (frame.time / CYCLE_SECONDS) % 1;
      meshes.setDetail(frame.detail);
      inset.place(frame, controls, controls.width);
      const { width, height } = inset.uBoxPx.value;
      lookThroughWindow(camera, frame.signals.head, width / Math.max(height, 1), controls.parallax);
      inset.draw(world, camera);
    },
  };
}
