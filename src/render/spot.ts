import { approach, clamp } from '../maths/smoothing.ts';
import type { Signals } from '../signals/signals.ts';
import type { SensedInput } from '../signals/table.ts';
import { choice } from './controls.ts';

/** The control that chooses what a `Spot` follows. */
export const FOLLOW = choice({
  label: 'Follows',
  options: { aim: 'Where I face', position: 'Where I lean', pointer: 'The pointer' },
  initial: 'aim',
});
export type Followed = (typeof FOLLOW)['initial'];

export const INPUTS_TO_FOLLOW: Record<Followed, readonly SensedInput[]> = {
  aim: ['head', 'face'],
  position: ['head'],
  pointer: [],
};

/** How near the screen's edge the head takes the spot. The pointer takes it all the way. */
const REACH = { aim: { x: 0.96, y: 0.96 }, position: { x: 0.9, y: 0.86 } };
/** In half screens. A bumped desk moves the mouse less. */
const DELIBERATE_TRAVEL = 0.012;
const TRAVEL_FADES_SECONDS = 0.3;
const TAKE_OVER_SECONDS = 0.15;
/** The pointer keeps the spot for this long after it stops, so that a presenter can dwell on a thing. */
const POINTER_HOLD_SECONDS = 1.5;
const HAND_BACK_SECONDS = 0.8;
/** Below this presence the face has been lost, and its signals are easing to the centre. */
const PRESENT = 0.97;

/** A place on the screen that the head moves. The pointer takes it over while it moves, and then hands it back. */
export class Spot {
  /** −1 to 1, left to right and bottom to top. */
  x = 0;
  y = 0;
  readonly #reach: typeof REACH;
  readonly #head = { x: 0, y: 0 };
  readonly #pointer = { x: 0, y: 0 };
  #signals: Readonly<Signals> | undefined;
  #travel = 0;
  #holdSeconds = 0;
  /** 0 is all the head's, and 1 all the pointer's. */
  #share = 0;
  #isChangingHands = false;

  constructor(reach = REACH) {
    this.#reach = reach;
  }

  /** True while the spot would move although the head is still. */
  get isBusy(): boolean {
    return this.#isChangingHands || this.#holdSeconds > 0 || this.#pointerStep() > 0;
  }

  /** A `calm` spot stays where it is while nobody moves it, in place of sweeping or going back to the middle. */
  update(signals: Readonly<Signals>, followed: Followed, elapsed: number, calm = false): void {
    const { head, headSource, pointer } = signals;
    const isSeen = headSource === 'camera' && head.presence > PRESENT;
    this.#travel = approach(this.#travel, 0, elapsed, TRAVEL_FADES_SECONDS) + this.#pointerStep();
    const isPointing = this.#travel > DELIBERATE_TRAVEL || (this.#holdSeconds > 0 && this.#pointerStep() > 0);
    this.#holdSeconds = isPointing ? POINTER_HOLD_SECONDS : Math.max(0, this.#holdSeconds - elapsed);
    if (isPointing) this.#travel = 0;
    if (followed !== 'pointer' && (isSeen || !calm || headSource === 'pointer' || !this.#signals)) {
      this.#head.x = (followed === 'aim' ? head.aimX : head.x) * this.#reach[followed].x;
      this.#head.y = (followed === 'aim' ? head.aimY : head.y) * this.#reach[followed].y;
    }

    const hasHeir = isSeen || (headSource === 'sweep' && !calm);
    const isHeld =
      followed === 'pointer' || this.#holdSeconds > 0 || (this.#share === 1 && (pointer.down || !hasHeir));
    this.#share = clamp(this.#share + elapsed / (isHeld ? TAKE_OVER_SECONDS : -HAND_BACK_SECONDS), 0, 1);
    this.#isChangingHands = this.#share !== Number(isHeld);
    const eased = this.#share ** 2 * (3 - 2 * this.#share);
    this.x = this.#head.x + (pointer.x - this.#head.x) * eased;
    this.y = this.#head.y + (pointer.y - this.#head.y) * eased;
    this.#pointer.x = pointer.x;
    this.#pointer.y = pointer.y;
    this.#signals = signals;
  }

  /** How far the pointer has gone since the last update. The signals are one live record, so this works at rest too. */
  #pointerStep(): number {
    const pointer = this.#signals?.pointer ?? this.#pointer;
    return Math.hypot(pointer.x - this.#pointer.x, pointer.y - this.#pointer.y);
  }
}
