import { Vector2 } from 'three';
import { clamp } from '../../maths/smoothing.ts';
import { BoxPass, type Host } from '../../render/box-pass.ts';
import type { Frame } from '../../render/scene.ts';
import arrowFragment from './arrow.frag.glsl';
import type { Fitter } from './fitter.ts';
import type { Reader } from './reader.ts';
import signFragment from './sign.frag.glsl';

/** In CSS pixels: the side of each one's box, and how far its middle is from the screen's edge or from the text. */
const ARROW = { side: 48, inset: 22 };
const SIGN = { side: 32, inset: 13, fromText: 18 };
const PIN_OUT_PX = 4;

/** What is drawn beside the light: the arrows at the edges that scroll, the sign in the band's margin, and the pin. */
export class Signs {
  readonly #arrowUniforms = { uDirection: { value: new Vector2() }, uLit: { value: 0 } };
  readonly #signUniforms = { uPointing: { value: new Vector2() }, uSign: { value: 0 }, uPin: { value: 0 } };
  readonly #arrow: BoxPass;
  readonly #sign: BoxPass;

  constructor(host: Host) {
    this.#arrow = new BoxPass(host, { fragmentShader: arrowFragment, uniforms: this.#arrowUniforms });
    this.#sign = new BoxPass(host, { fragmentShader: signFragment, uniforms: this.#signUniforms });
  }

  /** On the corner of the light that fits, or on a pool's rim. */
  drawPin({ light, pin }: Fitter, frame: Frame): void {
    if (pin === 0) return;
    const { side, inset } = SIGN;
    const inCorner = Math.min(light.cornerRadius, light.width / 2, light.height / 2) * (1 - Math.SQRT1_2);
    const x = clamp(light.x + light.width - inCorner + PIN_OUT_PX, inset, frame.width - inset);
    const y = clamp(light.y + inCorner - PIN_OUT_PX, inset, frame.height - inset);
    this.#signUniforms.uSign.value = pin;
    this.#signUniforms.uPin.value = 1;
    this.#sign.moveTo({ x: x - side / 2, y: frame.height - y - side / 2, width: side, height: side }, frame);
    this.#sign.draw();
  }

  draw(reader: Reader, frame: Frame): void {
    const { isUpright, scrolling } = reader;
    const [size, length] = isUpright ? [frame.width, frame.height] : [frame.height, frame.width];
    const drawAt = (pass: BoxPass, side: number, across: number, along: number): void => {
      const [x, y] = isUpright ? [across, along] : [along, across];
      pass.moveTo({ x: x - side / 2, y: frame.height - y - side / 2, width: side, height: side }, frame);
      pass.draw();
    };
    for (const edge of [1, -1]) {
      if (!reader.hasEdges && scrolling !== edge) continue;
      this.#arrowUniforms.uDirection.value.set(isUpright ? edge : 0, isUpright ? 0 : -edge);
      this.#arrowUniforms.uLit.value = Number(scrolling === edge);
      drawAt(this.#arrow, ARROW.side, edge > 0 ? size - ARROW.inset : ARROW.inset, length / 2);
    }
    if (reader.sign === 0) return;
    const { from = 0, to = length, isReversed = false } = reader.signLine ?? {};
    const [before, after] = [from - SIGN.fromText, to + SIGN.fromText];
    // It stands where the line starts, unless only the other margin has room for it.
    const [fitsBefore, fitsAfter] = [before >= SIGN.inset / 2, after <= length - SIGN.inset / 2];
    const isAfter = isReversed ? fitsAfter || !fitsBefore : !fitsBefore;
    const pointing = isAfter ? -1 : 1;
    this.#signUniforms.uPointing.value.set(isUpright ? 0 : pointing, isUpright ? -pointing : 0);
    this.#signUniforms.uSign.value = reader.sign;
    this.#signUniforms.uPin.value = reader.pin;
    const within = (px: number, most: number): number => clamp(px, SIGN.inset, most - SIGN.inset);
    drawAt(this.#sign, SIGN.side, within(reader.band.line, size), within(isAfter ? after : before, length));
  }
}
