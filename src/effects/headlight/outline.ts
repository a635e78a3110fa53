import { MathUtils, type Vector3 } from 'three';
import type { Frame, SceneContext } from '../../render/scene.ts';
import type { headlight } from './description.ts';
import type { Fitter } from './fitter.ts';
import vertexShader from './outline.vert.glsl';
import { RingMesh } from './ring-mesh.ts';
import { setShade } from './shade.ts';

/** How far beyond the edge the shade is whole: round a block, and round a pool where there is none. */
const FEATHER_PX = { block: 4, pool: 36 };
/** The rings of the fine line, in CSS pixels from the edge, and those of the shade, in feathers. */
const LINE_RINGS_PX = [-0.9, 0, 1, 1.9];
const SHADE_RINGS = [-1, -0.55, 0.6, 1];
const SPOKES_A_QUARTER = 8;
/** The text round the block is there to be read too, so it gets only this much of the dimming. */
const DIMMING = 0.85;
/** A tint would change a picture's colours, so it is fainter than the circle's. */
const WASH = 0.35;

/** Draws the light that fits. */
export class Outline {
  readonly #context: SceneContext<typeof headlight>;
  readonly #uniforms = { uFeather: { value: 0 }, uEdge: { value: 0 }, uLine: { value: 0 } };
  readonly #mesh: RingMesh;

  constructor(context: SceneContext<typeof headlight>) {
    this.#context = context;
    const rings = LINE_RINGS_PX.length + SHADE_RINGS.length;
    this.#mesh = new RingMesh(context, rings, SPOKES_A_QUARTER, { vertexShader, uniforms: this.#uniforms });
  }

  draw({ light, shade }: Fitter, frame: Frame): void {
    const { controls, uniforms } = this.#context;
    const { x, y, width, height, cornerRadius, edge } = light;
    const feather = MathUtils.lerp(FEATHER_PX.pool, FEATHER_PX.block, edge);
    this.#mesh.rings.set([...LINE_RINGS_PX, ...SHADE_RINGS.map((step) => step * feather)]);
    this.#uniforms.uFeather.value = feather;
    this.#uniforms.uEdge.value = edge;
    this.#uniforms.uLine.value = edge * edge * shade;
    const [colour, dimming] = [uniforms.cColor?.value as Vector3, DIMMING * controls.dimming * shade];
    setShade(this.#mesh, { colour, tone: frame.page.tone, dimming, wash: WASH * shade });
    const radius = Math.min(cornerRadius, width / 2, height / 2);
    const [halfX, halfY] = [width / 2 - radius, height / 2 - radius];
    this.#mesh.draw({ x: x + width / 2, y: y + height / 2, halfX, halfY, radius }, frame);
  }
}
