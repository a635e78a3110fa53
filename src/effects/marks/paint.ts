// The colours and shapes that the marks share.
import type { Box } from '../../maths/boxes.ts';

export const AMBER = '#ffb347';
export const NIGHT = '#14151c';
export const FONT_FAMILY = 'system-ui, sans-serif';

export function strokeWith(pen: CanvasRenderingContext2D, path: Path2D, color: string, width: number): void {
  pen.strokeStyle = color;
  pen.lineWidth = width;
  pen.stroke(path);
}

export function fillWith(pen: CanvasRenderingContext2D, path: Path2D, style: string | CanvasGradient): void {
  pen.fillStyle = style;
  pen.fill(path);
}

export function rounded({ x, y, width, height }: Box, radius: number): Path2D {
  const path = new Path2D();
  path.roundRect(x, y, width, height, radius);
  return path;
}

/** How far a plate's shadow reaches beyond it. */
export const PLATE_SHADOW_PX = 24;

/** The dark tray under key caps and under the palette. */
export function paintPlate(pen: CanvasRenderingContext2D, box: Box, radius: number): void {
  const plate = rounded(box, radius);
  // A shadow's lengths are in the canvas's own pixels.
  const { a: scale } = pen.getTransform();
  pen.save();
  Object.assign(pen, { shadowColor: '#00000059', shadowBlur: 16 * scale, shadowOffsetY: 5 * scale });
  fillWith(pen, plate, NIGHT);
  pen.restore();
  strokeWith(pen, plate, '#ffffff38', 1);
}

/** Fast at first, and then slowing to a stop. */
export function eased(progress: number): number {
  return 1 - (1 - Math.min(1, Math.max(0, progress))) ** 3;
}
