import { clamp } from '../../maths/smoothing.ts';
import type { HeadPose } from '../../signals/signals.ts';
import type { Expression, FacePart } from './expression.ts';

/** A seated person who breathes stays within these, in each signal's own units. Angles are in radians. */
const HEAD_SLACK = { x: 0.12, y: 0.15, distance: 0.12, yaw: 0.06, pitch: 0.06, roll: 0.06 };
/** A face at rest stays within these. */
const FACE_SLACK: Record<FacePart, number> = { mouth: 0.1, smile: 0.2, brows: 0.25, blink: 0.3 };
/** How long the character goes on copying after a change, so that the change is seen to its end. */
const FOLLOW_SECONDS = { head: 0.8, face: 0.25 };
/** A head that has moved for this long is no longer only shifting in its seat. */
const STIRRED_SECONDS = 1.5;
const OWN_MOTION = { lastsSeconds: 2, slowsSeconds: 1.5, wakesSeconds: 0.3 };

/** Tells whether some values have lately strayed from where they were last shown. */
class Strays<Name extends string> {
  /** For how long they have been changing; 0 once they have stopped. */
  seconds = 0;
  readonly #slack: ReadonlyArray<{ name: Name; most: number; from: number }>;
  readonly #followSeconds: number;
  #leftSeconds = 0;

  constructor(names: readonly Name[], slack: Record<Name, number>, followSeconds: number) {
    this.#slack = names.map((name) => ({ name, most: slack[name], from: 0 }));
    this.#followSeconds = followSeconds;
  }

  get isChanging(): boolean {
    return this.#leftSeconds > 0;
  }

  watch(values: Readonly<Record<Name, number>>, elapsed: number): void {
    const hasStrayed = this.#slack.some(({ name, most, from }) => Math.abs(values[name] - from) > most);
    this.seconds = this.isChanging ? this.seconds + elapsed : 0;
    this.#leftSeconds = hasStrayed ? this.#followSeconds : this.#leftSeconds - elapsed;
    if (hasStrayed) this.measureFrom(values);
  }

  measureFrom(values: Readonly<Record<Name, number>>): void {
    for (const each of this.#slack) each.from = values[each.name];
  }
}

/**
 * Lets the character rest while its owner sits still. Nobody is ever quite still, and everyone blinks every few
 * seconds, so a blink or a small move is copied by itself, without setting the character's own motion going again.
 */
export class Stillness {
  /** A factor on the character's own motion: its clips, its breathing and its own blinks. */
  pace = 1;
  /** True while the last picture will do. */
  isStill = false;
  readonly #head = new Strays(
    Object.keys(HEAD_SLACK) as Array<keyof typeof HEAD_SLACK>,
    HEAD_SLACK,
    FOLLOW_SECONDS.head,
  );
  readonly #face: Strays<FacePart>;
  #calmSeconds = 0;

  /** `shown` are the parts of a face that the character can move. */
  constructor(shown: readonly FacePart[]) {
    this.#face = new Strays(shown, FACE_SLACK, FOLLOW_SECONDS.face);
  }

  /** `isActing` is true while the character has something to do: talking, dancing, or changing from one to another. */
  update(head: Readonly<HeadPose>, face: Readonly<Expression>, isActing: boolean, elapsed: number): void {
    // While it acts it copies everything, and when it stops it measures afresh.
    if (!isActing) {
      this.#head.watch(head, elapsed);
      this.#face.watch(face, elapsed);
    }
    const isStirred = isActing || this.#head.seconds > STIRRED_SECONDS;
    this.#calmSeconds = isStirred ? 0 : this.#calmSeconds + elapsed;
    const { lastsSeconds, slowsSeconds, wakesSeconds } = OWN_MOTION;
    const change = this.#calmSeconds > lastsSeconds ? -1 / slowsSeconds : 1 / wakesSeconds;
    this.pace = clamp(this.pace + change * elapsed, 0, 1);

    const wasStill = this.isStill;
    this.isStill =
      !isStirred && this.pace === 0 && !this.#head.isChanging && !this.#face.isChanging && !face.isBlinking;
    if (!this.isStill || wasStill) return;
    this.#head.measureFrom(head);
    this.#face.measureFrom(face);
  }
}
