import type { Square } from './face.ts';

export interface Size {
  width: number;
  height: number;
}

/** A camera frame, scaled down, as RGBA. */
export interface Picture extends Size {
  data: Uint8ClampedArray;
}

/** Enough for a face across a room, and the same work whatever the camera's size and shape. */
const PICTURE_PIXELS = 320 * 240;
const MOST_TAPS = 3;

export function pictureSize(frame: Size, pixels = PICTURE_PIXELS): Size {
  const scale = Math.sqrt(pixels / (frame.width * frame.height));
  return {
    width: Math.max(2, Math.round(frame.width * scale)),
    height: Math.max(2, Math.round(frame.height * scale)),
  };
}

/** A canvas kept in main memory, where reading it back is cheap. */
export function readableCanvas(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no 2D canvas for head tracking.');
  return context;
}

export function takePicture(context: OffscreenCanvasRenderingContext2D, frame: CanvasImageSource): Picture {
  const { width, height } = context.canvas;
  context.drawImage(frame, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/**
 * Resamples a square of the picture into `side` × `side` RGB triples, averaging where it shrinks.
 * What lies outside the picture is NaN.
 */
export function sampleSquare(picture: Picture, square: Square, side: number, rgb: Float32Array): void {
  const { data, width, height } = picture;
  const taps = Math.min(MOST_TAPS, Math.max(1, Math.round(square.size / side / 1.4)));
  const step = square.size / side / taps;
  const cos = Math.cos(square.angle) * step;
  const sin = Math.sin(square.angle) * step;
  const half = (side * taps - 1) / 2;
  const share = 1 / (taps * taps);
  const stride = width * 4;
  rgb.fill(0);
  for (let row = 0; row < side * taps; row++) {
    let x = square.x - 0.5 - half * cos - (row - half) * sin;
    let y = square.y - 0.5 - half * sin + (row - half) * cos;
    const end = (Math.floor(row / taps) + 1) * side * 3;
    for (let out = end - side * 3; out < end; out += 3) {
      for (let tap = 0; tap < taps; tap++, x += cos, y += sin) {
        if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) {
          rgb[out] = rgb[out + 1] = rgb[out + 2] = Number.NaN;
          continue;
        }
        const right = x - (x | 0);
        const down = y - (y | 0);
        const at = (y | 0) * stride + (x | 0) * 4;
        for (let channel = 0; channel < 3; channel++) {
          const i = at + channel;
          const top = (data[i] as number) * (1 - right) + (data[i + 4] as number) * right;
          const bottom =
            (data[i + stride] as number) * (1 - right) + (data[i + stride + 4] as number) * right;
          rgb[out + channel] = (rgb[out + channel] as number) + (top + (bottom - top) * down) * share;
        }
      }
    }
  }
}

/** Moves `point` to a place given in sides of `square` from its centre, along the square's own axes. */
export function placeIn(square: Square, across: number, down: number, point: { x: number; y: number }): void {
  const cos = Math.cos(square.angle) * square.size;
  const sin = Math.sin(square.angle) * square.size;
  point.x = square.x + across * cos - down * sin;
  point.y = square.y + across * sin + down * cos;
}
