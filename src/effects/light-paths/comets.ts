export const MOST_COMETS = 160;
/** Every driver has room for this many in a vertex shader's uniforms, which are cheaper to fill than a texture. */
export const COMETS_TO_A_BATCH = 80;
const FLOATS = 8;

/** Where a comet runs: round a rounded box in CSS pixels from the top left, or along the drawing. */
export interface Course {
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
}

/** This frame's comets, as two vec4s each. */
export class Comets {
  readonly #data = new Float32Array(MOST_COMETS * FLOATS);
  count = 0;

  clear(): void {
    this.count = 0;
  }

  batchFrom(first: number): Float32Array {
    return this.#data.subarray(first * FLOATS, (first + COMETS_TO_A_BATCH) * FLOATS);
  }

  add(course: Course, headPx: number, tailPx: number, opacity: number): void {
    if (this.count === MOST_COMETS) return;
    const data = this.#data;
    const start = this.count++ * FLOATS;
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
