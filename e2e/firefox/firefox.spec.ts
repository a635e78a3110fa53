import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { effectFolders } from '../../scripts/build/effect-folders.ts';
import { FIREFOX_ID } from '../../scripts/build/manifest.ts';
import { findOwnPage, launchFirefox, ownPage } from '../../scripts/drive/firefox.ts';
import { xdotool } from '../../scripts/system/desktop.ts';
import { requireProgram } from '../../scripts/system/programs.ts';
import {
  FORM_PAGE,
  HARD_PAGES,
  NOTHING_LEARNED,
  SPYING_PAGE,
  SVG_FILE,
  spy,
} from '../extension/hard-pages.ts';
import { OWN_ART } from '../extension/own-art.ts';
import {
  countHosts,
  expectLight,
  expectNoOverlay,
  inked,
  look,
  OFTEN,
  shareOf,
} from '../extension/pixels.ts';
import { answerFirefoxPrompt } from '../extension/prompts.ts';
import { flat, isGreen } from '../extension/studio.ts';
import { test } from '../extension/workplace.ts';

const HIDDEN_MS = 40_000;

// One browser goes through a user's whole story, because starting Firefox and granting take a while.
test.describe.configure({ mode: 'serial' });
let firefox;
/** The set-up page, which stays open as a way in to the extension's APIs. */
let own;
let page;
let hiddenSinceMs;

const save = (settings) => own.evaluate(`browser.storage.local.set(${JSON.stringify(settings)})`);
const session = async () => (await own.evaluate('browser.storage.session.get()')).session;
const ACTIVE_TAB = 'browser.tabs.query({ active: true }).then(([tab]) => tab.id)';
const badge = () => own.evaluate(`${ACTIVE_TAB}.then((tabId) => browser.action.getBadgeText({ tabId }))`);
const pinnedTabs = () =>
  own.evaluate(
    'browser.tabs.query({ pinned: true }).then((tabs) => tabs.map(({ id, active }) => ({ id, active })))',
  );

async function toggle(tab) {
  await tab.bringToFront();
  await expect.poll(() => tab.evaluate('document.hasFocus()'), OFTEN).toBe(true);
  xdotool('key', 'alt+shift+o');
}

async function open(url) {
  const tab = await firefox.newPage();
  await tab.goto(url);
  return tab;
}

async function lightUp(url) {
  const tab = await open(url);
  await toggle(tab);
  await expect.poll(() => countHosts(tab), OFTEN).toBe(1);
  return tab;
}

async function expectSensors(camera, microphone) {
  const states = async () => {
    const { capture } = await session();
    return [capture.camera.state, capture.microphone.state];
  };
  await expect.poll(states, OFTEN).toEqual([camera, microphone]);
}

/** How many of each signal reach the overlay's tab in a second, once the capture tab has long been hidden. */
async function ratesWhenLongHidden() {
  await expect.poll(() => Date.now() - hiddenSinceMs, { timeout: 2 * HIDDEN_MS }).toBeGreaterThan(HIDDEN_MS);
  expect(await pinnedTabs()).toMatchObject([{ active: false }]);
  const count = `async () => {
    const port = browser.runtime.connect({ name: 'signals' });
    const rates = { head: 0, sound: 0 };
    port.onMessage.addListener(({ type }) => { if (type in rates) rates[type] += 1 / 4; });
    await new Promise((resolve) => setTimeout(resolve, 4000));
    port.disconnect();
    return rates;
  }`;
  return own.evaluate(
    `${ACTIVE_TAB}.then((tabId) => browser.scripting.executeScript({ target: { tabId }, func: ${count} })).then(([{ result }]) => result)`,
  );
}

test.beforeAll(async ({ workplace }) => {
  // The microphone hears the desktop's speakers, where Firefox's own fake one gives only a steady tone.
  firefox = await launchFirefox(workplace.firefox, { 'media.audio_loopback_dev': 'Loopback' });
  own = await ownPage(firefox, 'welcome.html');
});
test.afterAll(() => firefox.close());

