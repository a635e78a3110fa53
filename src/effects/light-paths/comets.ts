import { DataTexture, FloatType, RGBAFormat } from 'three';

export const MOST_COMETS = 160;
const TEXELS = 2;

/** Where a comet runs: round a rounded box in CSS pixels from the top left, or along the drawing. */
export interface Course {
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
}

/** This frame's comets, one to a row of a texture. */
export class Comets {
  readonly #data = new Float32Array(MOST_COMETS * TEXELS * 4);
  readonly texture = new DataTexture(this.#data, TEXELS, MOST_COMETS, RGBAFormat, FloatType);
  count = 0;

  clear(): void {
    this.count = 0;
    this.texture.needsUpdate = true;
  }

  add(course: Course, headPx: number, tailPx: number, opacity: number): void {
    if (this.count === MOST_COMETS) return;
    const data = this.#data;
    const start = this.count++ * TEXELS * 4;
    data[start] = course.x;
    data[start + 1] = course.y;
    data[start + 2] = course.width;
    data[start + 3] = course.height;
    data[start + 4] = course.radius;
    data[start + 5] = headPx;
    data[start + 6] = tailPx;
    data[start + 7] = opacity;
  }
}
