import { MathUtils, type Vector3 } from 'three';
import type { Frame, SceneContext } from '../../render/scene.ts';
import type { Spot } from '../../render/spot.ts';
import { Corona } from './corona.ts';
import type { headlight } from './description.ts';
import vertexShader from './pool.vert.glsl';
import type { Reader } from './reader.ts';
import { RingMesh } from './ring-mesh.ts';
import { setShade } from './shade.ts';

/** Where the circle's rim lies, in half shades beyond its edge. */
const RIM = 0.45;
/**
 * Where the rings lie: across the half shade, and on through the spilled light. Each triangle costs software WebGL as
 * much as 200 pixels, so the circle has few.
 */
const CIRCLE = {
  penumbras: [-0.86, -0.5, -0.14, 0.22, RIM, 0.8],
  spills: [0.25, 1],
  spill: 0.04,
  spokesAQuarter: 8,
};
/** The rim's bright line and the streaks lie beyond this ring, and under this voice neither can be seen. */
const DETAIL = { fromRing: 3, leastVoice: 0.01 };
const BAND = {
  penumbras: [-1, -0.8, -0.55, -0.25, 0.08, 0.28, 0.66, 0.84, 1],
  spills: [0.15, 0.3, 0.5, 0.75, 1],
  spill: 0.2,
  spokesAQuarter: 1,
};
/** An edge that is harder than this would show the circle's corners, so it gets twice the spokes. */
const HARD_EDGE_PX = 24;
/** The glow reaches at least this far into the circle, in the screen's shorter sides. */
const LEAST_INWARD_GLOW = 0.025;
/** A soft edge starts inside the band. It is moved out by up to this much, to keep a single line clear. */
const BAND_MARGIN_PX = 4;
/** Far from the light, the shade is this much of the dimming that was chosen. */
const DEEPEST = 0.96;

/** Draws the two soft shapes: the circle and the band. */
export class Pools {
  readonly #context: SceneContext<typeof headlight>;
  readonly #corona: Corona;
  readonly #uniforms = {
    uPenumbra: { value: 0 },
    uSpill: { value: 0 },
    uSide: { value: 0 },
    uRim: { value: 0 },
    uFilament: { value: 0 },
    uRimInFilaments: { value: 0 },
  };
  readonly #circles: { soft: RingMesh; hard: RingMesh };
  readonly #band: RingMesh;

  constructor(context: SceneContext<typeof headlight>) {
    this.#context = context;
    this.#corona = new Corona(context.random);
    const uniforms = { ...this.#uniforms, ...this.#corona.uniforms };
    const ringsOf = ({ penumbras, spills }: typeof BAND): number => penumbras.length + spills.length;
    const circle = (spokes: number): RingMesh =>
      new RingMesh(
        context,
        ringsOf(CIRCLE),
        spokes,
        { vertexShader, uniforms, defines: { CORONA: true } },
        { DETAIL: true },
      );
    this.#circles = { soft: circle(CIRCLE.spokesAQuarter), hard: circle(2 * CIRCLE.spokesAQuarter) };
    this.#band = new RingMesh(context, ringsOf(BAND), BAND.spokesAQuarter, { vertexShader, uniforms });
  }

  drawCircle(spot: Pick<Spot, 'x' | 'y'>, frame: Frame): void {
    const { width, height } = frame;
    const { size, softness, rim } = this.#context.controls;
    const { uSide, uRim, uFilament, uRimInFilaments } = this.#uniforms;
    const side = Math.min(width, height);
    const radius = (size * side) / 2;
    const penumbra = this.#penumbraOf(radius);
    const isHard = penumbra < HARD_EDGE_PX;
    const mesh = this.#circles[isHard ? 'hard' : 'soft'];
    this.#layRings(mesh, CIRCLE, penumbra, 1, frame);
    uSide.value = side;
    uRim.value = penumbra * RIM;
    uFilament.value = side * MathUtils.lerp(0.003, 0.007, softness);
    uRimInFilaments.value = (radius + uRim.value) / uFilament.value;
    mesh.rings[0] = Math.min(mesh.rings[0] as number, -LEAST_INWARD_GLOW * side);
    this.#corona.update(frame, rim);
    const isSilent = this.#corona.uniforms.uVoice.value < DETAIL.leastVoice;
    mesh.detailFrom(isSilent ? mesh.rings.length - 1 : isHard ? 0 : DETAIL.fromRing);
    const [x, y] = [((1 + spot.x) * width) / 2, ((1 - spot.y) * height) / 2];
    mesh.draw({ x, y, halfX: 0, halfY: 0, radius }, frame);
  }

  drawBand({ band, isUpright, shade }: Reader, frame: Frame): void {
    const { width, height } = frame;
    const penumbra = this.#penumbraOf(band.height / 2);
    this.#layRings(this.#band, BAND, penumbra, shade, frame);
    const radius = band.height / 2 + Math.min(penumbra, BAND_MARGIN_PX);
    // Its round ends lie beyond the screen's.
    const shape = isUpright
      ? { x: band.middle, y: height / 2, halfX: 0, halfY: height, radius }
      : { x: width / 2, y: band.middle, halfX: width, halfY: 0, radius };
    this.#band.draw(shape, frame);
  }

  /** The half shade's width on each side of the edge. */
  #penumbraOf(radius: number): number {
    return radius * MathUtils.lerp(0.015, 0.62, this.#context.controls.softness);
  }

  #layRings(mesh: RingMesh, plan: typeof BAND, penumbra: number, shade: number, frame: Frame): void {
    const { controls, uniforms } = this.#context;
    const spill = plan.spill * Math.min(frame.width, frame.height);
    let ring = 0;
    for (const step of plan.penumbras) mesh.rings[ring++] = step * penumbra;
    for (const step of plan.spills) mesh.rings[ring++] = penumbra + step * spill;
    this.#uniforms.uPenumbra.value = penumbra;
    this.#uniforms.uSpill.value = penumbra + spill;
    const [colour, dimming] = [uniforms.cColor?.value as Vector3, DEEPEST * controls.dimming * shade];
    setShade(mesh, { colour, tone: frame.page.tone, dimming, wash: shade });
  }
}
