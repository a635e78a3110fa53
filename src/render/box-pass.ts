import { Mesh, PlaneGeometry, type ShaderMaterialParameters, Vector4 } from 'three';
import vertexShader from './glsl/box.vert.glsl';
import type { Box } from './placement.ts';
import type { Frame, SceneContext } from './scene.ts';
import { DEPTHLESS, flatCamera, selfPlaced } from './screen-pass.ts';

export type Host = Pick<SceneContext, 'renderer' | 'keep' | 'shader' | 'precompile'>;

/** A fragment shader over one box of the screen, with `varying vec2 vUv` and `uniform vec4 uBoxPx`. */
export class BoxPass {
  /** The box in whole canvas pixels: x, y, width, height. */
  readonly uBoxPx = { value: new Vector4() };
  readonly #host: Host;
  readonly #quad: Mesh;

  constructor(host: Host, parameters: ShaderMaterialParameters) {
    const uniforms = { ...parameters.uniforms, uBoxPx: this.uBoxPx };
    this.#host = host;
    this.#quad = host.keep(
      new Mesh(new PlaneGeometry(), host.shader({ ...DEPTHLESS, ...parameters, vertexShader, uniforms })),
    );
    host.precompile(selfPlaced(this.#quad), flatCamera);
  }

  moveTo({ x, y, width, height }: Box, { pixelRatio }: Frame): void {
    this.uBoxPx.value.set(x, y, width, height).multiplyScalar(pixelRatio).round();
  }

  draw(): void {
    this.#host.renderer.render(this.#quad, flatCamera);
  }
}
