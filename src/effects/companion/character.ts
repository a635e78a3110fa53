import type { AnimationClip, Object3D, Quaternion, Vector3Tuple } from 'three';
import type { Frame, SceneContext } from '../../render/scene.ts';
import type { companion } from './description.ts';
import type { Expression, FacePart } from './expression.ts';

export const STATES = ['idle', 'talking', 'away', 'reaction', 'dance'] as const;
export type State = (typeof STATES)[number];
export type Clips = Partial<Record<State, AnimationClip>>;
export type Controls = SceneContext<typeof companion>['controls'];
export type Framing = Controls['framing'];

/** A frame as a character lives it. `delta` is a step of its own clock, which halts when it rests. */
export interface Moment extends Pick<Frame, 'delta' | 'elapsed' | 'detail' | 'reducedMotion' | 'signals'> {
  /** 1 while it is lively, and 0 at rest. */
  pace: number;
  controls: Controls;
}

/** The square that the camera shows, in the character's own units. */
export interface Shot {
  centreY: number;
  /** Half its side. */
  reach: number;
  /** The height of the floor, where the shot shows the character's shadow on it. */
  floorY?: number;
  /** What the camera keeps in view, should a clip carry it off. */
  follows?: Object3D;
}

/** A bone, and its share of what the whole body leaves of the user's head turn. */
export interface Joint {
  bone: Object3D;
  share: number;
}

/** Something to animate, which stands on the y axis and faces +z. */
export interface Character {
  root: Object3D;
  clips: Clips;
  shots: Record<Framing, Shot>;
  /** How much of the user's pitch, yaw and roll the whole character takes. */
  bodyShare: Vector3Tuple;
  /** Parents first. */
  joints: Joint[];
  /** A head that its clips would turn away, and its turn within `root` when it faces the viewer. */
  steadied?: { head: Object3D; facing: Quaternion };
  /** These stay put when the character turns. */
  lights?: Object3D[];
  /** What it can copy of the user's face. Nothing else there wakes it. */
  faceParts: readonly FacePart[];
  /** Motion of its own, after the clips and the user's head have posed it. */
  embellish(moment: Moment, expression: Readonly<Expression>): void;
}

/** The shots of something whose feet are at y = -1, and which is no more than 2 across. */
export function figureShots(height: number): Record<Framing, Shot> {
  return {
    auto: { centreY: 0.07, reach: 1.3, floorY: -1 },
    // There is room above for a jump or a raised arm.
    full: { centreY: 0.2, reach: 1.45, floorY: -1 },
    bust: { centreY: 0.78 * height - 1, reach: 0.3 * height },
  };
}
