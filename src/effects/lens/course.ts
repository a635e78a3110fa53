import { approach, clamp } from '../../maths/smoothing.ts';
import type { Frame } from '../../render/scene.ts';
import type { Point } from '../../render/scrolling.ts';
import { type Followed, Spot } from '../../render/spot.ts';
import { type Optics, type Place, placeAround, placeOver, pointFor } from './placing.ts';
import { Turns } from './turns.ts';

const WHOLE_SCREEN = { x: 1, y: 1 };
const GLIDE_SECONDS = 0.07;
const ARRIVED_PX = 0.25;

type Moment = Pick<Frame, 'signals' | 'elapsed' | 'reducedMotion'> & { page: Pick<Frame['page'], 'focus'> };

/** The lens's way over the screen: with the head or the pointer, or with the caret and the focus while keys are used. */
export class Course {
  readonly place: Place = { middle: { x: 0, y: 0 }, anchor: { x: 0, y: 0 } };
  readonly #spot = new Spot({ aim: WHOLE_SCREEN, position: WHOLE_SCREEN });
  readonly #turns = new Turns();
  /** How far the lens is behind its goal. Only this is eased, so the pointer is followed with no lag. */
  readonly #lag: Place = { middle: { x: 0, y: 0 }, anchor: { x: 0, y: 0 } };
  /** What the keyboard looks at. It stays when the focus goes, since the pointer may be anywhere. */
  #point: Point | undefined;
  #isGliding = false;
  #hasPlace = false;

  get isBusy(): boolean {
    return this.#isGliding || this.#spot.isBusy;
  }

  update(
    { signals, elapsed, reducedMotion, page }: Moment,
    { follow, keyboard }: { follow: Followed; keyboard: boolean },
    optics: Optics,
  ): void {
    const focus = keyboard ? page.focus : undefined;
    const { width, height } = optics.screen;
    const [spot, before] = [this.#spot, this.#point];
    spot.update(signals, follow, elapsed, true);
    const { middle } = this.place;
    const lens = { x: (2 * middle.x) / width - 1, y: 1 - (2 * middle.y) / height };
    this.#turns.update(signals, follow, focus?.moves, lens, elapsed);
    if (!keyboard || !this.#turns.isKeyboards) this.#point = undefined;
    else if (focus) this.#point = pointFor(focus, optics, before);
    const goal = this.#point
      ? placeAround(this.#point, optics)
      : placeOver({ x: ((1 + spot.x) * width) / 2, y: ((1 - spot.y) * height) / 2 }, optics);
    const mayJump = this.#hasPlace && Boolean(this.#point ?? before);
    this.#hasPlace = true;
    this.#isGliding = false;
    for (const part of ['middle', 'anchor'] as const) {
      for (const axis of ['x', 'y'] as const) {
        const was = mayJump ? this.place[part][axis] - goal[part][axis] : this.#lag[part][axis];
        const lag =
          reducedMotion || Math.abs(was) < ARRIVED_PX ? 0 : approach(was, 0, elapsed, GLIDE_SECONDS);
        this.#lag[part][axis] = lag;
        this.#isGliding ||= lag !== 0;
        this.place[part][axis] = clamp(goal[part][axis] + lag, 0, axis === 'x' ? width : height);
      }
    }
  }
}
