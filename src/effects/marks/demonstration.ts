// What a presenter might do, for a sample page on which nobody does anything.
import type { Deed } from '../../render/onlooker.ts';
import type { Point } from '../../render/scrolling.ts';
import { capsOnKeys } from '../../signals/captions.ts';
import { IS_MAC } from '../../signals/chords.ts';
import type { Tool } from './figures.ts';
import type { Screen } from './screen-patch.ts';

const ROUND_SECONDS = 6;
const STROKE = { seconds: 0.4, everySeconds: 0.45, points: 48 };

/** Each tool's way from 0 to 1, in shares of the screen. They suit the heading and first line of both sample pages. */
const WAYS: Record<Tool, (along: number) => Point> = {
  pen: (along) => {
    const [turn, spiral] = [-2.2 + along * 6.9, 0.94 + 0.16 * along];
    return {
      x: 0.318 + 0.122 * spiral * Math.cos(turn),
      y: 0.198 + 0.056 * spiral * Math.sin(turn) - 0.008 * Math.cos(turn),
    };
  },
  arrow: (along) => ({ x: 0.6 - 0.16 * along, y: 0.42 - 0.165 * along }),
  box: (along) => ({ x: 0.066 + 0.52 * along, y: 0.148 + 0.152 * along }),
  highlighter: (along) => ({ x: 0.085 + 0.265 * along, y: 0.342 }),
};

type Cue = [seconds: number, deed: Deed];

function cuesOf(chosen: Tool, { width, height }: Screen): Cue[] {
  const on = ({ x, y }: Point): Point => ({ x: x * width, y: y * height });
  const strokes = [...new Set<Tool>([chosen, 'highlighter', 'arrow'])].flatMap((tool, index): Cue[] => {
    const start = index * STROKE.everySeconds;
    const moves = Array.from({ length: STROKE.points + 1 }, (_, at): Cue => {
      const along = at / STROKE.points;
      return [
        start + along * STROKE.seconds,
        { is: at === 0 ? 'pen-down' : 'pen-move', at: on(WAYS[tool](along)) },
      ];
    });
    return [[start, { is: 'choice', choice: tool }], ...moves, [start + STROKE.seconds, { is: 'pen-up' }]];
  });
  const shortcut = (key: string): Deed => ({
    is: 'shortcut',
    caps: capsOnKeys(`${IS_MAC ? 'Meta' : 'Control'}+${key}`),
  });
  return [
    [0, { is: 'choice', choice: 'clear' }],
    [0, { is: 'ink-key', isHeld: true }],
    ...strokes,
    [1.35, { is: 'choice', choice: chosen }],
    [1.35, { is: 'ink-key', isHeld: false }],
    [1.4, shortcut('K')],
    [1.7, { is: 'click', button: 'left', at: on({ x: 0.2, y: 0.6 }) }],
    [2.4, shortcut('Z')],
    [2.7, shortcut('Z')],
    [3.2, { is: 'click', button: 'right', at: on({ x: 0.34, y: 0.6 }) }],
    [4.2, { is: 'double-click', at: on({ x: 0.27, y: 0.6 }) }],
  ];
}

/** Goes through the same few deeds, round and round. */
export class Demonstration {
  #cues: Cue[] = [];
  #seconds = ROUND_SECONDS;

  /** The deeds that have come due. */
  advance(elapsed: number, chosen: Tool, screen: Screen): Deed[] {
    if (this.#seconds >= ROUND_SECONDS) [this.#cues, this.#seconds] = [cuesOf(chosen, screen), 0];
    this.#seconds += elapsed;
    const due = this.#cues.filter(([seconds]) => seconds <= this.#seconds).length;
    return this.#cues.splice(0, due).map(([, deed]) => deed);
  }
}
