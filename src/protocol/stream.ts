import type { GestureReading } from '../signals/gestures.ts';
import type { HeadPose, SoundFeatures } from '../signals/signals.ts';

/** The port on which the capture page streams to each overlay. All that is read in return is a `ViewerPace`. */
export const SIGNALS_PORT = 'signals';

/** A viewer at rest is sent only what is new, and otherwise a reading this often, to show that the sensor lives. */
export const LONGEST_PAUSE_MS = 1000;

export type ViewerPace = 'drawing' | 'resting';

interface Timing {
  /** When the frame or the sound arrived, in milliseconds since the epoch. */
  atMs: number;
  /** The readings after this one are left out for as long as they hold nothing new. */
  mayPause?: true;
}

export type StreamMessage =
  | { type: 'hello' }
  | ({ type: 'head'; pose: HeadPose; gestures?: GestureReading | undefined } & Timing)
  | ({ type: 'sound'; features: SoundFeatures; average: number; rows: string } & Timing)
  | { type: 'ended'; input: 'head' | 'sound' };

export function epochMs(): number {
  return performance.timeOrigin + performance.now();
}
