import { Mesh, PlaneGeometry, type ShaderMaterialParameters, Vector2, Vector4 } from 'three';
import type { Host } from '../../render/box-pass.ts';
import vertexShader from '../../render/glsl/box.vert.glsl';
import type { Box } from '../../render/placement.ts';
import { selfPlaced } from '../../render/screen-pass.ts';
import shadowShader from './shadow.frag.glsl';
import snoresShader from './snores.frag.glsl';

/** As shares of the character's box. The shadow's proportions are in shadow.frag.glsl too. */
const SHADOW = { width: 0.7, height: 0.119 };
const SNORES: Box = { x: 0.66, y: 0.67, width: 0.3, height: 0.3 };
const FADE = { side: 0.035, bust: 0.14 };
const SNORE_SECONDS = 4.5;

/** A shader over a part of the character's box. */
class Patch {
  readonly mesh: Mesh;
  readonly #uBoxPx = { value: new Vector4() };

  constructor(host: Host, { fragmentShader, uniforms }: ShaderMaterialParameters, renderOrder: number) {
    const material = host.shader({
      vertexShader,
      fragmentShader,
      uniforms: { ...uniforms, uBoxPx: this.#uBoxPx },
    });
    this.mesh = host.keep(selfPlaced(new Mesh(new PlaneGeometry(), material)));
    this.mesh.renderOrder = renderOrder;
  }

  moveTo({ x, y, width, height }: Box, within: Vector4): void {
    const side = within.height;
    this.#uBoxPx.value.set(within.x + x * side, within.y + y * side, width * side, height * side);
  }
}

/** What goes with any character: its box and how it fades there, its shadow, and its snores. */
export class Surroundings {
  /** For the shader that lays the character on the canvas. See box-edges.glsl. */
  readonly uniforms = { uBoxPx: { value: new Vector4() }, uEdgeSteepness: { value: new Vector2() } };
  /** The first is drawn under the character, and the second over it. */
  readonly meshes: [shadow: Mesh, snores: Mesh];
  readonly #sleep = { uAsleep: { value: 0 }, uSnore: { value: 0 } };
  readonly #shadowBox: Box = { x: (1 - SHADOW.width) / 2, y: 0, ...SHADOW };
  readonly #shadow: Patch;
  readonly #snores: Patch;

  constructor(host: Host) {
    this.#shadow = new Patch(host, { fragmentShader: shadowShader }, -1);
    this.#snores = new Patch(host, { fragmentShader: snoresShader, uniforms: this.#sleep }, 1);
    this.meshes = [this.#shadow.mesh, this.#snores.mesh];
  }

  /** `box` is in CSS pixels. `floor` is its height in the box, from 0 to 1, where the shot shows it. */
  place({ x, y, width, height }: Box, pixelRatio: number, floor: number | undefined): void {
    const boxPx = this.uniforms.uBoxPx.value.set(x, y, width, height).multiplyScalar(pixelRatio).round();
    // A bust is cut cleanly by the screen's bottom edge, and fades out where it is lifted off that edge.
    const bottomFade = floor === undefined ? Math.min(Math.max(y / height, 1e-4), FADE.bust) : FADE.side;
    this.uniforms.uEdgeSteepness.value.set(1 / FADE.side, 1 / bottomFade);
    this.#shadow.mesh.visible = floor !== undefined && floor > 0;
    this.#shadowBox.y = (floor ?? 0) - SHADOW.height / 2;
    this.#shadow.moveTo(this.#shadowBox, boxPx);
    this.#snores.moveTo(SNORES, boxPx);
  }

  /** `asleep` is from 0 to 1, and `delta` is a step of the character's own clock. */
  snore(asleep: number, delta: number): void {
    const { uAsleep, uSnore } = this.#sleep;
    uAsleep.value = asleep;
    uSnore.value = (uSnore.value + delta / SNORE_SECONDS) % 1;
    this.#snores.mesh.visible = asleep > 0.01;
  }
}
