import {
  HEAD_NAMES,
  HEAD_SIGNALS,
  type HeadPose,
  restingValues,
  SOUND_SIGNALS,
  type SoundValues,
} from './table.ts';

export type { HeadPose };

/** What the analyser makes of the samples. The average comes from the spectrum instead. */
export type SoundFeatures = Omit<SoundValues, 'average'>;

/** Texels in each row of the audio texture. */
export const AUDIO_WIDTH = 512;
export const WAVEFORM_SILENCE = 128;

export interface Sound extends SoundValues {
  /** Shadertoy's layout: a row of spectrum, then a row of waveform. */
  rows: Uint8Array;
}

/** The turn, in radians, that takes the aim to the edge. The lean that comes with it makes these about 15° and 10°. */
export const TURN_TO_EDGE = { yaw: 0.27, pitch: 0.185 };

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

export const CENTRED_HEAD: Readonly<HeadPose> = restingValues(HEAD_SIGNALS);

const { average: _, ...silentFeatures } = restingValues(SOUND_SIGNALS);
export const SILENT_FEATURES: Readonly<SoundFeatures> = silentFeatures;

/** The pose as a tab gets it whose effects do not read the face: the aim is the position, and the rest are 0. */
export function withoutFace(pose: Readonly<HeadPose>): HeadPose {
  const plain = { ...pose };
  for (const name of HEAD_NAMES)
    if (HEAD_SIGNALS[name].sensor === 'face') plain[name] = HEAD_SIGNALS[name].rest;
  return { ...plain, aimX: pose.x, aimY: pose.y };
}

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
