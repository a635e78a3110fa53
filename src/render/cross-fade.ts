import {
  ConstantAlphaFactor,
  CustomBlending,
  FramebufferTexture,
  OneMinusConstantAlphaFactor,
  ShaderMaterial,
  type WebGLRenderer,
} from 'three';
import fragmentShader from './glsl/copy.frag.glsl';
import vertexShader from './glsl/screen.vert.glsl';
import { flatCamera, screenTriangle } from './screen-pass.ts';

/**
 * Mixes two pictures that were each drawn straight to the canvas. Drawing them to render targets
 * instead would change three's colour handling, and compile every material a second time.
 */
export class CrossFade {
  readonly #renderer: WebGLRenderer;
  readonly #outgoing: { value: FramebufferTexture | null } = { value: null };
  readonly #material = new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms: { uPicture: this.#outgoing },
    depthTest: false,
    blending: CustomBlending,
    blendSrc: ConstantAlphaFactor,
    blendDst: OneMinusConstantAlphaFactor,
  });
  readonly #mesh = screenTriangle(this.#material);

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
  }

  /** Remembers what is on the canvas. */
  capture(): void {
    const { width, height } = this.#renderer.domElement;
    const held = this.#outgoing.value?.image;
    if (held?.width !== width || held.height !== height) this.release();
    this.#outgoing.value ??= new FramebufferTexture(width, height);
    this.#renderer.copyFramebufferToTexture(this.#outgoing.value);
  }

  /** Mixes the remembered picture into the canvas. */
  mix(outgoingShare: number): void {
    this.#material.blendAlpha = outgoingShare;
    this.#renderer.render(this.#mesh, flatCamera);
  }

  /** Gives back the GPU memory until the next fade. */
  release(): void {
    this.#outgoing.value?.dispose();
    this.#outgoing.value = null;
    this.#mesh.geometry.dispose();
  }
}
