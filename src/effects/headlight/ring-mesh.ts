import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Mesh,
  NoBlending,
  type ShaderMaterialParameters,
  Vector4,
} from 'three';
import type { Host } from '../../render/box-pass.ts';
import { flatPass } from '../../render/flat-pass.ts';
import type { Frame } from '../../render/scene.ts';
import fragmentShader from './light.frag.glsl';

/** The inside of the innermost ring is cleared as a box, whose corners must stay within the outermost. */
const MOST_INSIDE = 0.68;

/** A box with round corners, in CSS pixels. A circle has no straight sides. */
export interface Rounded {
  /** Its middle, from the screen's top left. */
  x: number;
  y: number;
  /** Half the length of its straight sides. */
  halfX: number;
  halfY: number;
  radius: number;
}

/** A corner's position is its angle in turns, its ring, and its quarter. */
function ringsOfQuads(rings: number, spokesAQuarter: number): BufferGeometry {
  const spokes = [0, 1, 2, 3].flatMap((quarter) =>
    Array.from(
      { length: spokesAQuarter + 1 },
      (_, spoke) => [(quarter + spoke / spokesAQuarter) / 4, quarter] as const,
    ),
  );
  const columns = [...spokes, [1, 0] as const];
  const corners: number[] = [];
  const indices: number[] = [];
  for (let ring = 0; ring < rings; ring++) {
    columns.forEach(([turns, quarter], index) => {
      const here = corners.push(turns, ring, quarter) / 3 - 1;
      const inner = here - columns.length;
      if (ring > 0 && index > 0) indices.push(inner - 1, here - 1, here, inner - 1, here, inner);
    });
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(corners), 3))
    .setIndex(indices);
}

/**
 * A light whose colour changes only near its edge. That part is a mesh of rings, coloured at its corners. All within
 * and beyond it is flat, and is cleared to its colour, which costs a twentieth of drawing it.
 */
export class RingMesh {
  /** Premultiplied. */
  readonly inside = new Vector4();
  readonly outside = new Vector4();
  /** Distances from the light's edge, outwards, in CSS pixels and in any order. */
  readonly rings: Float32Array;
  readonly #host: Host;
  readonly #shape = new Vector4();
  readonly #radius = { value: 0 };
  readonly #geometry: BufferGeometry;
  readonly #draw: () => void;

  /** `detail` holds further defines, for rings that need a dearer shader than the rest. */
  constructor(
    host: Host,
    rings: number,
    spokesAQuarter: number,
    parameters: ShaderMaterialParameters,
    detail?: Record<string, boolean>,
  ) {
    this.#host = host;
    this.rings = new Float32Array(rings);
    const uniforms = {
      ...parameters.uniforms,
      uRings: { value: this.rings },
      uShape: { value: this.#shape },
      uRadius: this.#radius,
      uInside: { value: this.inside },
      uOutside: { value: this.outside },
    };
    const materials = [{}, ...(detail ? [detail] : [])].map((more) =>
      host.shader({
        ...parameters,
        fragmentShader,
        uniforms,
        defines: { ...parameters.defines, ...more, RINGS: rings },
        blending: NoBlending,
        side: DoubleSide,
        forceSinglePass: true,
      }),
    );
    this.#geometry = ringsOfQuads(rings, spokesAQuarter);
    this.detailFrom(rings - 1);
    this.#draw = flatPass(host, new Mesh(this.#geometry, materials));
  }

  /** The rings from this one outwards are drawn in detail. From the last, none is. */
  detailFrom(ring: number): void {
    const geometry = this.#geometry;
    const all = geometry.index?.count ?? 0;
    const plain = (all / (this.rings.length - 1)) * ring;
    geometry.clearGroups();
    if (plain > 0) geometry.addGroup(0, plain, 0);
    if (plain < all) geometry.addGroup(plain, all - plain, 1);
  }

  draw({ x, y, halfX, halfY, radius }: Readonly<Rounded>, { height, pixelRatio }: Frame): void {
    const { rings } = this;
    rings.sort();
    rings[0] = Math.min(rings[0] as number, MOST_INSIDE * (radius + (rings.at(-1) as number)) - radius);
    for (let ring = 0; ring < rings.length; ring++) rings[ring] = Math.max(-radius, rings[ring] as number);
    this.#shape.set(x, height - y, halfX, halfY);
    this.#radius.value = radius;

    const { renderer } = this.#host;
    const gl = renderer.getContext() as WebGL2RenderingContext;
    const reach = radius + rings[0] + 1 / pixelRatio;
    gl.clearBufferfv(gl.COLOR, 0, this.outside.toArray());
    renderer.setScissor(
      x - halfX - reach,
      height - y - halfY - reach,
      2 * (halfX + reach),
      2 * (halfY + reach),
    );
    renderer.setScissorTest(true);
    gl.clearBufferfv(gl.COLOR, 0, this.inside.toArray());
    renderer.setScissorTest(false);
    this.#draw();
  }
}
