import { expect } from '@playwright/test';
import { ownPage } from '../../scripts/drive/firefox.ts';
import { drawPng } from '../effects/snapshot.ts';
import { FirefoxApp, POLICY } from '../extension/firefox.ts';
import { HOSTILE_PAGE, PDF_FILE } from '../extension/hard-pages.ts';
import { breakDevices, MEND, randomChanges, tabsMarkedOn, WATCH_TRACKS } from '../extension/mishaps.ts';
import { countHosts, expectLight, expectNoOverlay, HOST, inked, OFTEN } from '../extension/pixels.ts';
import { test } from '../extension/workplace.ts';

const CANVAS = `document.querySelector('${HOST}').openOrClosedShadowRoot.firstChild`;
let app;

const setCamera = (action) =>
  app.inBrowser(
    `Services.perms.addFromPrincipal(${POLICY}.extension.principal, 'camera', Services.perms.${action}_ACTION)`,
  );
/** As Firefox's own sharing indicator counts them. */
const tabsCapturing = () => app.inBrowser('webrtcUI.getActiveStreams(true, true, false).length');

async function withCamera(url) {
  await app.save({ camera: true });
  const tab = await app.lightUp(url);
  await app.expectSensors('live', 'off');
  return tab;
}

test.beforeAll(async ({ workplace }) => {
  app = await FirefoxApp.launch(workplace.firefox);
  await app.save({ camera: false });
  await setCamera('ALLOW');
});
test.afterEach(async () => {
  await app.save({ camera: false });
  for (const tab of await app.browser.pages()) if (tab.url().startsWith('http')) await tab.close();
});
test.afterAll(() => app.browser.close());

test('killing the background leaves one overlay with its signals, and off still ends the tracks', async ({
  site,
}) => {
  const tab = await withCamera(site.page());
  expect(await tabsCapturing()).toBe(1);
  const stop = `${POLICY}.extension.terminateBackground({ disableResetIdleForTest: true }).then(() => ${POLICY}.extension.backgroundState)`;
  expect(await app.inBrowser(stop)).toBe('stopped');
  expect([(await app.signalRates(1)).head > 0, await countHosts(tab)]).toEqual([true, 1]);
  await app.toggle(tab);
  await expectNoOverlay(tab);
  await expect.poll(tabsCapturing, OFTEN).toBe(0);
});

test('an unplugged camera and a revoked permission are reported, and each recovers', async ({ site }) => {
  const tab = await withCamera(site.page());
  const capture = await ownPage(app.browser, 'capture.html');
  await capture.evaluate(WATCH_TRACKS);
  await app.save({ nudge: 1 });
  await expect.poll(() => capture.evaluate('tracks.size'), OFTEN).toBe(1);
  await capture.evaluate(breakDevices('NotFoundError'));
  await app.expectSensors('missing', 'off');
  await tab.mouse.move(760, 90);
  await expectLight(tab, ({ x }) => x > 0.7);
  await capture.evaluate(MEND);
  await app.send({ type: 'retry-sensors' });
  await app.expectSensors('live', 'off');

  await setCamera('DENY');
  await expect.poll(tabsCapturing, OFTEN).toBe(0);
  await expect.poll(() => app.own.evaluate('document.body.innerText'), OFTEN).toContain('Blocked in Firefox');
  await setCamera('ALLOW');
  await app.expectSensors('live', 'off');
});

test('the canvas follows zoom, does not print, and survives a lost context until losses repeat', async ({
  site,
}) => {
  await app.save({ quality: 'full' });
  const tab = await app.lightUp(site.page());
  await app.press(tab, 'ctrl+minus');
  await expect.poll(() => tab.evaluate('devicePixelRatio'), OFTEN).toBeLessThan(1);
  await expect
    .poll(() => app.inContentScript(`() => Math.abs(${CANVAS}.width - innerWidth * devicePixelRatio)`), OFTEN)
    .toBeLessThan(3);
  await app.press(tab, 'ctrl+0');
  await app.save({ quality: 'auto' });
  await app.inBrowser(`gBrowser.selectedBrowser.browsingContext.mediumOverride = 'print'`);
  await expect.poll(() => inked(tab), OFTEN).toBe(0);
  await app.inBrowser(`gBrowser.selectedBrowser.browsingContext.mediumOverride = ''`);

  for (let loss = 0; loss < 4; loss++) {
    await expectLight(tab);
    const host = await tab.$(HOST);
    await app.inContentScript(
      `() => ${CANVAS}.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()`,
    );
    await expect.poll(() => host.evaluate((node) => node.isConnected), OFTEN).toBe(false);
  }
  await app.expectFault('context-lost');
});

