import { type IUniform, NoBlending, type Texture, WebGLRenderTarget } from 'three';
import type { Host } from '../../render/box-pass.ts';
import { withTarget } from '../../render/inset.ts';
import { screenPass } from '../../render/screen-pass.ts';
import fragmentShader from './arms.frag.glsl';

/** Texels to a canvas pixel, so that the sheet is still sharp when it is turned and the bass swells it. */
const FINENESS = 1.4;
const LARGEST_PX = 2048;
/** A size that is bound to a signal may range this far before the sheet is painted again. */
const SLACK = { smaller: 0.6, larger: 1.2 };

/** The glowing gas. It turns as one, so it is painted once on a face-on sheet, which the gas shader lays on the disc. */
export class Arms {
  readonly #sheet = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  readonly #paint: () => void;
  #paintedAs = '';

  constructor(host: Host, uniforms: Record<string, IUniform>, defines: Record<string, number>) {
    const { draw } = withTarget(host.renderer, host.keep(this.#sheet), () =>
      screenPass(host, { fragmentShader, uniforms, defines, blending: NoBlending }),
    );
    this.#paint = (): void => withTarget(host.renderer, this.#sheet, draw);
  }

  get texture(): Texture {
    return this.#sheet.texture;
  }

  /** `widthPx` is the disc's on the canvas. `look` is any text that changes when its shape or colours do. */
  keepUp(widthPx: number, look: string): void {
    const sidePx = Math.min(Math.ceil(widthPx * FINENESS), LARGEST_PX);
    const growth = sidePx / this.#sheet.width;
    if (look === this.#paintedAs && growth > SLACK.smaller && growth < SLACK.larger) return;
    this.#paintedAs = look;
    this.#sheet.setSize(sidePx, sidePx);
    this.#paint();
  }
}
