import type { Box } from '../maths/boxes.ts';
import { type Pieces, piecesOf } from './lens/pieces.ts';

/** Where a picture's elements are laid over a page. */
export interface Mount {
  /** Lays exactly these over the page, bottom first. Each has the whole screen unless it is given a size. */
  show(elements: readonly HTMLElement[]): void;
  /** What the page is made of in a part of the viewport, for a lens that paints it again. */
  piecesIn(view: Box, zoom: number): Pieces;
  /** Only where the picture covers a whole window. */
  dimScrollbars?(darkness: number): void;
}

/** A mount inside one element of the extension's own pages. */
export function mountIn(container: HTMLElement, position: 'absolute' | 'fixed' = 'absolute'): Mount {
  let shown: readonly HTMLElement[] = [];
  return {
    show(elements: readonly HTMLElement[]): void {
      for (const element of shown) if (!elements.includes(element)) element.remove();
      for (const { style } of elements) {
        Object.assign(style, { position, left: '0', top: '0', pointerEvents: 'none' });
        style.width ||= '100%';
        style.height ||= '100%';
      }
      container.append(...elements);
      shown = elements;
    },
    piecesIn: () => piecesOf(container.firstElementChild ?? container),
  };
}
