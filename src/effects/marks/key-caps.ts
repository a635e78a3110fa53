import { newCanvas, penOf } from '../../platform/elements.ts';
import type { KeyCap } from '../../signals/captions.ts';
import { AMBER, FONT_FAMILY, fillWith, NIGHT, PLATE_SHADOW_PX, paintPlate, rounded } from './paint.ts';

/** In CSS pixels at the usual size. */
const CAP = { side: 48, lip: 4, radius: 10, inset: 14, gap: 7 };
const PADDING = 10;
export const PLATE_HEIGHT_PX = CAP.side + CAP.lip + 2 * PADDING;

const FONTS = {
  letter: `600 26px ${FONT_FAMILY}`,
  name: `600 21px ${FONT_FAMILY}`,
  word: `500 11px ${FONT_FAMILY}`,
  count: `700 24px ${FONT_FAMILY}`,
};

function fontOf({ face, word }: KeyCap): string {
  return face.length === 1 && !word ? FONTS.letter : FONTS.name;
}

function widthOf(pen: CanvasRenderingContext2D, text: string, font: string): number {
  pen.font = font;
  return Math.ceil(pen.measureText(text).width);
}

/** Centres the text's capitals on a point, wherever the font has its baseline. */
function write(pen: CanvasRenderingContext2D, text: string, font: string, x: number, y: number): void {
  pen.font = font;
  pen.textAlign = 'center';
  pen.fillText(text, x, y + pen.measureText('H').actualBoundingBoxAscent / 2);
}

function paintCap(pen: CanvasRenderingContext2D, cap: KeyCap, x: number, width: number): void {
  const { side, lip, radius } = CAP;
  const top = pen.createLinearGradient(0, PADDING, 0, PADDING + side);
  top.addColorStop(0, '#ffffff');
  top.addColorStop(1, '#e7e6ee');
  fillWith(pen, rounded({ x, y: PADDING + lip, width, height: side }, radius), '#9b9bb0');
  fillWith(pen, rounded({ x, y: PADDING, width, height: side }, radius), top);
  pen.fillStyle = NIGHT;
  write(pen, cap.face, fontOf(cap), x + width / 2, PADDING + side * (cap.word ? 0.36 : 0.5));
  pen.fillStyle = '#4b4c5c';
  if (cap.word) write(pen, cap.word, FONTS.word, x + width / 2, PADDING + side * 0.77);
}

export interface Plate {
  /** It has `PLATE_SHADOW_PX` round the plate on every side. */
  canvas: HTMLCanvasElement;
  widthPx: number;
}

/** A picture of one shortcut, with `scale` of its pixels to a CSS pixel at the usual size. */
export function plateOf(caps: readonly KeyCap[], count: number, scale: number): Plate {
  const canvas = newCanvas();
  const pen = penOf(canvas);
  const widths = caps.map((cap) =>
    Math.max(
      CAP.side,
      widthOf(pen, cap.face, fontOf(cap)) + (cap.face.length > 1 ? 2 * CAP.inset : 0),
      widthOf(pen, cap.word ?? '', FONTS.word) + CAP.inset,
    ),
  );
  const times = count > 1 ? `×${count}` : '';
  // As wide as with noughts, so that the plate stands still while the count runs.
  const timesWidth = times
    ? widthOf(pen, times.replace(/\d/g, '0'), FONTS.count) + 2 * CAP.gap + PADDING / 2
    : 0;
  const capsWidth = widths.reduce((sum, width) => sum + width + CAP.gap, -CAP.gap);
  const widthPx = capsWidth + timesWidth + 2 * PADDING;
  canvas.width = Math.ceil((widthPx + 2 * PLATE_SHADOW_PX) * scale);
  canvas.height = Math.ceil((PLATE_HEIGHT_PX + 2 * PLATE_SHADOW_PX) * scale);
  pen.setTransform(scale, 0, 0, scale, PLATE_SHADOW_PX * scale, PLATE_SHADOW_PX * scale);
  paintPlate(pen, { x: 0, y: 0, width: widthPx, height: PLATE_HEIGHT_PX }, CAP.radius + PADDING - 2);
  let x = PADDING;
  for (const [at, cap] of caps.entries()) {
    const width = widths[at] ?? CAP.side;
    paintCap(pen, cap, x, width);
    x += width + CAP.gap;
  }
  pen.fillStyle = AMBER;
  write(pen, times, FONTS.count, PADDING + capsWidth + (timesWidth + PADDING / 2) / 2, PLATE_HEIGHT_PX / 2);
  return { canvas, widthPx };
}
