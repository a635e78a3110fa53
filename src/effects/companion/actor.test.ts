import { expect, test } from 'vitest';
import { resolveControls } from '../../render/controls.ts';
import { seededRandom } from '../../render/random.ts';
import { CENTRED_HEAD, restingSignals } from '../../signals/signals.ts';
import { Actor } from './actor.ts';
import { companion } from './description.ts';
import { doll } from './doll.fixture.ts';
import { loadModel } from './model/load-model.ts';

const STEP = 1 / 30;

/** The doll can open its mouth and blink, but cannot smile. Its owner breathes and sways, and the tracker jitters. */
async function sitting() {
  const character = await loadModel({ keep: (resource) => resource }, doll({ kind: 'vrm1' }), undefined);
  const controls = resolveControls(companion.controls, {});
  const random = seededRandom(3);
  const actor = new Actor(character, controls, random);
  const signals = { ...restingSignals(), headSource: 'camera' };
  let time = 0;
  /** Gives, for each frame, whether the picture changed. */
  const play = (seconds, { head, level = 0 } = {}) =>
    Array.from({ length: Math.round(seconds / STEP) }, () => {
      time += STEP;
      const stir = (size, period) => size * (Math.sin((2 * Math.PI * time) / period) + 0.2 * random());
      const seated = { x: stir(0.03, 7), y: stir(0.05, 4), yaw: stir(0.015, 5), pitch: stir(0.02, 4) };
      Object.assign(signals.head, CENTRED_HEAD, seated, { brows: 0.1 * random() }, head);
      signals.sound.level = level;
      return actor.act({ signals, elapsed: STEP, delta: STEP, detail: 1, reducedMotion: false });
    });
  play(10);
  return { actor, controls, play };
}

const secondsOf = (changes) => changes.filter(Boolean).length * STEP;

test('an avatar rests, with its eyes open, while its owner only breathes', async () => {
  const { actor, play } = await sitting();
  expect(secondsOf(play(30))).toBe(0);
  expect([actor.isBusy, actor.expression.blink]).toEqual([false, 0]);
});

test.each([
  ['a blink', { head: { blink: 1 } }],
  ['lips that part', { head: { mouth: 0.3 } }],
  ['a word', { level: 0.4 }],
  ['a turn of the head', { head: { yaw: 0.12 } }],
  ['a lean', { head: { x: 0.25 } }],
])('%s wakes it in the same frame, and it rests again afterwards', async (_name, act) => {
  const { play } = await sitting();
  expect(play(0.2, act)).not.toContain(false);
  play(8);
  expect(secondsOf(play(5))).toBe(0);
});

test('blinks are copied by themselves, without setting the body going', async () => {
  const { actor, play } = await sitting();
  for (let blink = 0; blink < 5; blink++) {
    expect(secondsOf([...play(0.2, { head: { blink: 1 } }), ...play(3)])).toBeLessThan(0.6);
    expect(actor.delta).toBe(0);
  }
});

test('speech sets the body going again', async () => {
  const { actor, play } = await sitting();
  play(0.5, { level: 0.4 });
  expect(actor.delta).toBe(STEP);
});

test('a smile does not wake an avatar that cannot show one', async () => {
  expect(secondsOf((await sitting()).play(2, { head: { smile: 1 } }))).toBe(0);
});

test('a changed control wakes it', async () => {
  const { controls, play } = await sitting();
  controls.turn = 90;
  expect(play(STEP)).toEqual([true]);
});

test('it falls asleep when its owner leaves it at rest, and then rests too', async () => {
  const { actor, play } = await sitting();
  const gone = { head: { presence: 0 } };
  play(8, gone);
  expect(actor.expression.asleep).toBeCloseTo(1);
  expect(secondsOf(play(3, gone))).toBe(0);
});
