import {
  BufferAttribute,
  BufferGeometry,
  type Material,
  Mesh,
  type Object3D,
  OrthographicCamera,
  type ShaderMaterial,
  type ShaderMaterialParameters,
} from 'three';
import screenVertex from './glsl/screen.vert.glsl';
import type { SceneContext } from './scene.ts';

/** Spares three the matrices and the culling of an object whose shader places its own vertices. */
export function selfPlaced<Placed extends Object3D>(object: Placed): Placed {
  return Object.assign(object, {
    frustumCulled: false,
    matrixAutoUpdate: false,
    matrixWorldAutoUpdate: false,
  });
}

/**
 * For a material that is drawn where there is no depth buffer, as on the canvas. These do nothing there, and three
 * turns both back on after each render, so leaving them on spares four calls.
 */
export const DEPTHLESS = { depthTest: true, depthWrite: true } as const;

export const flatCamera = selfPlaced(new OrthographicCamera());

/** One triangle that covers the viewport. */
export function screenTriangle(material: Material): Mesh {
  const corners = new BufferAttribute(Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0), 3);
  return selfPlaced(new Mesh(new BufferGeometry().setAttribute('position', corners), material));
}

export interface ScreenPass {
  material: ShaderMaterial;
  draw(): void;
}

/** A fragment shader over the whole viewport, with `varying vec2 vUv`. */
export function screenPass(
  context: Pick<SceneContext, 'renderer' | 'keep' | 'shader' | 'precompile'>,
  parameters: ShaderMaterialParameters,
): ScreenPass {
  const material = context.shader({ vertexShader: screenVertex, ...parameters });
  const mesh = context.keep(screenTriangle(material));
  context.precompile(mesh, flatCamera);
  return { material, draw: (): void => context.renderer.render(mesh, flatCamera) };
}
