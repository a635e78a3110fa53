import {
  CustomBlending,
  MaxEquation,
  type Mesh,
  OneFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  type Points,
  type ShaderMaterialParameters,
  Sphere,
} from 'three';
import type { SceneContext } from './scene.ts';
import { DEPTHLESS, flatCamera, selfPlaced } from './screen-pass.ts';

/** Lights add up towards white, and colour never passes alpha. */
export const ADD_LIGHT: ShaderMaterialParameters = {
  blending: CustomBlending,
  blendSrc: OneFactor,
  blendDst: OneMinusSrcColorFactor,
  blendSrcAlpha: OneFactor,
  blendDstAlpha: OneMinusSrcAlphaFactor,
};

/** The brighter light wins, so a glow is even however its pieces overlap. */
export const KEEP_BRIGHTEST: ShaderMaterialParameters = {
  blending: CustomBlending,
  blendEquation: MaxEquation,
};

/** Keeps and compiles an object whose shader places its own vertices, where there is no depth buffer. The result draws it. */
export function flatPass(
  context: Pick<SceneContext, 'renderer' | 'keep' | 'precompile'>,
  object: Mesh | Points,
): () => void {
  // To sort the object, three would read every vertex for bounds that mean nothing here.
  object.geometry.boundingSphere = new Sphere();
  Object.assign(object.material, DEPTHLESS);
  context.precompile(context.keep(selfPlaced(object)), flatCamera);
  return (): void => context.renderer.render(object, flatCamera);
}
