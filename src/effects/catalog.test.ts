import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { effectFolders } from '../../lab/effects/folders.ts';
import { inProject } from '../../lab/system/paths.ts';
import { resolveControls } from '../render/controls.ts';
import { BUILT_IN_EFFECTS } from './catalog.ts';

test('every effect folder is in the gallery', () => {
  expect(BUILT_IN_EFFECTS.map(({ id }) => id).sort()).toEqual(effectFolders().sort());
});

test.each(BUILT_IN_EFFECTS)(
  '$id has a thumbnail, a picture in the manual, and controls that start in range',
  ({ id, controls }) => {
    expect(existsSync(inProject('assets/thumbnails', `${id}.webp`))).toBe(true);
    expect(existsSync(inProject('docs/pictures', `${id}.webp`))).toBe(true);
    expect(readFileSync(inProject('docs/using.md'), 'utf8')).toContain(`pictures/${id}.webp`);
    expect(resolveControls(controls, resolveControls(controls))).toEqual(resolveControls(controls));
  },
);
