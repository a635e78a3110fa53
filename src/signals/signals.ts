/** Where the user's head is, as they see it in a mirror. All zeros is centred and at rest. */
export interface HeadPose {
  /** −1 at the screen's left edge to 1 at its right. */
  x: number;
  /** −1 at the bottom to 1 at the top. */
  y: number;
  /** −1 (half the resting distance from the camera) to 1 (twice it): log2 of the ratio. */
  distance: number;
  /** Radians; positive is anticlockwise on screen. */
  roll: number;
  /** Radians; positive is turned towards the screen's right. */
  yaw: number;
  /** 1 with a face, easing to 0 without. */
  presence: number;
}

/** What the sound is doing. All zeros is silence. */
export interface SoundFeatures {
  /** Loudness and three bands, 0 to 1, each against its own recent history. */
  level: number;
  bass: number;
  mid: number;
  treble: number;
  /** 1 at an onset, decaying to 0. */
  onset: number;
  /** 1 at a beat, decaying to 0. */
  beat: number;
  /** Beats so far. */
  beatCount: number;
  /** 0 at a beat, rising to 1 just before the next. */
  beatPhase: number;
  /** Beats a minute, or 0 while there is no beat. */
  bpm: number;
}

/** Texels in each row of the audio texture. */
export const AUDIO_WIDTH = 512;
export const WAVEFORM_SILENCE = 128;

export interface Sound extends SoundFeatures {
  /** The mean of the spectrum row, 0 to 1. */
  average: number;
  /** Shadertoy's layout: a row of spectrum, then a row of waveform. */
  rows: Uint8Array;
}

/** What moves the head signal: the camera, or one of its stand-ins. */
export type HeadSource = 'camera' | 'pointer' | 'sweep';

/** All that an effect learns of its user. */
export interface Signals {
  headSource: HeadSource;
  head: HeadPose;
  sound: Sound;
  /** The mouse or finger, on the same scale as the head. */
  pointer: { x: number; y: number; down: boolean };
}

export const CENTRED_HEAD: Readonly<HeadPose> = { x: 0, y: 0, distance: 0, roll: 0, yaw: 0, presence: 1 };

export const SILENT_FEATURES: Readonly<SoundFeatures> = {
  level: 0,
  bass: 0,
  mid: 0,
  treble: 0,
  onset: 0,
  beat: 0,
  beatCount: 0,
  beatPhase: 0,
  bpm: 0,
};

export function silence(): Sound {
  const rows = new Uint8Array(AUDIO_WIDTH * 2).fill(WAVEFORM_SILENCE, AUDIO_WIDTH);
  return { ...SILENT_FEATURES, average: 0, rows };
}

export function restingSignals(): Signals {
  return {
    headSource: 'sweep',
    head: { ...CENTRED_HEAD },
    sound: silence(),
    pointer: { x: 0, y: 0, down: false },
  };
}
