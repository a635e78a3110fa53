import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import firstProfile from '../../e2e/released/profile-1.json';
import secondProfile from '../../e2e/released/profile-2.json';
import { planCapture } from '../background/plan.ts';
import { OWN_LOOK, soundSourceOf, tuningOf } from './look.ts';
import { resettingLook, rulingSite } from './look-edits.ts';
import { findLook, lookAt, looksOf } from './looks.ts';
import { pick, runsOf, SITES, written } from './profile.fixture.ts';
import { parseSettings } from './schema.ts';
import { migrateSettings, readSettings, saveEdit, stampSettingsVersion } from './store.ts';
import * as old from './version-1.fixture.ts';

/** Storage that can be cut off after any one key. */
const disk = vi.hoisted(() => ({ stored: {}, keysLeft: Number.POSITIVE_INFINITY }));
vi.mock('webextension-polyfill', () => {
  const write = async (keys) => {
    for (const [key, value] of Object.entries(keys)) {
      if (disk.keysLeft-- <= 0) throw new Error('Cut off.');
      disk.stored = written(disk.stored, { [key]: value });
    }
  };
  const remove = (keys) => write(Object.fromEntries(keys.map((key) => [key, undefined])));
  return { default: { storage: { local: { get: async () => disk.stored, set: write, remove } } } };
});
const boot = (stored, keysLeft = Number.POSITIVE_INFINITY) => Object.assign(disk, { stored, keysLeft });

const lookIdAt = (settings, site) => old.mixForSite(settings, site).look?.id;
const inLook = (key, value) => (settings, step) => {
  const effect = pick(old.mixForSite(settings, step.site).layers, step.index);
  return { [old.keyOf.inLook(lookIdAt(settings, step.site), key(effect, step.control))]: value(step) };
};

/** What version 1's popup, studio and shortcut saved. */
const OLD_ACTIONS = {
  chooseLook: (settings, { site, index }) =>
    old.choosingLook(settings, site, pick(old.looksOf(settings), index)),
  chooseOwn: (settings, { site }) => (lookIdAt(settings, site) ? old.leavingLook(settings, site) : {}),
  chooseLayers: (settings, { site, layers }) => old.choosingLayers(settings, site, layers),
  tune: inLook(old.keyOf.control, ({ value }) => value),
  bind: inLook(old.keyOf.binding, ({ value }) => ({ signal: 'beat', from: value, to: 1 })),
  fade: inLook(old.keyOf.opacity, ({ value }) => value),
  chooseSource: inLook(
    () => 'soundSource',
    ({ source }) => source,
  ),
  tuneInStudio: (_settings, { effect, control, value }) => ({ [old.keyOf.control(effect, control)]: value }),
  reset(settings, { site, index }) {
    const { layers, look } = old.mixForSite(settings, site);
    const effect = pick(layers, index);
    return old.removing(old.tuningKeys(effect, old.settingsInLook(settings, look, effect), look?.id));
  },
  save: (settings, { site }, at) =>
    old.savingLook(settings, site, { id: `own-${at}`, name: `Look ${at}` }, (_id, controls) => ({
      size: 0.5,
      ...controls,
    })),
  remove(settings, { index }) {
    const look = pick(old.looksOf(settings), index);
    return look.name ? old.removing(old.keysOfLook(settings, look.id)) : {};
  },
  alwaysOn: (settings, { site = SITES[0] }) => ({
    [`site/${site}`]: old.alwaysShowing(old.mixForSite(settings, site)),
  }),
  exclude: (_settings, { site = SITES[1], index }) => ({
    [`site/${site}`]: pick([undefined, { mode: 'excluded' }], index),
  }),
};

const oldProfiles = runsOf(OLD_ACTIONS).map((steps) =>
  steps.reduce(
    (stored, step, at) => written(stored, OLD_ACTIONS[step.does](old.parseSettings(stored), step, at)),
    {
      version: 1,
    },
  ),
);

const sitesOf = (stored) => [...SITES, ...old.parseSettings(stored).sites.keys()];

/** What showed by default, on the stage, on each site, and on choosing each look. */
function shownBefore(stored) {
  const settings = old.parseSettings(stored);
  const shown = ({ layers, look }) => ({
    source: old.soundSourceOf(settings, look),
    layers: layers.map((id) => {
      const { controls, bindings, opacity = 1 } = old.settingsInLook(settings, look, id);
      // Present's light has come to fit the page since, except for someone who had chosen or tuned the circle.
      const isTuned = ['size', 'softness', 'rim'].some(
        (control) => control in controls || control in bindings,
      );
      const isChosen = 'look/present/effect/headlight/control/shape' in stored;
      const fits = look?.id === 'present' && id === 'headlight' && !isTuned && !isChosen;
      return { id, controls: fits ? { ...controls, shape: 'fit' } : controls, bindings, opacity };
    }),
  });
  const usual = old.mixForSite(settings, undefined);
  return {
    places: [usual, usual, ...sitesOf(stored).map((site) => old.mixForSite(settings, site))].map(shown),
    looks: old.looksOf(settings).map((look) => [look.name, shown({ layers: look.layers, look })]),
    own: shown({ layers: usual.look ? settings.ownLayers : usual.layers }),
    ownTunings: [...settings.effects.keys()].map((id) => shown({ layers: [id] }).layers[0]),
  };
}

