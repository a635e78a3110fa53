import { type BufferGeometry, InstancedMesh, type Material, Mesh } from 'three';
import type { Host } from './box-pass.ts';

/** Below this `frame.detail` the picture is too coarse to show a fine mesh. */
const FINE_FROM_DETAIL = 0.6;

type Shaper = (isFine: boolean) => BufferGeometry;

/** Meshes in two fineness levels. On software WebGL, small triangles cost more than the pixels they cover. */
export class DetailMeshes {
  readonly #host: Pick<Host, 'keep'>;
  readonly #meshes: Array<{ mesh: Mesh; fine: BufferGeometry; coarse: BufferGeometry }> = [];

  constructor(host: Pick<Host, 'keep'>) {
    this.#host = host;
  }

  mesh(shape: Shaper, material: Material): Mesh {
    return this.#add(shape, (fine) => new Mesh(fine, material));
  }

  instances(shape: Shaper, material: Material, count: number): InstancedMesh {
    return this.#add(shape, (fine) => new InstancedMesh(fine, material, count));
  }

  setDetail(detail: number): void {
    for (const { mesh, fine, coarse } of this.#meshes)
      mesh.geometry = detail < FINE_FROM_DETAIL ? coarse : fine;
  }

  #add<Made extends Mesh>(shape: Shaper, make: (fine: BufferGeometry) => Made): Made {
    const fine = this.#host.keep(shape(true));
    const mesh = make(fine);
    this.#meshes.push({ mesh, fine, coarse: this.#host.keep(shape(false)) });
    return mesh;
  }
}
