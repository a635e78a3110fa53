import {
  type AnimationAction,
  type AnimationClip,
  AnimationMixer,
  LoopOnce,
  LoopPingPong,
  type Object3D,
} from 'three';
import { approach, clamp } from '../../maths/smoothing.ts';
import type { Sound } from '../../signals/signals.ts';
import { type Clips, type Moment, STATES, type State } from './character.ts';
import type { LastingState } from './mood.ts';

const FADE_TIME_CONSTANT_SECONDS = 0.13;
/** A reaction starts to fade this long before its end. */
const REACTION_TAIL_SECONDS = 0.2;
const NEGLIGIBLE_WEIGHT = 0.002;
/** In a track's own units: radians, roughly, for a joint. */
const LOOP_TOLERANCE = 0.05;
/** The most that the dance hurries or drags to get back on the beat. */
const MOST_CATCH_UP = 0.3;

/**
 * Plays a character's clips. It eases the actions' weights itself: `crossFadeTo` always starts from full
 * weight, so it jumps when a fade is interrupted, and speech interrupts fades all the time.
 */
export class Animator {
  readonly actions: Partial<Record<State, AnimationAction>> = {};
  /** True during a fade or a reaction. */
  isBusy = false;
  readonly #mixer: AnimationMixer;
  #reacting = false;

  constructor(root: Object3D, clips: Clips) {
    this.#mixer = new AnimationMixer(root);
    for (const state of STATES) {
      const clip = clips[state];
      if (!clip) continue;
      // The mixer has one action a clip, and two states may share a clip.
      const action = this.#mixer.clipAction(clip.clone());
      // A clip of a single pose has no length, and the mixer would divide by it.
      action.getClip().duration ||= 1;
      this.actions[state] = action.setEffectiveWeight(state === 'idle' ? 1 : 0).play();
    }
    this.actions.dance?.setLoop(LoopPingPong, Number.POSITIVE_INFINITY);
    if (this.actions.reaction) this.actions.reaction.setLoop(LoopOnce, 1).clampWhenFinished = true;
    // A clip such as "Sit down" would snap back if it looped, so it plays once and holds its last pose.
    const { away } = this.actions;
    if (away && !endsAsItBegan(away.getClip())) away.setLoop(LoopOnce, 1).clampWhenFinished = true;
    this.#mixer.update(0);
  }

  /** How much of the pose comes from idling and talking, 0 to 1. */
  get attention(): number {
    const { away, reaction, dance } = this.actions;
    return Math.max(0, 1 - (away?.weight ?? 0) - (reaction?.weight ?? 0) - (dance?.weight ?? 0));
  }

  /** Plays the reaction once, unless it is playing already. */
  react(): void {
    if (this.#reacting || !this.actions.reaction) return;
    this.#reacting = true;
    this.isBusy = true;
    this.actions.reaction.reset();
  }

  update(state: LastingState, { delta, elapsed, signals }: Moment): void {
    const { reaction, dance, away } = this.actions;
    if (state === 'away' && away?.weight === 0) away.reset();
    if (reaction && this.#reacting) {
      const { duration } = reaction.getClip();
      this.#reacting = reaction.time < Math.max(duration / 2, duration - REACTION_TAIL_SECONDS);
    }
    const lasting = this.actions[state] ? state : 'idle';
    this.#fadeTo(this.#reacting ? 'reaction' : lasting, elapsed);
    if (dance && signals.sound.bpm > 0) warpToTempo(dance, signals.sound, delta);
    this.#mixer.update(delta);
  }

  #fadeTo(wanted: State, elapsed: number): void {
    this.isBusy = this.#reacting;
    for (const state of STATES) {
      const action = this.actions[state];
      const target = state === wanted ? 1 : 0;
      if (!action || action.weight === target) continue;
      const weight = approach(action.weight, target, elapsed, FADE_TIME_CONSTANT_SECONDS);
      const arrived = Math.abs(weight - target) < NEGLIGIBLE_WEIGHT;
      action.setEffectiveWeight(arrived ? target : weight);
      this.isBusy ||= !arrived;
    }
  }
}

/** Makes each pass of the clip last the whole number of beats nearest its own length, and turn on a beat. */
function warpToTempo(dance: AnimationAction, { bpm, beatPhase }: Sound, delta: number): void {
  const { duration } = dance.getClip();
  const beatSeconds = 60 / bpm;
  const beats = Math.max(1, Math.round(duration / beatSeconds));
  const lag = beatPhase - ((dance.time / duration) * beats + delta / beatSeconds);
  const catchUp = clamp(lag - Math.round(lag), -MOST_CATCH_UP, MOST_CATCH_UP);
  dance.timeScale = (duration / (beats * beatSeconds)) * (1 + catchUp);
}

function endsAsItBegan({ tracks, duration }: AnimationClip): boolean {
  return tracks.every((track) => {
    const interpolant = track.InterpolantFactoryMethodDiscrete();
    const first = [...interpolant.evaluate(0)];
    const last = interpolant.evaluate(duration);
    // A quaternion and its negative are the same turn.
    return [1, -1].some((sign) =>
      first.every((value, at) => Math.abs(value - sign * (last[at] ?? 0)) < LOOP_TOLERANCE),
    );
  });
}
