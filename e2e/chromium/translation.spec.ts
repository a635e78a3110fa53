import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../extension/chromium.ts';
import { importFiles, textFile } from '../extension/studio.ts';
import { unzip } from '../extension/workplace.ts';

const SHADER = 'void mainImage(out vec4 c, vec2 p) { c = texture(iChannel0, iMouse.xy); }';
/** Keys, values, the names in a shader and of its format, and the name that this test gives. */
const NOT_OURS =
  /^(Alt|Shift|Ctrl|Enter|PgUp|PgDn|F\d+|[A-Z]|#[\da-f]{6}|\d+ px|[\d.]+ cm|Image|iChannel0|Shadertoy|mine)$/;

/** The extension with a translation that puts each message in brackets. */
function bracketed(workplace) {
  const folder = unzip(workplace.zips.chromium, workplace.newFolder());
  const path = join(folder, '_locales/en/messages.json');
  const messages = JSON.parse(readFileSync(path, 'utf8'));
  for (const [key, entry] of Object.entries(messages))
    if (key !== 'language') entry.message = `⟦${entry.message}⟧`;
  writeFileSync(path, JSON.stringify(messages));
  return folder;
}

async function expectTranslated(page) {
  const texts = await page.evaluate(() =>
    [...document.querySelectorAll('title, body *:not(.cm-editor *)')].flatMap((element) => [
      ...[...element.childNodes].map((node) => node.data ?? ''),
      ...['aria-label', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name) ?? ''),
    ]),
  );
  const words = texts.map((text) => text.trim()).filter((text) => /\p{L}/u.test(text));
  expect(words.length).toBeGreaterThan(10);
  expect.soft(words.filter((text) => !text.includes('⟦') && !NOT_OURS.test(text))).toEqual([]);
}

test('a translation reaches every page, and what is said of the user’s files', async ({
  launch,
  workplace,
  site,
}) => {
  const app = await launch({ extension: bracketed(workplace), keepWelcome: true });
  await app.welcome.getByRole('button', { name: 'Allow the camera' }).waitFor();
  await expectTranslated(app.welcome);

  const studio = await app.studio();
  await importFiles(studio, textFile('mine.frag', SHADER), textFile('wrong.json', '{ "a" 1 }'));
  await expect(studio.getByRole('log')).toContainText(
    '⟦The JSON is broken at line 1: ⟧⟦expected a colon, but found 1⟧',
  );
  await expect(studio.getByText('⟦The channels are a guess')).toBeAttached();
  await expectTranslated(studio);
  for (const [name, refusal] of [
    ['Companion', '⟦The model is not a .vrm, .glb or .gltf file'],
    ['Light paths', '⟦This file is not an SVG'],
    ['Relight', '⟦⟦The first picture⟧ is damaged'],
  ]) {
    await studio.getByRole('radio', { name }).check();
    await expect(studio.getByRole('heading', { name })).toBeVisible();
    await studio.locator('.details input[type=file]').first().setInputFiles(textFile('wrong', 'Not art'));
    await expect(studio.getByRole('log')).toContainText(refusal);
    await expectTranslated(studio);
  }

  await app.open(site.page());
  const popup = await app.popup();
  for (const name of ['Effects', 'Effect', 'Head', 'Gestures', 'Sound', 'Options']) {
    await popup.getByRole('tab', { name: `⟦${name}⟧` }).click();
    await expectTranslated(popup);
  }
});
