import { Group, MathUtils } from 'three';
import type { Frame } from '../../render/scene.ts';
import { restingSignals } from '../../signals/signals.ts';
import { Animator } from './animator.ts';
import type { Character, Controls, Moment } from './character.ts';
import { Expression } from './expression.ts';
import { Mimic } from './mimic.ts';
import { Mood } from './mood.ts';
import { Stillness } from './stillness.ts';
import { Viewfinder } from './viewfinder.ts';

/** Poses a character from the signals, and aims the camera at it. */
export class Actor {
  readonly world = new Group();
  readonly viewfinder: Viewfinder;
  readonly expression: Expression;
  readonly #character: Character;
  readonly #controls: Controls;
  readonly #controlNames: Array<keyof Controls>;
  /** The controls as they were at the last pose. */
  readonly #posedFor: Partial<Record<keyof Controls, unknown>> = {};
  readonly #turntable = new Group();
  readonly #animator: Animator;
  readonly #mimic: Mimic;
  readonly #mood = new Mood();
  readonly #stillness: Stillness;
  readonly #moment: Moment;
  #isHalted = false;

  /** `controls` is updated in place. */
  constructor(character: Character, controls: Controls, random: () => number) {
    const body = new Group().add(this.#turntable.add(character.root));
    this.world.add(body, ...(character.lights ?? []));
    this.#character = character;
    this.#controls = controls;
    this.#controlNames = Object.keys(controls) as Array<keyof Controls>;
    this.#animator = new Animator(character.root, character.clips);
    this.#mimic = new Mimic(body, character);
    this.viewfinder = new Viewfinder(Object.values(character.shots));
    this.expression = new Expression(random);
    this.#stillness = new Stillness(character.faceParts);
    const signals = restingSignals();
    this.#moment = { delta: 0, elapsed: 0, pace: 1, detail: 1, reducedMotion: false, signals, controls };
  }

  /** The last step of the character's own clock. */
  get delta(): number {
    return this.#moment.delta;
  }

  /** True while time alone will change the pose in a way that rest must not cut short. */
  get isBusy(): boolean {
    return this.#isActing || (this.#isHalted && this.expression.isBlinking);
  }

  get #isActing(): boolean {
    return this.#animator.isBusy || this.#mood.isSettling || this.viewfinder.isMoving;
  }

  /** Returns false where the last pose will do. */
  act({ signals, elapsed, delta, detail, reducedMotion }: Readonly<Frame>): boolean {
    const mood = this.#mood;
    const stillness = this.#stillness;
    const moment = this.#moment;
    const { state } = mood;
    this.#isHalted = delta === 0;
    mood.update(signals, elapsed, this.#controls.dances);
    if (mood.reacts && !reducedMotion) this.#animator.react();
    this.expression.update(signals, elapsed, mood.state === 'away', stillness.pace);
    const isActing = this.#takeControls() || this.#isActing || mood.state !== state;
    stillness.update(signals.head, this.expression, isActing, elapsed);
    if (stillness.isStill) return false;

    moment.signals = signals;
    moment.elapsed = elapsed;
    moment.pace = stillness.pace;
    moment.delta = delta * stillness.pace;
    moment.detail = detail;
    moment.reducedMotion = reducedMotion;
    this.#pose(moment);
    return true;
  }

  /** Returns whether any has changed. */
  #takeControls(): boolean {
    const now = this.#controls;
    const then = this.#posedFor;
    for (const name of this.#controlNames) {
      if (now[name] === then[name]) continue;
      Object.assign(then, now);
      this.#turntable.rotation.y = MathUtils.degToRad(now.turn);
      return true;
    }
    return false;
  }

  #pose(moment: Moment): void {
    const { framing, mimicry } = this.#controls;
    const shot = this.#character.shots[framing];
    this.#mimic.undo();
    this.#animator.update(this.#mood.state, moment);
    this.#mimic.follow(moment.signals.head, mimicry, moment.elapsed, shot.reach);
    this.#mimic.apply(this.#animator.attention);
    this.#character.embellish(moment, this.expression);
    this.viewfinder.aim(shot, moment.elapsed);
  }
}
