import { clamp } from '../maths/smoothing.ts';
import { lidGapCm } from './eyes.ts';
import type { HeadFit } from './head-fit.ts';
import type { Picture } from './picture.ts';

export const EXPRESSIONS = ['mouth', 'smile', 'brows', 'blink'] as const;
export type Expression = Record<(typeof EXPRESSIONS)[number], number>;
export const NEUTRAL: Readonly<Expression> = { mouth: 0, smile: 0, brows: 0, blink: 0 };

const INNER_LIPS = { upper: 13, lower: 14 };
const UPPER_LIP = [0, 13];
const MOUTH_CORNERS = [61, 291] as const;
const EYE_CORNERS = [33, 133, 362, 263];
const BROWS = [66, 105, 107, 296, 334, 336];
/** What the model makes of a face that only nods, in centimetres a radian. */
const SEEN_BY_PITCH = { smile: 0.7, brows: -0.75 };

interface Scale {
  /** The resting value is this quantile of the last minute's, */
  quantile: number;
  /** but within the range of resting faces, so that an expression held from the start still shows. */
  rests: [least: number, most: number];
  /** The signal runs from 0 to 1 between these distances above the resting value. */
  span: [from: number, to: number];
}

/** In centimetres on the average face. Eyes differ too much for that, so their span is a share of the resting gap. */
const SCALES: Record<keyof Expression, Scale> = {
  mouth: { quantile: 0.2, rests: [0, 0.5], span: [0.1, 2.2] },
  smile: { quantile: 0.45, rests: [3.2, 4.5], span: [0.3, 1.9] },
  brows: { quantile: 0.35, rests: [1.9, 3], span: [0.08, 0.55] },
  blink: { quantile: 0.5, rests: [0.45, 1], span: [0.3, 0.85] },
};
/** Lids that are closer than this are shut or nearly so, and no one's resting look. */
const SHUT_CM = 0.25;
const SAMPLE_EVERY_MS = 250;
const MOST_SAMPLES = 200;
/** In radians. A face turned further than this is too foreshortened to learn from, or to judge its strain. */
const MOST_TURN = 0.5;

/** What each signal is made from, in centimetres. For `blink` that is the gap between the lids. */
export function measureExpression(picture: Picture, fit: HeadFit): Expression {
  const { pitch } = fit.head;
  const height = (points: readonly number[]): number =>
    -points.reduce((sum, index) => sum + fit.onFace(index)[1], 0) / points.length;
  const [upper, lower] = [fit.onFace(INNER_LIPS.upper), fit.onFace(INNER_LIPS.lower)];
  const width = fit.onFace(MOUTH_CORNERS[1])[0] - fit.onFace(MOUTH_CORNERS[0])[0];
  return {
    mouth: Math.hypot(lower[1] - upper[1], lower[2] - upper[2]),
    // A shout widens the mouth too, but only a smile lifts its corners.
    smile: width + 2 * (height(MOUTH_CORNERS) - height(UPPER_LIP)) - SEEN_BY_PITCH.smile * pitch,
    brows: height(BROWS) - height(EYE_CORNERS) - SEEN_BY_PITCH.brows * pitch,
    blink: lidGapCm(picture, fit),
  };
}

/** Learns how this user's face rests, and says how far each measure is from that. */
export class RestingFace {
  readonly expression: Expression = { ...NEUTRAL };
  /** How far the face is from rest in any direction, where 1 is a full expression. */
  strain = 0;
  private readonly history: Record<keyof Expression, number[]> = {
    mouth: [],
    smile: [],
    brows: [],
    blink: [],
  };
  private readonly rest: Partial<Expression> = { blink: SCALES.blink.rests[0] };
  private sampledMs = Number.NEGATIVE_INFINITY;

  update(measured: Expression, turn: number, timeMs: number): void {
    if (timeMs - this.sampledMs >= SAMPLE_EVERY_MS && turn < MOST_TURN) {
      this.sampledMs = timeMs;
      for (const name of EXPRESSIONS)
        if (name !== 'blink' || measured.blink > SHUT_CM) this.learn(name, measured[name]);
    }
    this.strain = 0;
    for (const name of EXPRESSIONS) {
      const { rests, span } = SCALES[name];
      const rest = clamp(this.rest[name] ?? measured[name], ...rests);
      const above = (name === 'blink' ? 1 - measured.blink / rest : measured[name] - rest) || 0;
      this.expression[name] = clamp((above - span[0]) / (span[1] - span[0]), 0, 1);
      const strain = name === 'blink' ? this.expression.blink / 2 : (Math.abs(above) - span[0]) / span[1];
      this.strain = Math.max(this.strain, strain / (1 + (turn / MOST_TURN) ** 4));
    }
  }

  private learn(name: keyof Expression, value: number): void {
    const history = this.history[name];
    if (history.push(value) > MOST_SAMPLES) history.shift();
    const sorted = history.toSorted((a, b) => a - b);
    this.rest[name] = sorted[Math.floor(sorted.length * SCALES[name].quantile)] ?? value;
  }
}
