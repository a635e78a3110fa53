import type { Magnifier } from '../../render/scene.ts';
import { EnlargingFilter, svg } from './enlarging-filter.ts';
import type { Glass } from './glass.ts';

/** A map is decoded in the background, and the old filter stays until it has been. */
const FRAMES_TO_DECODE = 3;
const MOST_KEPT = 12;

/** Chromium's lens: an SVG filter on the element's backdrop moves each pixel out from the anchor. */
export class DisplacedGlass implements Glass {
  readonly #element: HTMLElement;
  readonly #holder = svg('svg', { width: 0, height: 0 });
  /** By id, oldest first, each with the frames for which it has been wanted. */
  readonly #filters = new Map<string, { filter: EnlargingFilter; age: number }>();
  #shown = '';

  constructor(element: HTMLElement) {
    this.#element = element;
    element.append(this.#holder);
  }

  show({ x, y, width, height, zoom, anchor }: Readonly<Magnifier>): void {
    const inPixels = (length: number): number => Math.round(length * devicePixelRatio);
    const id = `lens-${[width, height, zoom, devicePixelRatio].join('-').replaceAll('.', '_')}`;
    let wanted = this.#filters.get(id);
    if (!wanted) {
      wanted = { filter: new EnlargingFilter(id, inPixels(width), inPixels(height), zoom), age: 0 };
      this.#filters.set(id, wanted);
      this.#holder.append(wanted.filter.element);
    }
    const aside = (fromMiddle: number): number => inPixels(fromMiddle * (1 - 1 / zoom));
    wanted.filter.lookAside(aside(anchor.x - x - width / 2), aside(anchor.y - y - height / 2));
    if (id === this.#shown || (wanted.age++ < FRAMES_TO_DECODE && this.#shown)) return;
    this.#shown = id;
    this.#element.style.backdropFilter = `url(#${id})`;
    for (const [oldId, { filter }] of [...this.#filters].slice(0, -MOST_KEPT)) {
      if (oldId === id) continue;
      this.#filters.delete(oldId);
      filter.element.remove();
    }
  }

  dispose(): void {
    this.#holder.remove();
  }
}
