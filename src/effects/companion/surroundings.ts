import { type IUniform, Mesh, PlaneGeometry, Vector2, Vector4 } from 'three';
import { clamp } from '../../maths/smoothing.ts';
import type { Host } from '../../render/box-pass.ts';
import { flatPass } from '../../render/flat-pass.ts';
import vertexShader from '../../render/glsl/box.vert.glsl';
import type { Box } from '../../render/placement.ts';
import shadowShader from './shadow.frag.glsl';
import snoresShader from './snores.frag.glsl';

/** As shares of the character's box. The shadow's proportions are in shadow.glsl too. */
const SHADOW = { width: 0.7, height: 0.119 };
const SNORES = { x: 0.66, y: 0.67, side: 0.3 };
const FADE = { side: 0.035, bust: 0.14 };
const SNORE_SECONDS = 4.5;

function patch(host: Host, fragmentShader: string, uniforms: Record<string, IUniform>): () => void {
  return flatPass(
    host,
    new Mesh(new PlaneGeometry(), host.shader({ vertexShader, fragmentShader, uniforms })),
  );
}

/** What goes with any character: its box and how it fades there, its shadow, and its snores. */
export class Surroundings {
  /** For the shader that lays the character on the canvas. The shadow's strip has no size where there is no floor. */
  readonly uniforms = {
    uBoxPx: { value: new Vector4() },
    uShadowPx: { value: new Vector4() },
    uEdgeSteepness: { value: new Vector2() },
  };
  readonly #host: Host;
  readonly #snores = { uBoxPx: { value: new Vector4() }, uAsleep: { value: 0 }, uSnore: { value: 0 } };
  readonly #drawSnores: () => void;

  constructor(host: Host) {
    this.#host = host;
    this.#drawSnores = patch(host, snoresShader, this.#snores);
  }

  /** For a character that does not draw its own shadow. The result draws it. */
  shadowPass(): () => void {
    return patch(this.#host, shadowShader, { uBoxPx: this.uniforms.uShadowPx });
  }

  /** `box` is in CSS pixels. `floor` is its height in the box, from 0 to 1, where the shot shows it. */
  place({ x, y, width, height }: Box, pixelRatio: number, floor: number | undefined): void {
    const { uBoxPx, uShadowPx, uEdgeSteepness } = this.uniforms;
    const boxPx = uBoxPx.value.set(x, y, width, height).multiplyScalar(pixelRatio).round();
    const side = boxPx.w;
    // A bust is cut cleanly by the screen's bottom edge, and fades out where it is lifted off that edge.
    const bottomFade = floor === undefined ? clamp(y / height, 1e-4, FADE.bust) : FADE.side;
    uEdgeSteepness.value.set(1 / FADE.side, 1 / bottomFade);
    if (floor === undefined || floor <= 0) uShadowPx.value.setScalar(0);
    else {
      const [left, bottom] = [(1 - SHADOW.width) / 2, floor - SHADOW.height / 2];
      uShadowPx.value.set(
        boxPx.x + left * side,
        boxPx.y + bottom * side,
        SHADOW.width * side,
        SHADOW.height * side,
      );
    }
  }

  /** `asleep` is from 0 to 1, and `delta` is a step of the character's own clock. */
  snore(asleep: number, delta: number): void {
    const { uAsleep, uSnore } = this.#snores;
    uAsleep.value = asleep;
    uSnore.value = (uSnore.value + delta / SNORE_SECONDS) % 1;
  }

  drawSnores(): void {
    if (this.#snores.uAsleep.value < 0.01) return;
    const { x, y, height } = this.uniforms.uBoxPx.value;
    const side = SNORES.side * height;
    this.#snores.uBoxPx.value.set(x + SNORES.x * height, y + SNORES.y * height, side, side);
    this.#drawSnores();
  }
}