function shownAfter(stored) {
  const [settings, before] = [parseSettings(stored), old.parseSettings(stored)];
  const shown = (look) => ({
    source: soundSourceOf(look),
    // Present has gained Marks since.
    layers: look.layers
      .filter((id) => look.id !== 'present' || id !== 'marks')
      .map((id) => ({ id, ...tuningOf(look, id) })),
  });
  const own = findLook(settings, OWN_LOOK);
  return {
    places: [{}, 'stage', ...sitesOf(stored).map((site) => ({ site }))].map((place) =>
      shown(lookAt(settings, place)),
    ),
    looks: old
      .looksOf(before)
      .map(({ id }) => [findLook(settings, id).saved?.name, shown(findLook(settings, id))]),
    own: shown(own),
    ownTunings: shown({ ...own, layers: [...before.effects.keys()] }).layers,
  };
}

/** Cuts the migration off after each key in turn, and then lets it run again. */
async function expectToMigrate(stored) {
  const expected = shownBefore(stored);
  boot(stored);
  await stampSettingsVersion();
  const whole = disk.stored;
  expect(whole).toMatchObject({ ...stored, version: 2 });
  expect(shownAfter(whole)).toEqual(expected);
  await migrateSettings();
  expect(disk.stored).toEqual(whole);
  for (let keys = 0; keys <= Object.keys(whole).length - Object.keys(stored).length; keys++) {
    boot(stored, keys);
    await expect(stampSettingsVersion()).rejects.toThrow('Cut off.');
    expect(shownAfter(disk.stored)).toEqual(expected);
    boot(disk.stored);
    await stampSettingsVersion();
    expect(disk.stored).toEqual(whole);
  }
}

test.each([
  ['7f732df', firstProfile],
  ['d11d3f6', secondProfile],
])(
  'a profile that %s wrote shows what it showed, wherever the migration is cut off',
  (_commit, { settings }) => expectToMigrate(settings),
);

test('whatever a user of version 1 did, it shows the same afterwards, wherever the migration is cut off', () =>
  fc.assert(fc.asyncProperty(oldProfiles, expectToMigrate), { seed: 20, numRuns: 100 }));

test('a site’s own mix becomes a saved look, and what a shipped look inherited becomes its draft', () => {
  const settings = parseSettings(secondProfile.settings);
  const site = 'http://127.0.0.1';
  expect(lookAt(settings, { site })).toMatchObject({ saved: { site }, isChanged: false });
  const read = findLook(settings, 'read');
  expect([read.isChanged, tuningOf(read, 'headlight').controls.softness]).toEqual([true, 0.2]);
  expect(tuningOf(read.asSaved, 'headlight').controls.softness).toBeUndefined();
  expect(
    looksOf(settings)
      .filter(({ isChanged }) => isChanged)
      .map(({ id }) => id),
  ).toEqual(['read', 'present']);
  expect([settings.stageOmits, settings.stageColor]).toEqual([['headlight'], '#00ff00']);
  expect(looksOf(settings).find(({ saved }) => saved?.name === 'Films').source).toBe('no-microphone');
});

test('an edit that comes before the migration has been written takes it along, and is not undone by it', async () => {
  boot(secondProfile.settings);
  const site = 'http://127.0.0.1';
  const settings = await readSettings();
  const { id, layers } = lookAt(settings, { site });
  await saveEdit(settings, {
    ...resettingLook(findLook(settings, 'read')),
    ...rulingSite(settings, site, undefined),
  });
  await migrateSettings();
  const after = await readSettings();
  expect([findLook(after, 'read').isChanged, findLook(after, id).layers]).toEqual([false, layers]);
});

test('values that this version does not understand are kept, in their old keys and in their looks', async () => {
  const binding = { signal: 'from-the-future', from: 0, to: 1 };
  const stored = {
    version: 1,
    novelty: { a: 1 },
    effect: 'unknown',
    'effect/unknown/binding/size': binding,
    'look/own-1': { version: 7, title: 'Later' },
  };
  boot(stored);
  await stampSettingsVersion();
  expect(disk.stored).toMatchObject({
    ...stored,
    version: 2,
    'saved/own': { values: { layers: ['unknown'], 'effect/unknown/binding/size': binding } },
  });
});

test('someone who had switched a captured tab’s sound off still has it off, and nobody else', () => {
  const tabs = { 1: { state: 'on', visible: true, uses: ['sound'], hears: 'tab', shownAtMs: 0 } };
  const demand = (stored) => planCapture(tabs, parseSettings(stored), { tabCapture: true }).microphone.demand;
  expect(demand({ microphone: false, 'look/listen/soundSource': 'tab' })).toBe('off');
  expect(demand({ microphone: false })).toBe('on');
});

test('a Present that was tuned before Marks joined it has Marks too, unless its layers were the user’s own', () => {
  const dimming = 'effect/headlight/control/dimming';
  const present = (stored) => findLook(parseSettings(stored), 'present');
  for (const stored of [
    { look: 'present', layers: ['companion'], [`look/present/${dimming}`]: 0.3 },
    { defaultLook: 'present', [`draft/present/${dimming}`]: 0.3 },
    { defaultLook: 'present', 'saved/present': { version: 2, values: { [dimming]: 0.3 } } },
  ])
    expect(present(stored)).toMatchObject({
      layers: ['headlight', 'companion', 'marks'],
      tunings: { headlight: { controls: { dimming: 0.3 } } },
    });
  expect(present({ defaultLook: 'present', 'draft/present/layers': ['veil'] }).layers).toEqual(['veil']);
});
