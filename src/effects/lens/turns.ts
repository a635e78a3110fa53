import { distanceBetween } from '../../maths/boxes.ts';
import type { Point } from '../../render/scrolling.ts';
import type { Followed } from '../../render/spot.ts';
import type { Signals } from '../../signals/signals.ts';

/** Distances are in half screens. A hand that brushes the mouse moves it less. */
const POINTER_TRAVEL = 0.03;
/** A pause in typing that is shorter than this is still typing. */
const TYPING_SECONDS = 1.5;
/** The head must be this far from where it was at the last key, and from the lens, which it may only be reading. */
const TURN = { fromLastKey: 0.45, fromLens: 0.4 };
/** A head that strays further than this is still moving about, and has not chosen a place. */
const SETTLED = 0.2;
/** How long the head must stay at its new place. Below the screen it is probably looking for a key. */
const TURNED_SECONDS = { onScreen: 0.7, atKeyboard: 4 };
const AT_KEYBOARD = -0.9;
const PRESENT = 0.97;

/** Says whether the keyboard has the lens. It takes it at any key, and keeps it until the pointer or the head clearly asks. */
export class Turns {
  isKeyboards = false;
  #moves: number | undefined;
  #pointer: Point = { x: 0, y: 0 };
  #head: Point = { x: 0, y: 0 };
  #settledAt: Point = { x: 0, y: 0 };
  #quietSeconds = 0;
  #turned = 0;

  /** `moves` is `Focus.moves`, while there is a focus to show. `lens` is −1 to 1, as the signals are. */
  update(
    { head, headSource, pointer }: Readonly<Signals>,
    followed: Followed,
    moves: number | undefined,
    lens: Point,
    elapsed: number,
  ): void {
    const aim = followed === 'aim' ? { x: head.aimX, y: head.aimY } : { x: head.x, y: head.y };
    this.#quietSeconds += elapsed;
    if (moves !== undefined && moves !== this.#moves) {
      this.isKeyboards = true;
      this.#moves = moves;
      this.#pointer = { x: pointer.x, y: pointer.y };
      this.#head = aim;
      this.#quietSeconds = 0;
    }
    const isSeen = followed !== 'pointer' && headSource === 'camera' && head.presence > PRESENT;
    const isTurned =
      distanceBetween(aim, this.#head) > TURN.fromLastKey && distanceBetween(aim, lens) > TURN.fromLens;
    const isSettled = distanceBetween(aim, this.#settledAt) < SETTLED;
    if (!isSettled) this.#settledAt = aim;
    const isAsking = isSeen && isTurned && isSettled && this.#quietSeconds > TYPING_SECONDS;
    const needed = TURNED_SECONDS[aim.y < AT_KEYBOARD ? 'atKeyboard' : 'onScreen'];
    // As a share of what is needed, so that a long look at the keys does not count in full once the head comes up.
    this.#turned = isAsking ? this.#turned + elapsed / needed : 0;
    const isPointing = pointer.down || distanceBetween(pointer, this.#pointer) > POINTER_TRAVEL;
    if (isPointing || this.#turned > 1) this.isKeyboards = false;
  }
}
