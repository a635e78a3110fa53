import { type BufferGeometry, type Material, Mesh } from 'three';
import type { Host } from './box-pass.ts';

/** Below this `frame.detail` the picture is too coarse to show a fine mesh. */
const FINE_FROM_DETAIL = 0.6;

/** A mesh in two fineness levels. On software WebGL, small triangles cost more than the pixels they cover. */
export class DetailMesh extends Mesh {
  readonly #fine: BufferGeometry;
  readonly #coarse: BufferGeometry;

  constructor(host: Pick<Host, 'keep'>, fine: BufferGeometry, coarse: BufferGeometry, material: Material) {
    super(fine, material);
    this.#fine = host.keep(fine);
    this.#coarse = host.keep(coarse);
  }

  setDetail(detail: number): void {
    this.geometry = detail < FINE_FROM_DETAIL ? this.#coarse : this.#fine;
  }
}
