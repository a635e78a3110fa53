import { approach, clamp } from '../../maths/smoothing.ts';
import type { Point } from '../../render/scrolling.ts';
import { type HeadPose, type Signals, TURN_TO_EDGE } from '../../signals/signals.ts';
import { Talk } from '../../signals/talk.ts';

/**
 * What counts as facing something, in half screens: a turn of at least `least`, held for so long, and wavering by no
 * more than `waver` and a share of the turn. People who talk swing their heads across the whole screen, but seldom
 * hold them still for a second.
 */
const HOLD = {
  silent: { least: 0.16, seconds: 0.3, waver: 0.02, waverOfTurn: 0.06 },
  talking: { least: 0.25, seconds: 1.1, waver: 0.045, waverOfTurn: 0.04 },
};
/** A head that drifts or slumps more slowly than this has not turned. */
const DRIFT_SECONDS = 4;
/** Lips may be out of sight, so a head that has lately wandered this far to and fro, in half screens, counts as talking. */
const WANDER = { most: 0.3, seconds: 2 };
/** So does a face that has only just been found. */
const ARRIVING_SECONDS = 1.5;
/** Beyond this the presenter is looking at the keyboard, at the room or at another screen. */
const OFF_SCREEN = 1.25;
/** In half screens. */
const JITTER = 0.05;
const SAMPLE_SECONDS = 0.03;
/** Below this presence the face has been lost, and its signals are easing to the centre. */
const PRESENT = 0.97;

/** The aim stops at the screen's edge, where a head that swings beyond it would seem to be still. */
function pastEdge(aim: number, turn: number): number {
  return Math.abs(aim) < 0.99 ? aim : Math.sign(aim) * Math.max(Math.abs(aim), Math.abs(turn));
}

function aimOf(head: Readonly<HeadPose>, followed: 'aim' | 'position'): Point {
  if (followed === 'position') return { x: head.x, y: head.y };
  return {
    x: pastEdge(head.aimX, ((head.yaw - head.seatYaw) / TURN_TO_EDGE.yaw) * head.sensitivity),
    y: pastEdge(head.aimY, ((head.pitch - head.seatPitch) / TURN_TO_EDGE.pitch) * head.sensitivity),
  };
}

const between = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Tells when a presenter turns to a new place on the screen and stays there. */
export class Facing {
  /** True while the head is turned from where it last rested, so that time alone may settle it. */
  isTurned = false;
  readonly #talk = new Talk();
  /** Where the head last rested. At first that is the middle. */
  #rest: Point | undefined = { x: 0, y: 0 };
  #seconds = 0;
  #seenSeconds = 0;
  #recent: Array<Point & { seconds: number }> = [];

  /** Wherever the head is now, it has not turned there. */
  forget(): void {
    this.#rest = undefined;
    this.isTurned = false;
  }

  /** Returns the place, from −1 to 1 with y up, at the one moment when a turn has been held for long enough. */
  update(
    { head, headSource }: Readonly<Signals>,
    followed: 'aim' | 'position',
    elapsed: number,
  ): Point | undefined {
    this.#seconds += elapsed;
    this.#talk.watch(head.mouth, elapsed);
    this.isTurned = false;
    const aim = aimOf(head, followed);
    const isOnScreen = Math.max(Math.abs(aim.x), Math.abs(aim.y)) < OFF_SCREEN;
    if (headSource !== 'camera' || head.presence < PRESENT || head.gesturing > 0 || !isOnScreen) {
      this.#recent = [];
      if (head.gesturing === 0) this.#seenSeconds = 0;
      return undefined;
    }
    this.#seenSeconds += elapsed;
    this.#note(aim);
    this.#rest ??= aim;
    const rest = this.#rest;
    const hold = HOLD[this.#isLively() ? 'talking' : 'silent'];
    this.isTurned = between(aim, rest) > hold.least;
    if (!this.isTurned) {
      rest.x = approach(rest.x, aim.x, elapsed, DRIFT_SECONDS);
      rest.y = approach(rest.y, aim.y, elapsed, DRIFT_SECONDS);
      return undefined;
    }
    const held = this.#heldFor(hold.seconds);
    const turn = held ? between(held, rest) : 0;
    if (!held || turn <= hold.least || held.waver > hold.waver + hold.waverOfTurn * turn) return undefined;
    [this.#rest, this.isTurned] = [held, false];
    return { x: clamp(held.x, -1, 1), y: clamp(held.y, -1, 1) };
  }

  #note(aim: Point): void {
    const [recent, seconds] = [this.#recent, this.#seconds];
    if (seconds - (recent.at(-1)?.seconds ?? -1) >= SAMPLE_SECONDS) recent.push({ ...aim, seconds });
    while ((recent[1]?.seconds ?? seconds) < seconds - WANDER.seconds) recent.shift();
  }

  #isLively(): boolean {
    if (this.#talk.isGoingOn || this.#seenSeconds < ARRIVING_SECONDS) return true;
    let [last, path] = [this.#recent[0] as Point, 0];
    const first = last;
    // Short steps are passed over, or the tracker's jitter would add up.
    for (const aim of this.#recent)
      if (between(aim, last) > JITTER) [last, path] = [aim, path + between(aim, last)];
    return path - between(first, last) > WANDER.most;
  }

  /** The mean aim of the last so many seconds, and the furthest that the aim was from it. */
  #heldFor(seconds: number): (Point & { waver: number }) | undefined {
    const first = this.#recent.findLastIndex((then) => then.seconds <= this.#seconds - seconds);
    if (first < 0) return undefined;
    const aims = this.#recent.slice(first);
    const held = { x: 0, y: 0, waver: 0 };
    // The turn's own end may still be in the earlier half.
    const later = aims.slice(aims.length >> 1);
    for (const { x, y } of later) [held.x, held.y] = [held.x + x / later.length, held.y + y / later.length];
    for (const aim of aims) held.waver = Math.max(held.waver, between(aim, held));
    return held;
  }
}
