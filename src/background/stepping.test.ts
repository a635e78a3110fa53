import { beforeEach, expect, test, vi } from 'vitest';
import { briefOf, readShown } from '../playback/briefing.ts';
import { tuningOf } from '../settings/look.ts';
import { findLook } from '../settings/looks.ts';
import { written } from '../settings/profile.fixture.ts';
import { readSettings } from '../settings/store.ts';
import { stepEffect, stepFavourite, stepLook } from './stepping.ts';

const world = vi.hoisted(() => ({}));
vi.mock('webextension-polyfill', () => {
  const set = async (keys) => Object.assign(world, { stored: written(world.stored, keys) });
  const remove = (keys) => set(Object.fromEntries(keys.map((key) => [key, undefined])));
  return { default: { storage: { local: { get: async () => world.stored, set, remove } } } };
});
vi.mock('./session-store.ts', () => ({
  readSession: async () => world.session,
  changeSession: async (change) => change(world.session),
}));
vi.mock('./overlays.ts', () => ({ syncVisibleOverlays: async () => undefined }));
vi.mock('./switching.ts', () => ({ switchOverlay: (tabId, on) => world.switched.push([tabId, on]) }));
vi.mock('../settings/library.ts', () => ({ readShaders: async () => [] }));

const TAB = { id: 1, windowId: 1, url: 'https://a.test/page' };
const BINDING = { signal: 'level', from: 0, to: 1 };

beforeEach(() => {
  const stored = {
    defaultLook: 'own',
    'draft/own/effect/companion/control/size': 0.3,
    'draft/own/effect/companion/binding/mimicry': BINDING,
    'effect/blob/favourite': true,
    'effect/galaxy/favourite': true,
  };
  Object.assign(world, { stored, session: { tabs: { 1: { state: 'on' } } }, switched: [] });
});

const shown = async (place = { site: 'https://a.test' }) =>
  readShown(await readSettings(), world.session, place);
const soundSource = async () => briefOf(await readSettings(), await shown()).soundSource;

test('with Present chosen, the next effect leaves what the user gave Companion in another look', async () => {
  world.stored.defaultLook = 'present';
  await stepEffect(TAB);
  expect(await shown()).toMatchObject({
    id: 'present',
    layers: ['talking-stars', 'companion', 'marks'],
    isChanged: true,
  });
  expect(tuningOf(findLook(await readSettings(), 'own'), 'companion')).toMatchObject({
    controls: { size: 0.3 },
    bindings: { mimicry: BINDING },
  });
});

test('with Read chosen, the next effect does not open the microphone', async () => {
  world.stored.defaultLook = 'read';
  await stepEffect(TAB);
  expect([(await shown()).layers[0], await soundSource()]).toEqual(['talking-stars', 'page']);
});

test('with the overlay off, the key for the next effect changes nothing', async () => {
  world.session.tabs = {};
  const before = structuredClone(world.stored);
  await stepEffect(TAB);
  expect(world.stored).toEqual(before);
});

test('cycling shows each favourite in turn, stores nothing, and does not open the microphone', async () => {
  Object.assign(world.stored, { defaultLook: 'read', cycle: 'seconds' });
  const before = structuredClone(world.stored);
  const seen = [];
  for (let step = 0; step < 3; step++) {
    const [after] = (await shown()).layers;
    // Two overlays that ask at once make one step.
    await Promise.all([stepFavourite(undefined, after), stepFavourite(undefined, after)]);
    seen.push((await shown()).layers[0]);
    expect([await soundSource(), (await shown()).isChanged]).toEqual(['page', false]);
  }
  expect([seen.slice(0, 2).sort(), seen[2]]).toEqual([['blob', 'galaxy'], seen[0]]);
  expect(world.stored).toEqual(before);
});

test('the next look goes round them all however fast the key is pressed, and turns the overlay on', async () => {
  await Promise.all([stepLook(TAB), stepLook(TAB)]);
  expect([(await shown()).id, world.switched.at(-1)]).toEqual(['present', [1, true]]);
  await Promise.all([stepLook(TAB), stepLook(TAB), stepLook(TAB)]);
  expect(await shown()).toMatchObject({ id: 'own', tunings: { companion: { controls: { size: 0.3 } } } });
});

test('on an always-on site, and on the stage, the next look changes that place alone', async () => {
  Object.assign(world.stored, { 'site/https://a.test': { mode: 'always' }, stageLook: 'watch' });
  world.session.stageWindowId = 2;
  await stepLook(TAB);
  await stepLook({ id: 2, windowId: 2 });
  const looks = await Promise.all([shown(), shown('stage'), shown({})]);
  expect(looks.map(({ id }) => id)).toEqual(['read', 'listen', 'own']);
});