test('the set-up page gets each sensor through Firefox’s real prompt', async () => {
  for (const name of ['Camera', 'Microphone']) {
    const card = `document.querySelector('[aria-label=${name}]')`;
    const state = () => own.evaluate(`${card}?.dataset.state`);
    await expect.poll(state, OFTEN).toBe('needs-grant');
    await own.evaluate(`${card}.querySelector('.primary').click()`);
    await answerFirefoxPrompt('allow', async () => ['starting', 'live'].includes(await state()));
    await expect.poll(state, OFTEN).toBe('live');
  }
});

test('the overlay opens a pinned tab that explains itself, and reacts to sound but not to silence', async ({
  site,
  workplace,
}) => {
  await save({ effect: 'talking-stars' });
  page = await lightUp(site.strictPage(`<h1>${'&nbsp;'.repeat(60)}.</h1>`.repeat(4)));
  await expectSensors('live', 'live');
  await expect.poll(pinnedTabs, OFTEN).toMatchObject([{ active: false }]);
  hiddenSinceMs = Date.now();
  expect(await (await findOwnPage(firefox, 'capture.html')).evaluate('document.body.innerText')).toContain(
    'This tab holds the camera',
  );
  expect([await badge(), (await session()).capture.engine]).toEqual(['ON', 'anchored']);
  await expect.poll(() => inked(page), OFTEN).toBeLessThan(0.02);

  const args = [
    '-v',
    'error',
    '-stream_loop',
    '-1',
    '-re',
    '-i',
    workplace.file('music.wav'),
    '-f',
    'pulse',
    'music',
  ];
  const speakers = spawn(requireProgram('ffmpeg'), args, { stdio: 'ignore' });
  await expect
    .poll(() => inked(page), OFTEN)
    .toBeGreaterThan(0.25)
    .finally(() => speakers.kill());
});

test('every effect draws on a page with a strict content security policy', async () => {
  // While favourites cycle the sensors stay on, so the capture tab stays hidden for the next test.
  await save({ cycle: 'seconds' });
  const showClear = async () => {
    await save({
      effect: 'talking-stars',
      'effect/talking-stars/control/nebula': 0,
      'effect/talking-stars/control/stars': 0,
    });
    await expect.poll(() => inked(page), OFTEN).toBeLessThan(0.001);
  };
  for (const effect of effectFolders().filter((id) => id !== 'talking-stars')) {
    await showClear();
    await save({ effect });
    await expect.poll(() => inked(page), { ...OFTEN, message: effect }).toBeGreaterThan(0.003);
    expect(await badge(), effect).toBe('ON');
  }
  await showClear();
});

test('signals still arrive at 20 Hz after 40 s with the capture tab hidden', async () => {
  const { head, sound } = await ratesWhenLongHidden();
  expect(Math.min(head, sound), `head ${head}, sound ${sound}`).toBeGreaterThanOrEqual(20);
});

test('a closed capture tab stays closed until the user asks, and off closes it', async () => {
  await own.evaluate(`browser.tabs.remove(${(await pinnedTabs())[0].id})`);
  await expect.poll(async () => (await session()).capturePage, OFTEN).toBe('lost');
  await own.evaluate(`browser.tabs.create({ url: '/popup.html', active: false }).then(() => 0)`);
  const popup = await ownPage(firefox, 'popup.html');
  await expect.poll(() => popup.evaluate('document.body.innerText'), OFTEN).toContain('was closed');
  await popup.evaluate(`[...document.querySelectorAll('[role=tab]')][2].click()`);
  await expect
    .poll(() => popup.evaluate('document.body.innerText'), OFTEN)
    .toContain('Firefox does not let extensions hear a tab');
  expect(await pinnedTabs()).toEqual([]);
  await popup.evaluate(`document.querySelector('.sensor .small').click()`);
  await expectSensors('live', 'live');
  await popup.close();

  await expect.poll(pinnedTabs, OFTEN).toMatchObject([{ active: false }]);
  await toggle(page);
  await expectNoOverlay(page);
  await expect.poll(pinnedTabs, OFTEN).toEqual([]);
});

