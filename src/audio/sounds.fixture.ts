import { SoundAnalyser } from './analyser.ts';

export const RATE = 16_000;
const TURN = 2 * Math.PI;

/** A seeded source of numbers from 0 to 1: a multiplicative generator modulo the prime 2³¹ − 1. */
export function seeded(seed) {
  let state = seed * 7919 + 104_729;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function render(seconds, at, rate = RATE) {
  return Float32Array.from({ length: Math.round(seconds * rate) }, (_, i) => at(i / rate));
}

/** The same sound at a given RMS level, in dB below full scale. */
export function atLevel(sound, decibels) {
  const rms = Math.sqrt(sound.reduce((sum, sample) => sum + sample * sample, 0) / sound.length);
  const gain = 10 ** (decibels / 20) / rms;
  return sound.map((sample) => sample * gain);
}

export function mix(first, second) {
  return first.map((sample, i) => sample + (second[i] ?? 0));
}

export function inTurn(...sounds) {
  const all = new Float32Array(sounds.reduce((sum, sound) => sum + sound.length, 0));
  sounds.reduce((start, sound) => {
    all.set(sound, start);
    return start + sound.length;
  }, 0);
  return all;
}

export function quiet(seconds) {
  return new Float32Array(seconds * RATE);
}

export function tones(seconds, ...pitchesHz) {
  return render(seconds, (t) => pitchesHz.reduce((sum, hz) => sum + Math.sin(TURN * hz * t), 0));
}

export function hiss(seconds, seed = 1) {
  const random = seeded(seed);
  return render(seconds, () => random() - 0.5);
}

/** Rushing air, with the whine of the blades. */
export function fan(seconds, seed = 2) {
  let air = 0;
  const rush = hiss(seconds, seed).map((sample) => {
    air = 0.96 * air + sample;
    return air;
  });
  return mix(atLevel(rush, 0), atLevel(tones(seconds, 170, 340), -10));
}

export function hum(seconds, mainsHz = 50) {
  const buzz = atLevel(tones(seconds, 2 * mainsHz, 3 * mainsHz, 5 * mainsHz), -8);
  return mix(mix(atLevel(tones(seconds, mainsHz), 0), buzz), atLevel(hiss(seconds), -25));
}

/** Voiced syllables of uneven length, pitch and force, with pauses between the phrases. */
export function speech(seconds, seed = 3) {
  const random = seeded(seed);
  const parts = [];
  for (let time = 0; time < seconds; time += (parts.at(-1).length + parts.at(-2).length) / RATE) {
    const [length, pitchHz, formantHz, force] = [
      0.08 + 0.25 * random(),
      100 + 60 * random(),
      400 + 900 * random(),
      0.4 + random(),
    ];
    const syllable = render(length, (t) => {
      let sum = 0;
      for (let hz = pitchHz; hz < 3600; hz += pitchHz) {
        sum += Math.sin(TURN * hz * t * (1 - 0.2 * t)) * (60 / hz + 1 / (1 + ((hz - formantHz) / 150) ** 2));
      }
      return sum * force * Math.sin((Math.PI * t) / length);
    });
    parts.push(
      syllable,
      render(random() < 0.2 ? 0.3 + 0.3 * random() : 0.06 * random(), () => 0),
    );
  }
  return inTurn(...parts).slice(0, seconds * RATE);
}

const FIRST_BEAT_SECONDS = 0.3;

export function beatTimes(seconds, bpm) {
  const count = Math.ceil(((seconds - FIRST_BEAT_SECONDS) * bpm) / 60);
  return Array.from({ length: count }, (_, beat) => FIRST_BEAT_SECONDS + (beat * 60) / bpm);
}

/** Noise that is the same wave at every sample rate. */
function rattle(t, lowestHz) {
  let sum = 0;
  for (let i = 1; i <= 9; i++) sum += Math.sin(TURN * lowestHz * i ** 0.37 * t + i * i);
  return sum / 9;
}

function played(seconds, bpm, rate, voice) {
  const period = 60 / bpm;
  const at = (t) => (t < 0 ? 0 : voice(t % period, Math.floor(t / period), period));
  return render(seconds, (t) => at(t - FIRST_BEAT_SECONDS), rate);
}

export function metronome(seconds, bpm) {
  return played(seconds, bpm, RATE, (t) => 0.5 * Math.sin(TURN * 1000 * t) * Math.exp(-t / 0.01));
}

/** Kick and snare in turn, a hi-hat on the half beats, and a bass line. */
export function groove(seconds, bpm, rate = RATE) {
  return played(seconds, bpm, rate, (t, beat, period) => {
    const kick = Math.sin(TURN * (50 * t - 3 * Math.exp(-t / 0.03) + 3)) * Math.exp(-t / 0.08);
    const snare = (rattle(t, 900) + 0.4 * Math.sin(TURN * 190 * t)) * Math.exp(-t / 0.06);
    const sinceHat = t % (period / 2);
    const hat = rattle(sinceHat, 1700) * Math.exp(-sinceHat / 0.015);
    const bassHz = [82, 110, 98, 73][Math.floor(beat / 4) % 4];
    const bass = Math.sin(TURN * bassHz * t) * Math.sin((Math.PI * t) / period) ** 0.3;
    return 0.45 * (beat % 2 ? snare : kick) + 0.15 * hat + 0.08 * bass;
  });
}

/** The features after each step. */
export function listen(sound, rate = RATE, blockLength = sound.length) {
  const analyser = new SoundAnalyser(rate);
  const steps = [];
  for (let start = 0; start < sound.length; start += blockLength) {
    analyser.push(sound.subarray(start, start + blockLength), (t, isBeat) =>
      steps.push({ t, isBeat, ...analyser.features }),
    );
  }
  return steps;
}

export function beatsOf(steps) {
  return steps.filter((step) => step.isBeat).map((step) => step.t);
}

export function percentile(steps, feature, percent) {
  const values = steps.map((step) => step[feature]).sort((a, b) => a - b);
  return values[Math.round(((values.length - 1) * percent) / 100)];
}
