import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { effectFolders } from '../../lab/effects/folders.ts';
import { requireProgram } from '../../lab/system/programs.ts';
import { builtInEffect } from '../../src/effects/catalog.ts';
import { FIREFOX_ID } from '../../src/platform/identity.ts';
import { clickIn } from '../both/scenarios.ts';
import { expectText, FirefoxApp, giveFile } from '../extension/firefox.ts';
import {
  FORM_PAGE,
  HARD_PAGES,
  NOTHING_LEARNED,
  SPYING_PAGE,
  SVG_FILE,
  spy,
} from '../extension/hard-pages.ts';
import { HOLDS_CONTEXT } from '../extension/mishaps.ts';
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
import { reportIfFailed } from '../extension/state-report.ts';
import { flat, isGreen, textFile } from '../extension/studio.ts';
import { test } from '../extension/workplace.ts';

const HIDDEN_MS = 40_000;

// One browser goes through a user's whole story, because starting Firefox and granting take a while.
test.describe.configure({ mode: 'serial' });
let app;
let page;
let hiddenSinceMs;

async function waitUntilLongHidden() {
  await expect.poll(() => Date.now() - hiddenSinceMs, { timeout: 2 * HIDDEN_MS }).toBeGreaterThan(HIDDEN_MS);
  expect(await app.pinnedTabs()).toMatchObject([{ active: false }]);
}

test.beforeAll(async ({ workplace }) => {
  app = await FirefoxApp.launch(workplace.firefox);
  await app.inBrowser(`window.requests = [];
    Services.obs.addObserver((channel) => {
      const { URI, loadInfo } = channel.QueryInterface(Ci.nsIHttpChannel);
      requests.push({ url: URI.spec, isOurs: loadInfo.triggeringPrincipal.isAddonOrExpandedAddonPrincipal });
    }, 'http-on-modify-request')`);
});
test.afterEach(async () => {
  await reportIfFailed(app);
  expect(await app.takeErrors()).toEqual([]);
});
test.afterAll(() => app.browser.close());

test('the set-up page gets each sensor through Firefox’s real prompt', async () => {
  for (const name of ['Camera', 'Microphone']) {
    const card = `document.querySelector('[aria-label=${name}]')`;
    const state = () => app.own.evaluate(`${card}?.dataset.state`);
    await expect.poll(state, OFTEN).toBe('needs-grant');
    await app.own.evaluate(`${card}.querySelector('.primary').click()`);
    await answerFirefoxPrompt('allow', async () => ['starting', 'live'].includes(await state()));
    await expect.poll(state, OFTEN).toBe('live');
  }
});

test('the overlay opens a pinned tab that explains itself, and reacts to sound but not to silence', async ({
  site,
  workplace,
}) => {
  await app.save({ effect: 'talking-stars' });
  page = await app.lightUp(site.strictPage(`<h1>${'&nbsp;'.repeat(60)}.</h1>`.repeat(4)));
  await app.expectSensors('live', 'live');
  await expect.poll(app.pinnedTabs, OFTEN).toMatchObject([{ active: false }]);
  hiddenSinceMs = Date.now();
  await expectText(await app.capturePage(), 'This tab holds the camera');
  expect([await app.badge(), (await app.session()).capture.engine]).toEqual(['ON', 'anchored']);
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
  await app.save({ cycle: 'seconds' });
  const showClear = async () => {
    await app.save({
      effect: 'talking-stars',
      'effect/talking-stars/control/nebula': 0,
      'effect/talking-stars/control/stars': 0,
    });
    await expect.poll(() => inked(page), OFTEN).toBeLessThan(0.001);
  };
  for (const effect of effectFolders().filter(
    (id) => id !== 'talking-stars' && !builtInEffect(id).needsVideo && !builtInEffect(id).awaitsInput,
  )) {
    await showClear();
    await app.save({ effect });
    await expect.poll(() => inked(page), { ...OFTEN, message: effect }).toBeGreaterThan(0.003);
    expect(await app.badge(), effect).toBe('ON');
  }
  await showClear();
});

test('signals still arrive at 20 Hz after 40 s with the capture tab hidden', async () => {
  await waitUntilLongHidden();
  for (const type of ['head', 'sound']) await app.expectSignal(type, 20);
});