test('with the camera alone, a page learns nothing, and hidden overlays pause it', async ({ site }) => {
  await save({ microphone: false, cycle: 'off', effect: 'headlight' });
  page = await lightUp(site.page(SPYING_PAGE));
  await expectSensors('live', 'off');
  await expect.poll(pinnedTabs, OFTEN).toMatchObject([{ active: false }]);
  hiddenSinceMs = Date.now();
  await expectLight(page);
  expect(await page.evaluate(`(${spy})()`)).toEqual(NOTHING_LEARNED);

  const plain = await open(site.page());
  await expectSensors('paused', 'off');
  await expectNoOverlay(page);
  await plain.close();
  await page.bringToFront();
  await expectSensors('live', 'off');
});

for (const [name, { html, ready }] of Object.entries(HARD_PAGES)) {
  test(`the overlay stays on top and transparent with ${name}`, async ({ site }) => {
    const tab = await lightUp(site.page(html));
    if (ready) {
      await tab.mouse.click(500, 400);
      await expect.poll(() => tab.evaluate(ready), OFTEN).toBe(true);
    }
    await expectLight(tab);
    await tab.evaluate('document.fullscreenElement && document.exitFullscreen()');
    await tab.close();
  });
}

test('clicks and Escape pass through, a reload is followed or reported, and an SVG tab gets a message', async ({
  site,
}) => {
  const tab = await lightUp(site.page(FORM_PAGE));
  await tab.mouse.click(100, 40);
  await tab.evaluate('box.showModal()');
  await tab.keyboard.press('Escape');
  expect(await tab.evaluate(`[document.querySelector('button').textContent, box.open]`)).toEqual([
    'Clicked',
    false,
  ]);
  await tab.reload();
  await expect.poll(async () => [await badge(), await countHosts(tab)], OFTEN).toEqual(['!', 0]);
  await tab.goto(site.file('image/svg+xml', SVG_FILE));
  await toggle(tab);
  await expect
    .poll(async () => Object.values((await session()).tabs).map(({ fault }) => fault), OFTEN)
    .toContain('unsupported');
  await tab.close();
});

test('with the camera alone too, signals arrive at 20 Hz after 40 s hidden', async () => {
  await save({ effect: 'talking-stars' });
  await page.bringToFront();
  await expectSensors('live', 'off');
  const { head, sound } = await ratesWhenLongHidden();
  expect([head >= 20, sound], `head ${head}`).toEqual([true, 0]);
  await toggle(page);
});

test('an imported shader and the user’s own art work on a strict page', async ({ site }) => {
  await save({ camera: false });
  await own.evaluate(`browser.tabs.create({ url: '/studio.html' }).then(() => 0)`);
  const studio = await ownPage(firefox, 'studio.html');
  const give = async (selector, index, name, bytes) => {
    const input = `document.querySelectorAll('${selector} input[type=file]')[${index}]`;
    await expect.poll(() => studio.evaluate(`Boolean(${input})`), OFTEN).toBe(true);
    await studio.evaluate(`{
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.fromBase64('${Buffer.from(bytes).toString('base64')}')], '${name}'));
      ${input}.files = transfer.files;
      ${input}.dispatchEvent(new Event('change', { bubbles: true }));
    }`);
    await expect
      .poll(() => studio.evaluate('document.body.innerText'), OFTEN)
      .toContain(name.replace('.frag', ''));
  };
  await give('.shelf', 0, 'lawn.frag', flat('0.0, 1.0, 0.0'));
  const imported = await studio.evaluate(`document.querySelector('[value^=user-]').value`);
  for (const { effect, heading, files } of OWN_ART) {
    await studio.evaluate(`document.querySelector('[value=${effect}]').click()`);
    await expect
      .poll(() => studio.evaluate(`document.querySelector('.title-bar h2')?.textContent`), OFTEN)
      .toBe(heading);
    for (const [index, { name, buffer }] of files.entries()) await give('.details', index, name, buffer);
  }
  await studio.close();

  page = await lightUp(site.strictPage());
  for (const { effect, shows, settings } of [
    { effect: imported, shows: (points) => shareOf(points, isGreen) > 0.9 },
    ...OWN_ART,
  ]) {
    await save({ effect, ...settings });
    await expect.poll(async () => shows(await look(page)), { ...OFTEN, message: effect }).toBe(true);
  }
});

test('when the extension is removed, its overlay goes too', async () => {
  await save({ effect: 'headlight' });
  await expectLight(page);
  await firefox.uninstallExtension(FIREFOX_ID);
  await expectNoOverlay(page);
});