test('an image tab gets the overlay; XML, a PDF, a hostile page and no WebGL each get a message', async ({
  site,
}) => {
  await expectLight(
    await app.lightUp(
      site.file(
        'image/png',
        drawPng(960, 640, () => [255, 255, 255, 255]),
      ),
    ),
  );
  await app.toggle(await app.open(site.file('text/xml', '<notes><note>One</note></notes>')));
  await app.expectFault('unsupported');
  await app.toggle(await app.open(site.file('application/pdf', PDF_FILE)));
  await app.expectFault('restricted');
  await app.toggle(await app.open(site.page(HOSTILE_PAGE)));
  await app.expectFault('removed');
  await app.inBrowser(`Services.prefs.setBoolPref('webgl.disabled', true)`);
  await app.toggle(await app.open(site.page()));
  await app.expectFault('no-webgl');
  await app.inBrowser(`Services.prefs.clearUserPref('webgl.disabled')`);
});

test('a site that is always on keeps the overlay through reloads, links and the back-forward cache, until it is revoked', async ({
  site,
}) => {
  const permissions = (verb) =>
    app.inBrowser(`ChromeUtils.importESModule('resource://gre/modules/ExtensionPermissions.sys.mjs').ExtensionPermissions
      .${verb}(${POLICY}.id, { permissions: [], origins: ['http://127.0.0.1/*'] }, ${POLICY}.extension)`);
  await app.save({ 'site/http://127.0.0.1': { mode: 'always', effect: 'headlight' } });
  await permissions('add');
  const tab = await app.open(
    site.page(
      '<script>addEventListener("pageshow", (event) => { document.title = event.persisted })</script>',
    ),
  );
  await expectLight(tab);
  await tab.reload();
  await expectLight(tab);
  await tab.goto(site.page());
  await expectLight(tab);
  await tab.evaluate('history.back()');
  await expect.poll(() => app.inBrowser('gBrowser.selectedTab.label'), OFTEN).toBe('true');
  await expect
    .poll(() => app.inContentScript(`() => document.querySelectorAll('${HOST}').length`), OFTEN)
    .toBe(1);
  await permissions('remove');
  await expect
    .poll(() => app.own.evaluate(`browser.storage.local.get('site/http://127.0.0.1')`), OFTEN)
    .toEqual({});
});

test('twenty tabs share one capture, and 200 random changes leave each as it was last told', async ({
  site,
}) => {
  const url = site.page();
  const tabs = [];
  while (tabs.length < 20) tabs.push({ page: await app.lightUp(url), id: await app.activeTab(), on: true });
  await app.save({ camera: true });
  await app.expectSensors('live', 'off');
  expect([await tabsCapturing(), (await app.pinnedTabs()).length]).toEqual([1, 1]);

  await app.own.evaluate(randomChanges(tabs));
  const open = tabs.filter(({ isClosed }) => !isClosed);
  await expect
    .poll(async () => tabsMarkedOn(await app.session()))
    .toEqual(open.filter(({ on }) => on).map(({ id }) => id));
  for (const { page, id, on } of open) {
    await expect.poll(() => page.bringToFront().then(() => countHosts(page)), OFTEN).toBe(on ? 1 : 0);
    await app.send({ type: 'set-overlay', tabId: id, on: false });
    await expectNoOverlay(page);
  }
  await expect.poll(async () => [await tabsCapturing(), await app.pinnedTabs()], OFTEN).toEqual([0, []]);
});
