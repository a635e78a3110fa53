import type { Copier, Copy } from '../gpu/copier.ts';
import { EXACT, type Gpu } from '../gpu/gpu.ts';
import { type Readable, Texture } from '../gpu/texture.ts';

export interface ViewOptions {
  /** True puts the top row at v = 1. */
  flip: boolean;
  srgb?: boolean;
  /** Pans slowly, so that a shader that looks for motion finds some. */
  drifts?: boolean;
  /** True if it is to be shown at another size than the source's. */
  isResized?: boolean;
  isMipmapped?: boolean;
}

const DRIFTING_ZOOM = 0.82;

/** A picture from the stock, turned the right way up and cropped to fill a size. */
export class View implements Readable {
  readonly texture: Texture;
  readonly #source: Texture;
  readonly #copy: Copy;
  readonly #options: ViewOptions;

  constructor(gpu: Gpu, copier: Copier, source: Texture, options: ViewOptions) {
    const isResized = options.drifts || options.isResized;
    this.texture = new Texture(gpu, options.srgb ? 'half' : 'byte');
    this.#source = isResized ? source.mipmap() : source;
    this.#copy = copier(source, isResized ? { filter: 'mipmap', wrap: 'clamp' } : EXACT, options.srgb);
    this.#options = options;
  }

  /** Draws only if something has changed. */
  update(seconds: number, width = this.#source.width, height = this.#source.height): void {
    const { texture } = this;
    const { flip, drifts, isMipmapped } = this.#options;
    if (texture.width !== width || texture.height !== height) texture.allocate(width, height);
    else if (!drifts) return;
    const widerBy = width / height / (this.#source.width / this.#source.height);
    const zoom = drifts ? DRIFTING_ZOOM : 1;
    const across = Math.min(1, widerBy) * zoom;
    const down = Math.min(1, 1 / widerBy) * zoom;
    const top = (1 - down) * (drifts ? 0.5 + 0.5 * Math.sin(seconds * 0.37) : 0.5);
    const { window } = this.#copy;
    window[0] = across;
    window[1] = flip ? -down : down;
    window[2] = (1 - across) * (drifts ? 0.5 + 0.5 * Math.sin(seconds * 0.5) : 0.5);
    window[3] = flip ? top + down : top;
    texture.aim();
    this.#copy.draw();
    if (isMipmapped) texture.mipmap();
  }
}
