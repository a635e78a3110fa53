// What a light may ask about the page's paragraphs, pictures, rows and controls. It learns where they lie, and no more.
import type { Box } from '../maths/boxes.ts';
import type { Way } from './reading.ts';
import type { Point, StepOptions } from './scrolling.ts';

/** Where a block is now. It is a new object whenever it has changed. */
export interface BlockView {
  /** The part that can be seen, with a margin round it. */
  box: Box;
  cornerRadius: number;
  /** Its corner, seen or not, which tells whether the page is moving. */
  origin: Point;
  /** `away`: scrolled off or covered. `gone`: taken out or hidden, as a slide that has been turned. */
  state: 'seen' | 'away' | 'gone';
}

export interface Blocks<Block = unknown> {
  /**
   * The block at a point, or else the nearest that can be seen. `current` is kept until another is clearly nearer.
   * Undefined on an empty page, and over one thing that fills the window, such as a map.
   */
  near(point: Point, current?: Block): Block | undefined;
  /** The next in reading order, or with −1 the one before. Undefined where the page must turn first. */
  beyond(block: Block, way: Way): Block | undefined;
  /** It is cheap to ask often, and the picture is woken when the answer changes. */
  follow(block: Block | undefined): BlockView | undefined;
  /** Scrolls as far as is needed to see it. */
  show(block: Block, options?: StepOptions): Promise<void>;
}
