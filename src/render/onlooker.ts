// What a scene is told of the user's hands. It gets finished facts, never an event: what was typed does not reach it.
import type { Box } from '../maths/boxes.ts';
import type { KeyCap } from '../signals/captions.ts';
import type { Point } from './scrolling.ts';

export type Button = 'left' | 'middle' | 'right';

/** What can be chosen while the ink key is held, in the palette's order, each with the key that chooses it. */
export const INK_KEYS = {
  pen: '1',
  arrow: '2',
  box: '3',
  highlighter: '4',
  stay: 'S',
  undo: 'Z',
  clear: 'X',
} as const;

export type InkChoice = keyof typeof INK_KEYS;

export const INK_CHOICES = Object.keys(INK_KEYS) as InkChoice[];

/** Points are in the viewport's CSS pixels. */
export type Deed =
  | { is: 'click'; at: Point; button: Button }
  /** It follows the two clicks that make it. */
  | { is: 'double-click'; at: Point }
  | { is: 'shortcut'; caps: readonly KeyCap[] }
  /** A password field has the focus, so no key may show. */
  | { is: 'secret' }
  | { is: 'ink-key'; isHeld: boolean }
  | { is: 'pen-down' | 'pen-move'; at: Point }
  | { is: 'pen-up' }
  /** The page may be about to move under the ink. */
  | { is: 'stir' }
  | { is: 'choice'; choice: InkChoice };

/** What lay at `point` when an anchor was made now lies at `point * scale + (x, y)`. */
export interface Shift extends Point {
  scale: number;
  /** The part of the screen through which it can be seen, where that is not all of it. */
  clip?: Box;
}

/** A hold on what the page shows at some place. */
export interface Anchor {
  /** Undefined while the page does not show it. */
  measure(): Shift | undefined;
}

/** The side of a scene that hears what the user does. */
export interface Onlooker {
  /** Nothing else is listened for. */
  wants(): { clicks: boolean; shortcuts: boolean; pageMoves: boolean };
  take(deed: Deed): void;
  /** Whether the page has moved under something that is drawn on it. */
  hasPageMoved(): boolean;
}
