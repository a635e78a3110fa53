import {
  AdditiveBlending,
  type BufferGeometry,
  type IUniform,
  Points,
  type Texture,
  Vector4,
  WebGLRenderTarget,
} from 'three';
import type { Host } from '../../render/box-pass.ts';
import { flatPass } from '../../render/flat-pass.ts';
import { withTarget } from '../../render/inset.ts';
import vertexShader from './dust.vert.glsl';
import fragmentShader from './star.frag.glsl';

const CHANNELS = 4;
/** One channel is always being drawn, so the stars are shared among the others. */
const GROUPS = CHANNELS - 1;
const FRAMES_TO_A_GROUP = 4;
const PARTS = GROUPS * FRAMES_TO_A_GROUP;
/** The sheet grows in steps, so that a size bound to a signal does not reallocate it every frame. */
const SIZE_STEP_PX = 64;
const LARGEST_PX = 2048;

/**
 * The faint stars, which are most of them. Points cost by their number, and against the arms these move a small
 * fraction of a pixel in a frame. So three channels of a face-on sheet each hold a third of them, while the stalest
 * third is redrawn in the fourth, a part in each frame. The gas shader lays the whole sheet on the disc, so the
 * arms' turning and the head still move them all at once.
 */
export class Dust {
  /** 1 for each channel that is to be shown. */
  readonly channels = new Vector4();
  readonly #host: Host;
  readonly #stars: BufferGeometry;
  readonly #sheet = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  readonly #uSheetRadius = { value: 0 };
  readonly #drawStars: () => void;
  #partsDrawn = 0;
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
    const parts = drawnAs === this.#drawnAs ? 1 : PARTS;
    if (parts === PARTS) this.#partsDrawn = 0;
    this.#drawnAs = drawnAs;
    withTarget(this.#host.renderer, this.#sheet, () => {
      for (let drawn = 0; drawn < parts; drawn++) this.#drawNextPart(share);
    });
    this.channels.setScalar(1).setComponent(this.#hiddenChannel, 0);
  }

  get #hiddenChannel(): number {
    return Math.floor(this.#partsDrawn / FRAMES_TO_A_GROUP) % CHANNELS;
  }

  #drawNextPart(share: number): void {
    const { renderer } = this.#host;
    const gl = renderer.getContext();
    const channel = this.#hiddenChannel;
    const part = this.#partsDrawn++ % PARTS;
    const count = this.#stars.getAttribute('position').count / PARTS;
    this.#stars.setDrawRange(Math.floor(part * count), Math.ceil(count * share));
    // three masks all channels or none, and never looks at what was set behind its back.
    renderer.state.buffers.color.setMask(true);
    gl.colorMask(channel === 0, channel === 1, channel === 2, channel === 3);
    if (part % FRAMES_TO_A_GROUP === 0) renderer.clearColor();
    this.#drawStars();
    gl.colorMask(true, true, true, true);
  }
}
