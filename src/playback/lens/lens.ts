import { TRAITS } from '../../platform/browser.ts';
import { newElement, onScreenPixel } from '../../platform/elements.ts';
import type { Magnifier } from '../../render/scene.ts';
import type { Mount } from '../mount.ts';
import { DisplacedGlass } from './displaced-glass.ts';
import type { Glass } from './glass.ts';
import { PaintedGlass } from './painted-glass.ts';

/** The element in which the live page shows enlarged. */
export class Lens {
  readonly element = newElement('div');
  readonly #glass: Glass;
  #rim: HTMLCanvasElement | undefined;
  #shape = '';

  constructor(mount: Mount) {
    this.#glass = TRAITS.paintsElements
      ? new PaintedGlass(this.element, mount)
      : new DisplacedGlass(this.element);
  }

  /** Only the rim fades: a half-clear glass would show the page twice. */
  moveTo(magnifier: Readonly<Magnifier>, opacity: number): void {
    const { style } = this.element;
    const { canvas, marginPx } = magnifier.rim;
    if (canvas !== this.#rim) {
      this.#rim?.remove();
      this.#rim = this.element.appendChild(canvas);
      const side = `calc(100% + ${2 * marginPx}px)`;
      Object.assign(canvas.style, {
        position: 'absolute',
        inset: `${-marginPx}px`,
        width: side,
        height: side,
      });
    }
    canvas.style.opacity = String(opacity);
    // On whole pixels of the screen, or the enlarged text would shimmer as the lens moves.
    const [x, y, width, height] = [
      onScreenPixel(magnifier.x),
      onScreenPixel(magnifier.y),
      onScreenPixel(magnifier.width),
      onScreenPixel(magnifier.height),
    ];
    const shape = [width, height, magnifier.cornerRadius].join();
    if (shape !== this.#shape) {
      this.#shape = shape;
      const borderRadius = `${magnifier.cornerRadius}px`;
      Object.assign(style, {
        width: `${width}px`,
        height: `${height}px`,
        borderRadius,
        willChange: 'transform',
      });
    }
    style.transform = `translate(${x}px, ${y}px)`;
    const anchor = {
      x: magnifier.anchor.x + x - magnifier.x + (width - magnifier.width) / 2,
      y: magnifier.anchor.y + y - magnifier.y + (height - magnifier.height) / 2,
    };
    this.#glass.show({ ...magnifier, x, y, width, height, anchor });
  }

  dispose(): void {
    this.#glass.dispose();
  }
}
