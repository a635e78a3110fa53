import type { Copy } from './copier.ts';
import type { Gpu } from './gpu.ts';
import { type Format, type Readable, type Shape, Texture } from './texture.ts';

/** A buffer that a pass can read while it draws its next contents. */
export class Feedback implements Readable {
  /** The latest contents. */
  texture: Texture;
  /** To be drawn to, and then swapped in. */
  next: Texture;
  isMipmapped = false;

  readonly #gpu: Gpu;

  constructor(gpu: Gpu, format: Format, shape: Shape = 'flat') {
    this.#gpu = gpu;
    this.texture = new Texture(gpu, format, shape);
    this.next = new Texture(gpu, format, shape);
  }

  swap(): void {
    const drawn = this.next;
    this.next = this.texture;
    this.texture = drawn;
    if (this.isMipmapped) drawn.mipmap();
  }

  /**
   * `copy` reads this buffer, and carries its contents over: stretched, or texel for texel from the
   * bottom left, which keeps the variables that a shader stores at fixed texels.
   */
  resize(width: number, height: number, copy?: Copy, fit: 'stretch' | 'texels' = 'stretch'): void {
    const old = this.texture;
    if (old.width === width && old.height === height) return;
    this.next.allocate(width, height);
    if (copy && old.width > 0) {
      this.next.aim();
      if (fit === 'texels') this.#gpu.setViewport(old.width, old.height);
      copy.draw();
    }
    this.swap();
    this.next.allocate(width, height);
  }
}