test('a closed capture tab stays closed until the user asks, and off closes it', async () => {
  await app.own.evaluate(`browser.tabs.remove(${(await app.pinnedTabs())[0].id})`);
  await expect.poll(async () => (await app.session()).capturePage, OFTEN).toBe('lost');
  const popup = await app.openOwn('popup.html', { inBackground: true });
  await expectText(popup, 'was closed');
  await clickIn(popup, 'Sound');
  await expectText(popup, 'what the page is playing, with no prompt');
  const sources = await popup.evaluate(
    `[...document.querySelectorAll('option')].map(({ text }) => text).join()`,
  );
  expect([sources.includes('This page only'), sources.includes('Capture this tab')]).toEqual([true, false]);
  expect(await app.pinnedTabs()).toEqual([]);
  await popup.evaluate(`document.querySelector('.sensor .small').click()`);
  await app.expectSensors('live', 'live');
  await popup.close();

  await expect.poll(app.pinnedTabs, OFTEN).toMatchObject([{ active: false }]);
  await app.toggle(page);
  await expectNoOverlay(page);
  await expect.poll(app.pinnedTabs, OFTEN).toEqual([]);
});

test('with the camera alone, a page learns nothing, and hidden overlays pause it', async ({ site }) => {
  await app.save({ microphone: false, cycle: 'off', effect: 'headlight' });
  page = await app.lightUp(site.page(SPYING_PAGE));
  await app.expectSensors('live', 'off');
  await expect.poll(app.pinnedTabs, OFTEN).toMatchObject([{ active: false }]);
  hiddenSinceMs = Date.now();
  await expectLight(page);
  expect(await page.evaluate(`(${spy})()`)).toEqual(NOTHING_LEARNED);

  const tabId = await app.activeTab();
  const plain = await app.open(site.page());
  await app.expectSensors('paused', 'off');
  await expect.poll(() => app.inContentScript(HOLDS_CONTEXT, tabId), OFTEN).toBe(false);
  await plain.close();
  await page.bringToFront();
  await app.expectSensors('live', 'off');
});

for (const [name, { html, ready }] of Object.entries(HARD_PAGES)) {
  test(`the overlay stays on top and transparent with ${name}`, async ({ site }) => {
    const tab = await app.lightUp(site.page(html));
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
  const tab = await app.lightUp(site.page(FORM_PAGE));
  await tab.mouse.click(100, 40);
  await tab.evaluate('box.showModal()');
  await tab.keyboard.press('Escape');
  expect(await tab.evaluate(`[document.querySelector('button').textContent, box.open]`)).toEqual([
    'Clicked',
    false,
  ]);
  await tab.reload();
  await expect.poll(async () => [await app.badge(), await countHosts(tab)], OFTEN).toEqual(['!', 0]);
  await tab.goto(site.file('image/svg+xml', SVG_FILE));
  await app.toggle(tab);
  await expect
    .poll(async () => Object.values((await app.session()).tabs).map(({ fault }) => fault), OFTEN)
    .toContain('unsupported');
  await tab.close();
});

test('with the camera alone too, signals arrive at 20 Hz after 40 s hidden', async () => {
  await app.save({ effect: 'talking-stars' });
  await page.bringToFront();
  await app.expectSensors('live', 'off');
  await waitUntilLongHidden();
  await app.expectSignal('head', 20);
  expect((await app.signalRates(0.5)).sound).toBe(0);
  await app.toggle(page);
});

test('an imported shader and the user’s own art work on a strict page', async ({ site }) => {
  await app.save({ camera: false });
  const studio = await app.openOwn('studio.html');
  await giveFile(studio, '.shelf', 0, textFile('lawn.frag', flat('0.0, 1.0, 0.0')));
  const imported = await studio.evaluate(`document.querySelector('[value^=user-]').value`);
  for (const { effect, heading, files } of OWN_ART) {
    await studio.evaluate(`document.querySelector('[value=${effect}]').click()`);
    await expect
      .poll(() => studio.evaluate(`document.querySelector('.title-bar h2')?.textContent`), OFTEN)
      .toBe(heading);
    for (const [index, file] of files.entries()) await giveFile(studio, '.details', index, file);
  }
  await studio.close();

  page = await app.lightUp(site.strictPage());
  for (const { effect, shows, settings } of [
    { effect: imported, shows: (points) => shareOf(points, isGreen) > 0.9 },
    ...OWN_ART,
  ]) {
    await app.save({ effect, ...settings });
    await expect.poll(async () => shows(await look(page)), { ...OFTEN, message: effect }).toBe(true);
  }
});

test('all of that made no network request', async ({ site }) => {
  const requests = JSON.parse(await app.inBrowser('JSON.stringify(requests)'));
  expect(requests.filter(({ url }) => url.startsWith(new URL(site.page()).origin)).length).toBeGreaterThan(5);
  expect(requests.filter(({ isOurs }) => isOurs)).toEqual([]);
});

test('when the extension is removed, its overlay goes too', async () => {
  await app.save({ effect: 'headlight' });
  await expectLight(page);
  await app.browser.uninstallExtension(FIREFOX_ID);
  await expectNoOverlay(page);
});
