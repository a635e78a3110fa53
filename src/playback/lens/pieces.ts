import type { Box } from '../../maths/boxes.ts';

/** Something that Firefox's lens paints by itself. Boxes are in the viewport. */
export interface Piece {
  box: Box;
  /** What of it shows, where something round it cuts it off. */
  clip?: Box;
  /** An element with all that it paints, or styles that stand in for what cannot be painted. */
  paint: Element | Record<string, string>;
}

/** A part of the page, as the things that lie on one another there. */
export interface Pieces {
  /** Bottom first. */
  layers: Piece[];
  /** What nothing can be painted for, such as another site's frame. */
  gaps: Box[];
}

/** The colour that shows behind an element. */
export function colourBehind(element: Element | null): string {
  if (!element) {
    const { colorScheme } = getComputedStyle(document.documentElement);
    const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
    return colorScheme.includes('dark') && (prefersDark || !colorScheme.includes('light'))
      ? '#1c1b22'
      : '#fff';
  }
  const { backgroundColor } = getComputedStyle(element);
  return /^rgba|\/ 0/.test(backgroundColor) ? colourBehind(element.parentElement) : backgroundColor;
}

export function isStyles(paint: Piece['paint']): paint is Record<string, string> {
  return !('nodeType' in paint);
}

/** For a page that is one element. */
export function piecesOf(element: Element): Pieces {
  const ground = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const layers = [
    { box: ground, paint: { background: colourBehind(element) } },
    { box: element.getBoundingClientRect(), paint: element },
  ];
  return { layers, gaps: [] };
}
