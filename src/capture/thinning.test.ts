import { expect, test } from 'vitest';
import { CENTRED_HEAD, SILENT_FEATURES } from '../signals/signals.ts';
import { Thinning } from './thinning.ts';

const DEGREE = Math.PI / 180;
const NO_GESTURE = { reach: null, coming: null, fired: null };

/** The times of the messages that are sent, of one every 50 ms for three seconds. */
function sentTimes(messageAt) {
  const thinning = new Thinning();
  return Array.from({ length: 60 }, (_, index) => index * 50).filter((atMs) =>
    thinning.pass({ atMs, ...messageAt(atMs) }),
  );
}

const head = (pose, gestures = NO_GESTURE) => ({
  type: 'head',
  pose: { ...CENTRED_HEAD, ...pose },
  gestures,
});

test('a head that only trembles is sent once a second', () => {
  expect(sentTimes((atMs) => head({ pitch: 0.08 * DEGREE * Math.sin(atMs) }))).toEqual([0, 1000, 2000]);
});

test('every frame of a nod is sent, from its first', () => {
  const nod = (atMs) => head({ pitch: Math.min(3, Math.max(0, atMs - 1200) / 100) * DEGREE });
  expect(sentTimes(nod)).toEqual([0, 1000, 1250, 1300, 1350, 1400, 1450, 1500, 2500]);
});

test('a drift too slow to show between two frames is sent as it adds up', () => {
  expect(sentTimes((atMs) => head({ x: atMs / 28_000 })).slice(0, 3)).toEqual([0, 300, 600]);
});

test('a gesture that is held quite still is sent on every frame, and so is its end', () => {
  const coming = { gesture: 'mouth', progress: 0.5 };
  const held = { 200: { coming }, 250: { coming }, 300: { fired: 'mouth' } };
  const times = sentTimes((atMs) => head({}, { ...NO_GESTURE, ...held[atMs] }));
  expect(times).toEqual([0, 200, 250, 300, 350, 1350, 2350]);
});

test('a quiet room is sent once a second, and a sound from its first block to the silence after it', () => {
  const features = { ...SILENT_FEATURES };
  const times = sentTimes((atMs) => {
    features.level = atMs === 1500 || atMs === 1550 ? 0.2 : 0;
    return { type: 'sound', features, average: atMs / 1e5, rows: String(atMs) };
  });
  expect(times).toEqual([0, 1000, 1500, 1550, 1600, 2600]);
});

test('a sensor that ends is told of, and so is its first reading afterwards', () => {
  const times = sentTimes((atMs) => (atMs === 100 ? { type: 'ended', input: 'head' } : head({})));
  expect(times.slice(0, 3)).toEqual([0, 100, 150]);
});
