import * as v from 'valibot';
import { expect, test } from 'vitest';
import { BackupSchema, mergeBackup } from './backup-format.ts';

const shader = (id, name) => ({ id, addedAtMs: 1, document: { version: 1, name } });
const backup = v.parse(BackupSchema, {
  format: 'headlight-library',
  version: 1,
  shaders: [shader('user-same', 'Same'), shader('user-clash', 'Old'), shader('user-new', 'New')],
  art: [{ effect: 'user-clash', slot: 'a', name: 'a.png', base64: 'AA==' }],
  drafts: [{ version: 1, effect: 'user-clash', sources: { Image: 'x' }, halted: false }],
  settings: {
    effect: 'user-clash',
    'effect/user-clash/control/size': 1,
    camera: true,
    'site/https://a.test': { mode: 'always' },
  },
});
const existing = new Map([
  ['user-same', { name: 'Same', version: 1 }],
  ['user-clash', { version: 1, name: 'Edited since' }],
]);
const merged = mergeBackup(backup, existing, () => 'user-copy');

test('a library file never overwrites a shader: a changed one arrives as a copy, with its art and draft', () => {
  expect(merged.shaders).toEqual([shader('user-copy', 'Old'), shader('user-new', 'New')]);
  expect([merged.art[0].effect, merged.drafts[0].effect]).toEqual(['user-copy', 'user-copy']);
});

test('a library file cannot switch a sensor on or add a site', () => {
  expect(merged.settings).toEqual({ effect: 'user-copy', 'effect/user-copy/control/size': 1 });
});
