import { BOTH, expect, shareBrowser, test } from '../extension/chromium.ts';
import { NOTHING_LEARNED, SPYING_PAGE, spy } from '../extension/hard-pages.ts';
import {
  breakDevices,
  END_TRACKS,
  FINISH_OPENING,
  forbiddenRequests,
  HOLDS_CONTEXT,
  MEND,
  OPEN_SLOWLY,
  PLUG_IN_HEADSET,
  randomChanges,
  TRACK_STATES,
  tabsMarkedOn,
} from '../extension/mishaps.ts';
import {
  countHosts,
  expectLight,
  expectLightWithPointer,
  expectNoOverlay,
  OFTEN,
} from '../extension/pixels.ts';

const topLeft = ({ x, y }) => x < 0.3 && y < 0.36;

test.describe('with both sensors', () => {
  const app = shareBrowser({ granted: BOTH, camera: 'leaning.y4m', microphone: 'music.wav' });
  const running = async (url) => {
    const page = await app().lightUp(url);
    await app().expectSensors('live', 'live');
    return page;
  };
  const killBackground = async (page) => {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('ServiceWorker.enable');
    await devtools.send('ServiceWorker.stopAllWorkers');
  };

  test('killing the background leaves one overlay that still follows, and off still works', async ({
    site,
  }) => {
    const page = await running(site.page());
    // Until it follows, the capture page has news that would wake the background again at once.
    await expectLight(page, topLeft);
    await app().chromium.inBackground('globalThis.isOld = true');
    await killBackground(page);
    await expect.poll(() => app().chromium.targetId('background.js'), OFTEN).toBeUndefined();
    await expectLight(page, ({ x, y }) => x > 0.7 && y > 0.58);
    await expectLight(page, topLeft);
    expect(await countHosts(page)).toBe(1);
    await app().toggle(page);
    await expectNoOverlay(page);
    await expect.poll(() => app().isCapturing(), OFTEN).toBe(false);
    expect(await app().chromium.inBackground('globalThis.isOld')).toBeUndefined();
  });

  test('a change that the background was killed before passing on takes effect when it wakes', async ({
    site,
  }) => {
    const page = await running(site.page());
    await app().watchTracks();
    await app().chromium.inBackground(
      'chrome.runtime.sendMessage = ({ plan }) => new Promise(() => { globalThis.lost = plan; }); 0',
    );
    await app().save({ camera: false });
    await expect.poll(() => app().chromium.inBackground('globalThis.lost?.camera.demand'), OFTEN).toBe('off');
    expect(await app().liveTracks()).toEqual(['audio', 'video']);
    await killBackground(page);
    const wakeAndLook = async () => {
      await app().inCapture(`void chrome.runtime.sendMessage('wake').catch(() => 0)`);
      return app().liveTracks();
    };
    await expect.poll(wakeAndLook, OFTEN).toEqual(['audio']);
  });

  test('a capture page that is closed comes back', async ({ site }) => {
    const page = await running(site.page());
    const first = await app().chromium.targetId('capture.html');
    await app().inCapture('setTimeout(() => window.close())');
    await expect
      .poll(async () => (await app().chromium.targetId('capture.html')) ?? first, OFTEN)
      .not.toBe(first);
    await app().expectSensors('live', 'live');
    await expectLight(page, topLeft);
  });

  test('a device that is unplugged or busy is named, the pointer stands in, and it recovers', async ({
    site,
  }) => {
    const page = await running(site.page());
    await app().watchTracks();
    await app().inCapture(breakDevices('NotFoundError'));
    await app().expectSensors('missing', 'missing');
    await expectLightWithPointer(page, [760, 90], ({ x, y }) => x > 0.7 && y < 0.36);
    const popup = await app().popup();
    const status = (name) => popup.getByRole('region', { name }).getByRole('status');
    await expect(status('Camera')).toHaveText(/No camera was found.*pointer steers instead/);
    await expect(status('Microphone')).toHaveText(/No microphone was found/);
    await app().inCapture(breakDevices('NotReadableError'));
    await expect(status('Camera')).toHaveText(/Another app is using it/);
    await app().inCapture(MEND);
    await expect(status('Camera')).toHaveText('Following your head.');
    await expect(status('Microphone')).toHaveText('Listening.');
  });

  test('a track that ends after sleep, and a new default device, are opened afresh and leave nothing behind', async ({
    site,
  }) => {
    await app().save({ camera: false });
    await app().lightUp(site.page());
    await app().expectSensors('off', 'live');
    await app().watchTracks();
    const states = () => app().inCapture(TRACK_STATES);
    await app().inCapture(`globalThis.analysers = [];
      const { createAnalyser } = AudioContext.prototype;
      AudioContext.prototype.createAnalyser = function () {
        analysers.push(new WeakRef(createAnalyser.call(this)));
        return analysers.at(-1).deref();
      }; 0`);
    await app().inCapture(END_TRACKS);
    await expect.poll(states, OFTEN).toEqual(['ended', 'live']);
    await app().expectSensors('off', 'live');
    await app().inCapture(PLUG_IN_HEADSET);
    await expect.poll(states, OFTEN).toEqual(['ended', 'ended', 'live']);
    const kept = async (capture) => {
      await capture.send('HeapProfiler.collectGarbage');
      return capture.evaluate('analysers.map((analyser) => Boolean(analyser.deref()))');
    };
    await expect.poll(() => app().chromium.inTarget('capture.html', kept), OFTEN).toEqual([false, true]);
  });

  test('when the browser’s own camera and sound services die, both devices are opened afresh', async ({
    site,
  }) => {
    const page = await running(site.page());
    await app().watchTracks();
    const { processInfo } = await app().chromium.devtools.send('SystemInfo.getProcessInfo');
    for (const { type, id } of processInfo)
      if (/^(video_capture|audio)\./.test(type)) process.kill(id, 'SIGKILL');
    await expect
      .poll(async () => (await app().inCapture(TRACK_STATES)).slice(0, 2), OFTEN)
      .toEqual(['ended', 'ended']);
    await expect.poll(() => app().liveTracks(), OFTEN).toEqual(['audio', 'video']);
    await app().expectSensors('live', 'live');
    await expectLight(page, topLeft);
  });

  test('a device that opens after it was switched off is ended at once', async ({ site }) => {
    await app().save({ camera: false });
    await app().lightUp(site.page());
    await app().expectSensors('off', 'live');
    await app().inCapture(OPEN_SLOWLY);
    await app().save({ camera: true });
    await expect.poll(() => app().inCapture('globalThis.late?.readyState'), OFTEN).toBe('live');
    await app().save({ camera: false });
    await app().expectSensors('off', 'live');
    expect(await app().inCapture(FINISH_OPENING)).toBe('ended');
  });

  test('a revoked permission stops the sensor and is explained, and it recovers when allowed again', async ({
    site,
  }) => {
    await running(site.page());
    await app().setPermission('camera', 'denied');
    await app().expectSensors('off', 'live');
    const camera = (await app().popup()).getByRole('region', { name: 'Camera' });
    await expect(camera.getByRole('status')).toContainText('Blocked in the browser');
    await expect(camera.getByRole('button', { name: 'Open settings' })).toBeVisible();
    await app().setPermission('camera', 'granted');
    await app().expectSensors('live', 'live');
  });

  test('a hidden tab is sent nothing and gives up its WebGL context, and the devices are released', async ({
    site,
  }) => {
    const page = await running(site.page());
    await app().watchTracks();
    await app().inContentScript(
      page,
      `globalThis.heard = 0; globalThis.tap = chrome.runtime.connect({ name: 'signals' });
      tap.onMessage.addListener(() => { heard++; }); 0`,
    );
    await expect.poll(() => app().inContentScript(page, 'heard'), OFTEN).toBeGreaterThan(10);
    const holdsContext = () => app().inContentScript(page, `(${HOLDS_CONTEXT})()`);
    await expect.poll(holdsContext, OFTEN).toBe(true);
    await app().open(site.page());
    await expect.poll(holdsContext, OFTEN).toBe(false);
    const heard = await app().inContentScript(page, 'heard');
    await expect.poll(() => app().liveTracks(), OFTEN).toEqual([]);
    expect(await app().inContentScript(page, 'heard')).toBe(heard);
    await page.bringToFront();
    await expectLight(page, topLeft);
  });

  test('a page learns nothing, and a content script gets only what an overlay needs', async ({ site }) => {
    const page = await running(site.page(SPYING_PAGE));
    await expectLight(page, topLeft);
    expect(await page.evaluate(spy)).toEqual(NOTHING_LEARNED);
    const fetched = await page.evaluate(
      (url) =>
        fetch(url).then(
          () => 'read',
          () => 'refused',
        ),
      `${app().chromium.origin}/overlay.js`,
    );
    expect([fetched, await page.evaluate('typeof window.chrome?.runtime')]).toEqual(['refused', 'undefined']);

    const tabId = await app().activeTab();
    const ask = (message) =>
      app().inContentScript(
        page,
        `chrome.runtime.sendMessage(${JSON.stringify(message)}).then((reply) => reply ?? null, () => null)`,
      );
    expect(await ask({ type: 'load-effect', id: 'headlight', hasScript: true })).toEqual({
      document: null,
      artSlots: [],
    });
    for (const message of forbiddenRequests(tabId)) {
      expect(await ask(message), message.type).toBeNull();
    }
    expect(await app().badge()).toBe('ON');

    await app().toggle(page);
    await expect.poll(() => app().isCapturing(), OFTEN).toBe(false);
    expect(await ask({ type: 'overlay-state', visible: true, uses: ['head', 'sound'] })).toBeNull();
    await ask({ type: 'preview-state', visible: true, uses: ['head'] });
    await ask({ type: 'set-overlay', tabId, on: true });
    expect((await app().session()).tabs[tabId].state).toBe('off');
    expect(await app().isCapturing()).toBe(false);
  });

  test('twenty tabs share one capture, and 200 random changes leave each as it was last told', async ({
    site,
  }) => {
    await app().save({ camera: false });
    const url = site.page();
    const tabs = [];
    for (let count = 0; count < 20; count++) {
      const page = await app().lightUp(url);
      tabs.push({ page, id: await app().activeTab(), on: true });
    }
    await app().expectSensors('off', 'live');
    const { targetInfos } = await app().chromium.devtools.send('Target.getTargets');
    expect(targetInfos.filter((target) => target.url.endsWith('capture.html'))).toHaveLength(1);
    await tabs[0].page.bringToFront();
    await expectLight(tabs[0].page);

    // Sent from an extension page, as the popup would.
    const sender = await app().open(`${app().chromium.origin}/popup.html`);
    await sender.evaluate(randomChanges(tabs));

    const open = tabs.filter(({ isClosed }) => !isClosed);
    const marked = async () => tabsMarkedOn(await app().session());
    await expect.poll(marked).toEqual(open.filter(({ on }) => on).map(({ id }) => id));
    for (const { page, id, on } of open) {
      await page.bringToFront();
      await expect.poll(() => countHosts(page), OFTEN).toBe(on ? 1 : 0);
      await sender.evaluate(
        (tabId) => chrome.runtime.sendMessage({ type: 'set-overlay', tabId, on: false }),
        id,
      );
      await expectNoOverlay(page);
    }
    await expect.poll(() => app().isCapturing(), OFTEN).toBe(false);
  });
});

test('off closes a capture page that has hung', async ({ launch, site }) => {
  const app = await launch({ granted: ['microphone'] });
  const page = await app.lightUp(site.page());
  await app.expectSensors('off', 'live');
  await app.inCapture('setTimeout(() => { for (;;); }); 0');
  await app.toggle(page);
  await expectNoOverlay(page);
  await expect.poll(() => app.isCapturing(), OFTEN).toBe(false);
});

test('with no WebGL at all, the popup says so and the page is untouched', async ({ launch, site }) => {
  const app = await launch({ flags: ['--disable-webgl', '--disable-webgl2'] });
  const page = await app.open(site.page());
  await app.toggle(page);
  await expect.poll(() => app.badge(), OFTEN).toBe('!');
  await expect((await app.popup()).getByRole('alert')).toContainText('WebGL is not available');
  expect(await countHosts(page)).toBe(0);
});
