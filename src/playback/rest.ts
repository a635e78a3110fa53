import { clamp } from '../maths/smoothing.ts';
import type { EffectDescription } from '../render/description.ts';
import { BINDABLE, type Binding } from '../signals/bindings.ts';
import { CENTRED_HEAD, type Signals } from '../signals/signals.ts';
import { HEAD_NAMES, HEAD_SIGNALS, type SignalRow } from '../signals/table.ts';

const STILL_SECONDS = 3;
const SLOWING_SECONDS = 1.5;
const WAKING_SECONDS = 0.4;
/** A picture that has not changed for this long is no longer in the middle of a move. */
const SAME_SECONDS = 0.25;
const WAKING = HEAD_NAMES.map((name) => {
  const { wakesAt, isExpression }: SignalRow = HEAD_SIGNALS[name];
  return { name, wakesAt, isExpression };
}).filter(({ wakesAt }) => Number.isFinite(wakesAt));

/** Whether a blink or a smile can change an effect's picture, by itself or through a bound control. */
export function showsExpression(description: EffectDescription, bindings: Record<string, Binding>): boolean {
  return (
    Boolean(description.showsExpression) ||
    Object.values(bindings).some(({ signal }) => BINDABLE[signal].isExpression)
  );
}

/**
 * Says when drawing can stop: when the layers themselves say that their picture stands still, whatever the signals do;
 * or when, with a still head and silence, the animation has glided to a halt.
 */
export class Rest {
  /** A factor on the animation clock. */
  speed = 1;
  #stillSeconds = 0;
  #sameSeconds = 0;
  #pointerSum = 0;
  readonly #anchor = { ...CENTRED_HEAD, presence: 0 };

  get isResting(): boolean {
    return this.isSteady || (this.speed === 0 && this.#stillSeconds > STILL_SECONDS);
  }

  /** The layers have been repeating their picture, so only they can say when it changes. */
  get isSteady(): boolean {
    return this.#sameSeconds > SAME_SECONDS;
  }

  notePicture(isRepeat: boolean, elapsedSeconds: number): void {
    this.#sameSeconds = isRepeat ? this.#sameSeconds + elapsedSeconds : 0;
  }

  /** The picture must change, or may. */
  wake(): void {
    this.#sameSeconds = 0;
    this.#disturb();
  }

  #disturb(): void {
    this.#stillSeconds = 0;
  }

  /** Disturbs the rest if there is sound, or the head has moved since it last did. */
  watch({ head, sound, pointer }: Signals, usesHead: boolean, heedsExpression = false): void {
    if (sound.level > 0) return void this.#disturb();
    if (!usesHead) return;
    // A user whom the camera cannot see shows themselves by the pointer, and the veil must hear of it.
    if (head.presence < 0.5 && pointer.x + pointer.y !== this.#pointerSum) this.#disturb();
    this.#pointerSum = pointer.x + pointer.y;
    for (const { name, wakesAt, isExpression } of WAKING) {
      if (Math.abs(head[name] - this.#anchor[name]) <= wakesAt || (isExpression && !heedsExpression))
        continue;
      Object.assign(this.#anchor, head);
      return void this.#disturb();
    }
  }

  advance(elapsedSeconds: number): void {
    this.#stillSeconds += elapsedSeconds;
    const change = this.#stillSeconds > STILL_SECONDS ? -1 / SLOWING_SECONDS : 1 / WAKING_SECONDS;
    this.speed = clamp(this.speed + change * elapsedSeconds, 0, 1);
  }
}
