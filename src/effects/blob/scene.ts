import { BufferAttribute, BufferGeometry, Mesh, PerspectiveCamera } from 'three';
import { Inset, SOLID } from '../../render/inset.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import type { blob } from './description.ts';
import { DROP_DEFINES, Drop, RESTING_VOLUME } from './drop.ts';
import vertexShader from './drop.vert.glsl';
import finishShader from './finish.frag.glsl';
import { icosphere } from './icosphere.ts';
import { Listener } from './listener.ts';
import fragmentShader from './pearl.frag.glsl';

const SUBDIVISIONS = 4;

export function createScene(context: SceneContext<typeof blob>): Scene {
  const uRadius = { value: 1 };
  const inset = new Inset(context, { fragmentShader: finishShader, uniforms: { uRadius } });
  const drop = new Drop(context.random);
  const listener = new Listener();
  const material = context.shader({
    ...SOLID,
    vertexShader,
    fragmentShader,
    defines: DROP_DEFINES,
    uniforms: { uRadius, ...drop.uniforms },
  });
  const { directions, index } = icosphere(SUBDIVISIONS);
  const sphere = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(directions, 3))
    .setIndex(new BufferAttribute(index, 1));
  const mesh = context.keep(new Mesh(sphere, material));
  mesh.frustumCulled = false;
  const camera = new PerspectiveCamera(24, 1, 5, 13);
  camera.position.set(0, -0.08, 9);
  inset.precompile(mesh, camera);

  return {
    drawsOver: true,
    draw(frame: Frame): void {
      const { head, sound } = frame.signals;
      listener.hear(sound, frame.elapsed, context.controls);
      drop.shape(listener.strengths, frame.time, listener.volume);
      uRadius.value = Math.cbrt(listener.volume / RESTING_VOLUME);
      mesh.rotation.set(-0.5 * head.y, frame.time * 0.12 + 0.8 * head.x, 0);
      inset.place(frame, context.controls);
      inset.draw(mesh, camera);
    },
  };
}
