import { BufferAttribute, BufferGeometry, DynamicDrawUsage } from 'three';

export const CAPACITY = 640;
/** A sample's direction is taken from the one this many before it, which ignores jitter. */
const LOOK_BACK = 5;
const SLOTS = CAPACITY * 2;
const VERTICES = 2;

/** An attribute that sends only the slots that were written. */
function streamed(itemSize: number): {
  attribute: BufferAttribute;
  send(first: number, count: number): void;
} {
  const attribute = new BufferAttribute(new Float32Array(SLOTS * VERTICES * itemSize), itemSize);
  const slotFloats = VERTICES * itemSize;
  // Reused, because `addUpdateRange` makes an object at each call.
  const ranges = [0, 1, 2].map(() => ({ start: 0, count: 0 }));
  const mark = (index: number, slot: number, slots: number): void => {
    const range = ranges[index];
    if (!range || slots <= 0) return;
    range.start = slot * slotFloats;
    range.count = slots * slotFloats;
    attribute.updateRanges.push(range);
  };
  return {
    attribute: attribute.setUsage(DynamicDrawUsage),
    send(first: number, count: number): void {
      attribute.clearUpdateRanges();
      mark(0, 0, first + count - CAPACITY);
      mark(1, first, count);
      mark(2, first + CAPACITY, Math.min(count, CAPACITY - first));
      attribute.needsUpdate = true;
    },
  };
}

/**
 * The latest samples as a strip, two vertices each. The ring is stored twice over, end to end, so any
 * stretch of it is one draw range and nothing is ever moved.
 */
export class Trail {
  readonly #places = streamed(3);
  readonly #steps = streamed(2);
  readonly geometry = new BufferGeometry()
    .setAttribute('position', this.#places.attribute)
    .setAttribute('travel', this.#steps.attribute);
  #next = 0;
  #length = 0;
  #unsent = 0;

  constructor() {
    const indices: number[] = [];
    for (let vertex = 0; vertex < (SLOTS - 1) * VERTICES; vertex += VERTICES) {
      indices.push(vertex, vertex + 1, vertex + 2, vertex + 1, vertex + 3, vertex + 2);
    }
    this.geometry.setIndex(indices);
  }

  /** The slot at which the draw range ends. */
  get newest(): number {
    return ((this.#next + CAPACITY - 1) % CAPACITY) + CAPACITY;
  }

  add(x: number, y: number, loudness: number): void {
    const places = this.#places.attribute;
    const back = Math.min(LOOK_BACK, this.#length);
    const earlier = (this.#next + CAPACITY - back) * VERTICES;
    const travelX = back && (x - places.getX(earlier)) / back;
    const travelY = back && (y - places.getY(earlier)) / back;
    for (let slot = this.#next; slot < SLOTS; slot += CAPACITY) {
      for (let vertex = slot * VERTICES; vertex < (slot + 1) * VERTICES; vertex++) {
        places.setXYZ(vertex, x, y, loudness);
        this.#steps.attribute.setXY(vertex, travelX, travelY);
      }
    }
    this.#next = (this.#next + 1) % CAPACITY;
    this.#length = Math.min(this.#length + 1, CAPACITY);
    this.#unsent = Math.min(this.#unsent + 1, CAPACITY);
  }

  /** Call once before each draw: marks the new samples for upload, and shows the latest ones. */
  show(samples: number): void {
    if (this.#unsent > 0) {
      const first = (this.#next + CAPACITY - this.#unsent) % CAPACITY;
      this.#places.send(first, this.#unsent);
      this.#steps.send(first, this.#unsent);
      this.#unsent = 0;
    }
    const quads = Math.max(Math.min(samples, this.#length) - 1, 0);
    this.geometry.setDrawRange((this.newest - quads) * 6, quads * 6);
  }
}
