import type { Frame } from '../../render/scene.ts';
import type { Point } from '../../render/scrolling.ts';
import type { Followed } from '../../render/spot.ts';
import type { Signals } from '../../signals/signals.ts';
import { Facing } from './facing.ts';

/** How far the pointer must go to take the light: past a bumped desk, or past a hand that lets go after a key. */
const DELIBERATE_PX = { usually: 6, afterKey: 32 };
/** People look where they have just pointed or stepped, so for this long the head has no say. */
const HAND_SECONDS = 1.2;
/** How near the screen's edge the head can point. */
const REACH = 0.96;

type Sensed = Pick<Frame, 'signals' | 'width' | 'height' | 'elapsed'>;

function onScreen({ x, y }: Point, { width, height }: Sensed, reach = 1): Point {
  return { x: ((1 + x * reach) * width) / 2, y: ((1 - y * reach) * height) / 2 };
}

/** Tells where the presenter points on purpose, with the pointer or the head. The idle sweep never counts. */
export class Pointing {
  readonly #facing = new Facing();
  /** The live pointer, where it was at the last update, and where it last counted. */
  readonly #pointer: Readonly<Signals['pointer']>;
  #seen: Point;
  #counted: Point;
  #leastPx = DELIBERATE_PX.usually;
  #handSeconds = 0;

  constructor({ pointer }: Readonly<Signals>) {
    this.#pointer = pointer;
    this.#seen = this.#counted = { x: pointer.x, y: pointer.y };
  }

  /** Where a new light starts: under the pointer if that leads it, or else where the head points. */
  static start(frame: Sensed, followed: Followed): Point {
    const { headSource, head, pointer } = frame.signals;
    if (headSource !== 'camera' || followed === 'pointer') return onScreen(pointer, frame);
    return onScreen(followed === 'aim' ? { x: head.aimX, y: head.aimY } : head, frame, REACH);
  }

  /** True while time alone, or a move that has not been looked at, may change the answer. */
  get isBusy(): boolean {
    const hasMoved = this.#seen.x !== this.#pointer.x || this.#seen.y !== this.#pointer.y;
    return hasMoved || this.#handSeconds > 0 || this.#facing.isTurned;
  }

  /** A key or a gesture has placed the light, or it is pinned. Only what is done from now on counts. */
  yieldToKey(): void {
    [this.#counted, this.#leastPx] = [{ ...this.#pointer }, DELIBERATE_PX.afterKey];
    this.#handSeconds = HAND_SECONDS;
  }

  /** A point of the screen, or undefined while nothing moves the light. */
  update(frame: Sensed, followed: Followed): Point | undefined {
    this.#seen = { x: this.#pointer.x, y: this.#pointer.y };
    const [here, before] = [onScreen(this.#seen, frame), onScreen(this.#counted, frame)];
    const isPointing = Math.hypot(here.x - before.x, here.y - before.y) > this.#leastPx;
    this.#handSeconds = isPointing ? HAND_SECONDS : Math.max(0, this.#handSeconds - frame.elapsed);
    // Once it has the light, its smallest move counts.
    if (isPointing) [this.#counted, this.#leastPx] = [this.#seen, 0];
    else if (this.#handSeconds === 0) this.#leastPx = Math.max(this.#leastPx, DELIBERATE_PX.usually);
    if (this.#handSeconds > 0 || followed === 'pointer') this.#facing.forget();
    const faced = followed !== 'pointer' && this.#facing.update(frame.signals, followed, frame.elapsed);
    return isPointing ? here : faced ? onScreen(faced, frame, REACH) : undefined;
  }
}
