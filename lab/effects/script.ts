import type { Tune } from '../../src/audio/rehearsal.ts';
import type { Focus, Outline } from '../../src/render/scene.ts';
import type { HeadPose, HeadSource, Sound } from '../../src/signals/signals.ts';

export type Theme = 'light' | 'dark';

/** How an effect is started on the stage. */
export interface Setup {
  controls?: Record<string, unknown>;
  art?: Record<string, number[]>;
  outlines?: Outline[];
  /** Where the user has just typed. */
  focus?: Focus;
  reducedMotion?: boolean;
  pixelRatio?: number;
  detail?: number;
  fade?: boolean;
  /** Whether the page plays the sample clip. It does by default for an effect that needs a video. */
  video?: boolean;
  /** Whether effects are told where the page's text lies, as they are on a real page. */
  leavesClear?: boolean;
  /** Whether an effect that awaits the user's input shows what it would do. It does by default. */
  isSample?: boolean;
  /** More layers, above the effect. */
  above?: Array<{ id: string; controls?: Record<string, unknown>; opacity?: number }>;
}

/** A stretch of time on the stage. By default: a second at 10 fps, a still head on camera, and silence. */
export interface Act {
  seconds?: number;
  fps?: number;
  head?: Partial<HeadPose>;
  /** How far the head loops round its place. */
  wander?: number;
  headSource?: HeadSource;
  tune?: Partial<Tune>;
  /** Fixed values, over the tune's. */
  sound?: Partial<Omit<Sound, 'rows'>>;
}

/** An effect's `picture.json`: the moment that shows it best. */
export interface Pose {
  theme?: Theme;
  setup?: Setup;
  acts?: Act[];
  /** The part of the 1280×800 picture that becomes the thumbnail, in 16:10. */
  crop?: { x: number; y: number; width: number };
}
