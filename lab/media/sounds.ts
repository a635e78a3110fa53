import { execFileSync } from 'node:child_process';
import { requireProgram } from '../system/programs.ts';

/** ffmpeg expressions of time. */
export const SOUNDS = {
  silence: '0',
  /** A microphone's own hiss, at about −65 dB. */
  quietRoom: '0.002*(random(0)-0.5)',
  /** A kick at 120 BPM, a plucked chord, and a hiss on each half beat. */
  music: [
    '0.5*sin(2*PI*70*mod(t,0.5))*exp(-12*mod(t,0.5))',
    '0.08*(sin(2*PI*330*t)+sin(2*PI*523*t)+sin(2*PI*1244*t))*exp(-4*mod(t,0.5))',
    '0.3*(random(0)-0.5)*exp(-9*mod(t,0.25))',
  ].join('+'),
};

/** A .wav for Chromium's fake microphone. */
export function writeSound(path: string, expression: string, seconds = 4): void {
  const source = `aevalsrc='${expression}':s=48000:d=${seconds}`;
  execFileSync(requireProgram('ffmpeg'), ['-v', 'error', '-y', '-f', 'lavfi', '-i', source, path]);
}
