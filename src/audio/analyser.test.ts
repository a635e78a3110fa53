import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SILENT_FEATURES } from '../signals/signals.ts';
import { SoundAnalyser } from './analyser.ts';
import {
  atLevel,
  beatsOf,
  beatTimes,
  fan,
  groove,
  hiss,
  hum,
  inTurn,
  listen,
  mix,
  percentile,
  quiet,
  RATE,
  speech,
  tones,
} from './sounds.fixture.ts';

const METERS = ['level', 'bass', 'mid', 'treble'];

function moving(steps) {
  return steps.filter((step) =>
    [...METERS, 'onset', 'beat', 'beatPhase', 'bpm'].some((name) => step[name] !== 0),
  );
}

describe('the noise gate', () => {
  test.each([
    ['digital silence', () => quiet(3)],
    ['faint hiss', () => atLevel(hiss(6), -70)],
    ['loud hiss', () => atLevel(hiss(6), -38)],
    ['a fan', () => atLevel(fan(12), -42)],
    ['50 Hz hum', () => atLevel(hum(5), -40)],
    ['60 Hz hum', () => atLevel(hum(5, 60), -40)],
    ['a microphone with a constant offset', () => atLevel(hiss(3), -60).map((sample) => sample + 0.1)],
    ['a microphone that starts late', () => inTurn(quiet(0.5), atLevel(fan(3), -50))],
    [
      'a microphone that is muted for a while',
      () => inTurn(atLevel(fan(1), -50), quiet(2), atLevel(fan(2), -50)),
    ],
  ])('nothing moves in %s', (_, sound) => {
    expect(moving(listen(sound()))).toEqual([]);
  });

  test('a fan that is switched on is ignored within five seconds', () => {
    const steps = listen(inTurn(atLevel(hiss(2), -70), atLevel(fan(8), -45)));
    expect(moving(steps).at(-1).t).toBeLessThan(7.5);
  });

  test('a quiet voice is heard over louder hum', () => {
    const steps = listen(mix(atLevel(hum(6), -42), inTurn(quiet(1), atLevel(speech(5), -52))));
    expect(percentile(steps, 'mid', 95)).toBeGreaterThan(0.7);
  });

  test.each([[[440]], [[60]], [[220, 277, 330]]])(
    'a held sound of %j Hz is not taken for noise',
    (pitches) => {
      expect(listen(atLevel(tones(7, ...pitches), -24)).at(-1).level).toBeGreaterThan(0.5);
    },
  );

  test('all is still two seconds after the music stops', () => {
    const steps = listen(mix(atLevel(fan(10), -55), groove(6, 120)));
    expect(moving(steps).at(-1).t).toBeGreaterThan(6);
    expect(moving(steps).at(-1).t).toBeLessThan(8);
  });
});

describe('level and bands', () => {
  test.each([
    ['a voice on a quiet microphone', () => mix(atLevel(speech(8), -50), atLevel(fan(8), -68))],
    ['loud, clipped music', () => groove(8, 124).map((sample) => Math.max(-1, Math.min(1, sample * 8)))],
  ])('%s uses the whole range', (_, sound) => {
    const steps = listen(sound()).slice(200);
    for (const meter of METERS) {
      expect(percentile(steps, meter, 98), meter).toBeGreaterThan(0.8);
      expect(percentile(steps, meter, 2), meter).toBeLessThan(0.3);
    }
  });

  test.each([
    ['bass', 80],
    ['mid', 900],
    ['treble', 6000],
  ])('only %s follows a tone of %i Hz', (band, hz) => {
    const last = listen(atLevel(tones(1, hz), -15)).at(-1);
    for (const other of METERS.slice(1)) expect(last[other], other).toBeCloseTo(other === band ? 1 : 0, 1);
  });

  test('the level is past half way 30 ms after a sound starts', () => {
    const steps = listen(inTurn(quiet(1), atLevel(hiss(1), -20)));
    expect(steps.find((step) => step.level > 0.5).t).toBeLessThanOrEqual(1.03);
  });

  test('a voice fills the range again ten seconds after loud music', () => {
    const steps = listen(inTurn(atLevel(groove(2, 120), -14), atLevel(speech(14), -45)));
    expect(percentile(steps.slice(1200), 'level', 98)).toBeGreaterThan(0.7);
  });
});

describe('onsets', () => {
  const onsetsOf = (sound) =>
    listen(sound)
      .filter((step) => step.onset === 1)
      .map((step) => step.t);

  test.each([-15, -45])('each drum hit at %i dB gives one onset within 30 ms', (decibels) => {
    const onsets = onsetsOf(mix(atLevel(groove(5, 100), decibels), atLevel(hiss(5), -75)));
    const hits = beatTimes(5, 200);
    expect(onsets).toHaveLength(hits.length);
    for (const [i, hit] of hits.entries()) expect(Math.abs(onsets[i] - hit - 0.015)).toBeLessThan(0.016);
  });

  test('a held chord has only the one at its start', () => {
    expect(onsetsOf(inTurn(quiet(1), atLevel(tones(3, 220, 277, 330), -15)))).toHaveLength(1);
  });
});

describe('any device', () => {
  test('the size of the blocks changes nothing', () => {
    const sound = groove(3, 128, 22_050);
    const whole = listen(sound, 22_050);
    expect(beatsOf(whole).length).toBeGreaterThan(0);
    for (const blockLength of [1, 128, 221, 4096]) expect(listen(sound, 22_050, blockLength)).toEqual(whole);
  });

  test.each([8000, 44_100, 96_000])('%i samples a second give the same levels and beats', (rate) => {
    const expected = listen(groove(5, 128)).slice(300);
    const steps = listen(groove(5, 128, rate), rate).slice(300);
    expect(steps).toHaveLength(expected.length);
    for (const [i, step] of steps.entries()) expect(step.level).toBeCloseTo(expected[i].level, 1);
    expect(beatsOf(steps)).toEqual(beatsOf(expected).map((time) => expect.closeTo(time, 1.5)));
  });

  test('broken samples leave no trace', () => {
    const sound = groove(6, 120);
    const expected = listen(sound).at(-1);
    sound.set([Number.NaN, Number.POSITIVE_INFINITY, -1e30, 1e6], 0);
    sound.fill(Number.NaN, RATE, RATE + 500);
    const last = listen(sound).at(-1);
    expect(last.level).toBeCloseTo(expected.level, 1);
    expect(last.bpm).toBeCloseTo(120, 0);
  });

  test('whatever the samples, the features stay in range', () => {
    const sounds = fc.array(fc.tuple(fc.float(), fc.integer({ min: 1, max: 1500 })), { maxLength: 12 });
    const staysInRange = (runs) => {
      const steps = listen(inTurn(...runs.map(([value, length]) => new Float32Array(length).fill(value))));
      return steps.every((step) =>
        [...METERS, 'onset', 'beat', 'beatPhase'].every((name) => step[name] >= 0 && step[name] <= 1),
      );
    };
    fc.assert(fc.property(sounds, staysInRange), { seed: 1, numRuns: 25 });
  });

  test('an impossible sample rate is refused by name', () => {
    expect(() => new SoundAnalyser(0)).toThrow(/sample rate.* not 0/);
    expect(() => new SoundAnalyser(Number.NaN)).toThrow(/sample rate/);
    expect(new SoundAnalyser(3000).features).toEqual(SILENT_FEATURES);
  });
});
