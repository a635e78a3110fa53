// The SVG filter that is Chromium's lens. Lengths here are in the screen's pixels.
//
// Skia converts a displacement map's colours from sRGB to the screen's profile as it samples them, which on any other
// screen bends each channel and mixes one into another. Only alpha and black come through every profile unchanged.
// So a map is black, with the offsets along one axis in its alpha, and the two axes take separate passes.
import type { Box } from '../../maths/boxes.ts';
import { newCanvas, penOf } from '../../platform/elements.ts';
import { byteOf, displacements, MAP_SCALE, REACH_PX, sourceOf } from './displacements.ts';

/** Displacement repeats pixels. A blur of this share of one such block rounds their corners off. */
const SMOOTHING = 0.33;
/** The weight of an unsharp mask, which gives the strokes back the contrast that the blur took. */
const SHARPENING = 0.7;

export function svg(
  name: string,
  attributes: Record<string, string | number>,
  ...children: Element[]
): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** Chromium sends a filter's pictures to its compositor for every frame, so a map is one line, which is repeated. */
function pictureOf(offsets: Int8Array, width: number, height: number): string {
  const pen = penOf(newCanvas(width, height), { willReadFrequently: true });
  const line = new ImageData(width, height);
  for (const [at, offset] of offsets.entries()) line.data[4 * at + 3] = byteOf(offset);
  pen.putImageData(line, 0, 0);
  return pen.canvas.toDataURL();
}

/** A filter that enlarges the middle of an element's backdrop, or a part beside it, to fill the element. */
export class EnlargingFilter {
  readonly element: Element;
  readonly #ratio = devicePixelRatio;
  readonly #shift: Element;
  #shifted = '';

  constructor(id: string, width: number, height: number, zoom: number) {
    const whole = { x: 0, y: 0, width, height };
    const top = sourceOf(0, height, zoom);
    const rowsInView = { ...whole, y: top, height: sourceOf(height - 1, height, zoom) + 1 - top };
    const blur = (SMOOTHING * zoom) / this.#ratio;
    const region = this.#inCssPixels({
      x: -REACH_PX,
      y: -REACH_PX,
      width: width + REACH_PX,
      height: height + REACH_PX,
    });
    this.#shift = svg('feOffset', { in: 'SourceGraphic', ...this.#inCssPixels(rowsInView) });
    this.element = svg(
      'filter',
      { id, filterUnits: 'userSpaceOnUse', ...region, 'color-interpolation-filters': 'sRGB' },
      this.#shift,
      ...displacements(width, zoom).flatMap((offsets) => this.#pass(offsets, 'x', rowsInView)),
      ...displacements(height, zoom).flatMap((offsets) => this.#pass(offsets, 'y', whole)),
      svg('feGaussianBlur', { stdDeviation: blur, result: 'smooth' }),
      svg('feGaussianBlur', { stdDeviation: blur * 2 }),
      svg('feComposite', { in2: 'smooth', operator: 'arithmetic', k2: -SHARPENING, k3: 1 + SHARPENING }),
    );
  }

  /** Enlarges the part that lies this many whole pixels from the middle. */
  lookAside(across: number, down: number): void {
    const shift = [across, down].join();
    if (shift === this.#shifted) return;
    this.#shifted = shift;
    this.#shift.setAttribute('dx', String(-across / this.#ratio));
    this.#shift.setAttribute('dy', String(-down / this.#ratio));
  }

  /** On the other axis the map's black displaces every pixel by the whole reach, so the picture is moved to meet it. */
  #pass(offsets: Int8Array, axis: 'x' | 'y', area: Box): Element[] {
    const isAcross = axis === 'x';
    const [width, height] = isAcross ? [offsets.length, 1] : [1, offsets.length];
    const [dx, dy] = isAcross ? [0, -REACH_PX] : [-REACH_PX, 0];
    return [
      svg('feOffset', {
        ...this.#inCssPixels({ ...area, x: area.x + dx, y: area.y + dy, dx, dy }),
        result: 'picture',
      }),
      svg('feImage', {
        href: pictureOf(offsets, width, height),
        ...this.#inCssPixels({ x: 0, y: 0, width, height }),
        preserveAspectRatio: 'none',
      }),
      svg('feTile', this.#inCssPixels({ ...area })),
      svg('feDisplacementMap', {
        in: 'picture',
        ...this.#inCssPixels({ ...area, scale: MAP_SCALE }),
        xChannelSelector: isAcross ? 'A' : 'R',
        yChannelSelector: isAcross ? 'R' : 'A',
      }),
    ];
  }

  #inCssPixels(lengths: Record<string, number>): Record<string, number> {
    return Object.fromEntries(Object.entries(lengths).map(([name, px]) => [name, px / this.#ratio]));
  }
}
