import {
  type Camera,
  type Object3D,
  type ShaderMaterialParameters,
  Vector2,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { BoxPass, type Host } from './box-pass.ts';
import { type Box, type Placement, place } from './placement.ts';
import { type Frame, LEAST_DETAIL } from './scene.ts';

const SAMPLES = 4;
/** The target grows in steps, so that a size bound to a signal does not reallocate it every frame. */
const SIZE_STEP_PX = 32;

/** Options for `context.shader` that make an opaque, depth-tested material. */
export const SOLID = { transparent: false, depthTest: true, depthWrite: true } as const;

/** Draws or compiles with a target set, leaving the renderer's own as it was. three compiles a material apart for targets. */
export function withTarget<Result>(
  renderer: WebGLRenderer,
  target: WebGLRenderTarget,
  act: () => Result,
): Result {
  const previous = renderer.getRenderTarget();
  renderer.setRenderTarget(target);
  const result = act();
  renderer.setRenderTarget(previous);
  return result;
}

/** Clears a target and draws into it. */
export function drawInto(
  renderer: WebGLRenderer,
  target: WebGLRenderTarget,
  object: Object3D,
  camera: Camera,
): void {
  withTarget(renderer, target, () => {
    renderer.clear();
    renderer.render(object, camera);
  });
}

function stepUp(pixels: number): number {
  return Math.max(1, Math.ceil(pixels / SIZE_STEP_PX)) * SIZE_STEP_PX;
}

/**
 * Draws a 3D scene antialiased into a placement box. The canvas has no multisampling, so the scene goes
 * to a target the size of the box, and a finishing shader (see glsl/inset.glsl) lays it on the canvas.
 */
export class Inset {
  readonly #host: Host;
  readonly #edges: 'adaptive' | 'smooth';
  readonly #box: Box = { x: 0, y: 0, width: 1, height: 1 };
  readonly #target = new WebGLRenderTarget(1, 1, { samples: SAMPLES, resolveDepthBuffer: false });
  readonly #targetPx = new Vector2();
  readonly #finish: BoxPass;

  /** Multisampling can be half of a frame's cost, so at the least detail it is given up, unless `edges` says otherwise. */
  constructor(host: Host, finish: ShaderMaterialParameters, edges: 'adaptive' | 'smooth' = 'adaptive') {
    this.#host = host;
    this.#edges = edges;
    host.keep(this.#target);
    this.#finish = this.otherFinish(finish);
  }

  /** A finish to give to `draw` now and then. Software WebGL runs both sides of an `if`, so a dear branch is kept apart. */
  otherFinish(finish: ShaderMaterialParameters): BoxPass {
    const picture = { uPicture: { value: this.#target.texture }, uPicturePx: { value: this.#targetPx } };
    return new BoxPass(this.#host, { ...finish, uniforms: { ...finish.uniforms, ...picture } });
  }

  get uBoxPx(): BoxPass['uBoxPx'] {
    return this.#finish.uBoxPx;
  }

  precompile(object: Object3D, camera: Camera): void {
    this.within(() => this.#host.precompile(object, camera));
  }

  /** Draws or compiles for the inset's own target. */
  within<Result>(act: () => Result): Result {
    return withTarget(this.#host.renderer, this.#target, act);
  }

  /** In place of `draw`: lays the last picture on the canvas again. The box must still be of the same size. */
  repeat(): void {
    this.#finish.draw();
  }

  /** Call before `draw`. `aspect` is the box's width over its height. */
  place(frame: Frame, placement: Placement, aspect = 1): void {
    this.#finish.moveTo(place(this.#box, placement, frame, aspect), frame);
    const { width, height } = this.uBoxPx.value;
    const samples = frame.detail > LEAST_DETAIL || this.#edges === 'smooth' ? SAMPLES : 0;
    if (samples !== this.#target.samples) Object.assign(this.#target, { samples }).dispose();
    this.#targetPx.set(stepUp(width), stepUp(height));
    this.#target.setSize(this.#targetPx.x, this.#targetPx.y);
    this.#target.viewport.set(0, 0, width, height);
  }

  draw(object: Object3D, camera: Camera, finish: BoxPass = this.#finish): void {
    drawInto(this.#host.renderer, this.#target, object, camera);
    finish.uBoxPx.value.copy(this.uBoxPx.value);
    finish.draw();
  }
}
