import {
  BufferAttribute,
  BufferGeometry,
  type Material,
  Mesh,
  OrthographicCamera,
  type ShaderMaterial,
  type ShaderMaterialParameters,
} from 'three';
import screenVertex from './glsl/screen.vert.glsl';
import type { SceneContext } from './scene.ts';

/** For shaders that place their own vertices. */
export const flatCamera = new OrthographicCamera();

/** One triangle that covers the viewport. */
export function screenTriangle(material: Material): Mesh {
  const corners = new BufferAttribute(Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0), 3);
  const mesh = new Mesh(new BufferGeometry().setAttribute('position', corners), material);
  mesh.frustumCulled = false;
  return mesh;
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
