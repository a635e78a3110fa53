import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { imageDimensionsFromData } from 'image-dimensions';
import { afterAll, expect, test } from 'vitest';
import { BROWSERS, manifestFor } from '../build/manifest.ts';
import { formOf, formText } from './forms.ts';
import { writeListing } from './listing.ts';

const folder = mkdtempSync(join(tmpdir(), 'headlight-listing-'));
writeListing(folder);
afterAll(() => rmSync(folder, { recursive: true }));

const read = (name) => readFileSync(join(folder, name));

test.each(BROWSERS)(
  'the form for %s gives a reason for each permission that it asks for, and no other',
  (browser) => {
    const { permissions, optional_permissions = [], optional_host_permissions } = manifestFor(browser);
    const explained = [...String(read(`${browser}.txt`)).matchAll(/^Permission: (.+)\n=+\n.{40}/gm)];
    expect(explained.map(([, name]) => name)).toEqual([
      ...permissions,
      ...optional_permissions,
      optional_host_permissions.join(', '),
    ]);
  },
);

test('a permission with no reason, and a text that a form would cut off, stop the packaging', () => {
  expect(() => formOf('chromium', { permissions: ['tabs'] })).toThrow('"tabs"');
  expect(() => formText([{ label: 'Summary', text: 'x'.repeat(133), mostCharacters: 132 }])).toThrow(
    '132 characters for "Summary"',
  );
});

test('the pictures have the stores’ sizes, and the forms name each file that is there', () => {
  const pictures = readdirSync(folder).filter((name) => /\.(jpg|png)$/.test(name));
  const sizes = pictures.sort().map((name) => {
    const { width, height } = imageDimensionsFromData(read(name));
    return `${width}x${height}`;
  });
  expect(sizes).toEqual(['128x128', ...Array(5).fill('1280x800'), '1400x560', '440x280']);
  const named = String(read('chromium.txt')).match(/[\w-]+\.(jpg|png)/g);
  expect(named.sort()).toEqual(pictures);
});
