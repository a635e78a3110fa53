import type { Signals } from './signals.ts';

/** The signals that can drive a control, each read as 0 to 1. */
const READERS = {
  headX: ({ head }: Signals): number => (head.x + 1) / 2,
  headY: ({ head }: Signals): number => (head.y + 1) / 2,
  distance: ({ head }: Signals): number => (head.distance + 1) / 2,
  level: ({ sound }: Signals): number => sound.level,
  bass: ({ sound }: Signals): number => sound.bass,
  mid: ({ sound }: Signals): number => sound.mid,
  treble: ({ sound }: Signals): number => sound.treble,
  beat: ({ sound }: Signals): number => sound.beat,
};

export type BoundSignal = keyof typeof READERS;
export const BOUND_SIGNALS = Object.keys(READERS) as BoundSignal[];

/** A control that follows a signal, from one value at the signal's least to another at its most. */
export interface Binding {
  signal: BoundSignal;
  from: number;
  to: number;
}

export function boundValue({ signal, from, to }: Binding, signals: Signals): number {
  return from + (to - from) * READERS[signal](signals);
}

export function inputOfBinding({ signal }: Binding): 'head' | 'sound' {
  return signal === 'headX' || signal === 'headY' || signal === 'distance' ? 'head' : 'sound';
}
