import { newCanvas, penOf } from '../platform/elements.ts';

/** Every hidden tab holds one, and it shows for half a second, so it is kept to a megabyte or two. */
const LONGEST_SIDE_PX = 800;

/** A 2D copy of a plane, with the styles by which it meets the page. */
export function stillOf(plane: HTMLCanvasElement): HTMLCanvasElement {
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(plane.width, plane.height));
  const copy = newCanvas(Math.ceil(plane.width * scale), Math.ceil(plane.height * scale));
  // This keeps it in ordinary memory, which the browser does not take back from a hidden tab.
  penOf(copy, { willReadFrequently: true }).drawImage(plane, 0, 0, copy.width, copy.height);
  for (const name of ['mixBlendMode', 'clipPath', 'opacity', 'backdropFilter', 'backgroundColor'] as const)
    copy.style[name] = plane.style[name];
  for (const name of ['transform', 'width', 'height'] as const) copy.style[name] = plane.style[name];
  return copy;
}
