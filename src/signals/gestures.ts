// One row for each gesture. The detector, the settings and the popup's rows all follow from it.
// Raised brows are not one: people who talk hold them as high, and for as long, as anyone does on purpose.
import { translate } from '../platform/translate.ts';

export interface GestureRow {
  label: string;
  /** How far it must go. The user can set it within this scale. */
  threshold: { initial: number; min: number; max: number; step: number; unit: string };
}

const TILT = { initial: 18, min: 8, max: 30, step: 1, unit: '°' };

/** The ids are stored in settings, so they never change. Left and right are the user's own. */
export const GESTURES = {
  'tilt-left': { label: 'Tilt left', threshold: TILT },
  'tilt-right': { label: 'Tilt right', threshold: TILT },
  /** The gap between the lips, on a face of average size. */
  mouth: { label: 'Open mouth', threshold: { initial: 1.9, min: 0.8, max: 3.5, step: 0.1, unit: 'cm' } },
} as const satisfies Record<string, GestureRow>;

export type Gesture = keyof typeof GESTURES;
export type ByGesture<Value> = Partial<Record<Gesture, Value | undefined>>;

export const GESTURE_IDS = Object.keys(GESTURES) as [Gesture, ...Gesture[]];

/** What the detector makes of one frame. */
export interface GestureReading {
  /** How far each has gone from rest, in its threshold's unit. Null while the face cannot be trusted. */
  reach: Record<Gesture, number> | null;
  /** The one that is nearly or fully made, and how much of its hold has passed, from 0 to 1. */
  coming: { gesture: Gesture; progress: number } | null;
  /** Set on the one frame on which a hold is complete. */
  fired: Gesture | null;
}

export function forEachGesture<Value>(valueFor: (gesture: Gesture) => Value): Record<Gesture, Value> {
  return Object.fromEntries(GESTURE_IDS.map((id) => [id, valueFor(id)])) as Record<Gesture, Value>;
}

export function thresholdOf(gesture: Gesture, thresholds: ByGesture<number>): number {
  return thresholds[gesture] ?? GESTURES[gesture].threshold.initial;
}

/** The name of a gesture's label among the translations. */
export function gestureLabelKey(gesture: Gesture): string {
  return `gesture_${gesture.replaceAll('-', '_')}`;
}

export function gestureLabel(gesture: Gesture): string {
  return translate(gestureLabelKey(gesture), GESTURES[gesture].label);
}
