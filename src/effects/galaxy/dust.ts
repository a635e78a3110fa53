import {
  AdditiveBlending,
  type BufferGeometry,
  type IUniform,
  Points,
  type Texture,
  WebGLRenderTarget,
} from 'three';
import type { Host } from '../../render/box-pass.ts';
import { flatPass } from '../../render/flat-pass.ts';
import { withTarget } from '../../render/inset.ts';
import vertexShader from './dust.vert.glsl';
import fragmentShader from './star.frag.glsl';

const CHANNELS = 4;
/** The sheet grows in steps, so that a size bound to a signal does not reallocate it every frame. */
const SIZE_STEP_PX = 64;
const LARGEST_PX = 2048;

/**
 * The faint stars, which are most of them. Points cost by their number, and these move a fraction of a
 * pixel in a frame. So each channel of a face-on sheet holds a quarter of them, and a frame redraws one
 * channel. The gas shader lays the whole sheet on the disc, so the head still moves them all at once.
 */
export class Dust {
  readonly #host: Host;
  readonly #stars: BufferGeometry;
  readonly #sheet = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  readonly #uSheetRadius = { value: 0 };
  readonly #drawStars: () => void;
  #channel = 0;
  #drawnAs = '';

  constructor(
    host: Host,
    stars: BufferGeometry,
    uniforms: Record<string, IUniform>,
    defines: Record<string, number>,
  ) {
    this.#host = host;
    this.#stars = stars;
    const material = host.shader({
      vertexShader,
      fragmentShader,
      defines,
      uniforms: { ...uniforms, uSheetRadius: this.#uSheetRadius },
      blending: AdditiveBlending,
    });
    this.#drawStars = withTarget(host.renderer, host.keep(this.#sheet), () =>
      flatPass(host, new Points(stars, material)),
    );
  }

  get texture(): Texture {
    return this.#sheet.texture;
  }

  /** `reach` is how far the sheet goes, in radii of `radiusPx` canvas pixels; `share` is that of the stars to show. */
  draw(radiusPx: number, reach: number, share: number): void {
    const sidePx = Math.min(Math.ceil((2 * reach * radiusPx) / SIZE_STEP_PX) * SIZE_STEP_PX, LARGEST_PX);
    this.#sheet.setSize(sidePx, sidePx);
    this.#uSheetRadius.value = sidePx / 2 / reach;
    const drawnAs = `${sidePx} ${share}`;
    const channels = drawnAs === this.#drawnAs ? 1 : CHANNELS;
    this.#drawnAs = drawnAs;
    withTarget(this.#host.renderer, this.#sheet, () => {
      for (let drawn = 0; drawn < channels; drawn++) this.#drawNextChannel(share);
    });
  }

  #drawNextChannel(share: number): void {
    const { renderer } = this.#host;
    const gl = renderer.getContext();
    const channel = this.#channel;
    const count = this.#stars.getAttribute('position').count / CHANNELS;
    this.#channel = (channel + 1) % CHANNELS;
    this.#stars.setDrawRange(channel * count, Math.round(count * share));
    // three masks all channels or none, and never looks at what was set behind its back.
    renderer.state.buffers.color.setMask(true);
    gl.colorMask(channel === 0, channel === 1, channel === 2, channel === 3);
    renderer.clearColor();
    this.#drawStars();
    gl.colorMask(true, true, true, true);
  }
}
