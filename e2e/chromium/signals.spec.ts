import { BOTH, expect, shareBrowser, test } from '../extension/chromium.ts';
import { expectLight, expectNoOverlay, inked, look, OFTEN } from '../extension/pixels.ts';

test.describe('with a moving face and music', () => {
  const app = shareBrowser({ granted: BOTH, camera: 'leaning.y4m', microphone: 'music.wav' });

  for (const engine of ['anchored', 'headtrackr']) {
    test(`the light follows the head as in a mirror, by the ${engine} engine`, async ({ site }) => {
      await app().save({ engine });
      const page = await app().lightUp(site.strictPage());
      await expectLight(page, ({ x, y }) => x < 0.3 && y < 0.36, 'the light at top left');
      await expectLight(page, ({ x, y }) => x > 0.7 && y > 0.58, 'the light at bottom right');
      expect((await app().session()).capture.engine).toBe(engine);
    });
  }

  test('sound brightens the stars, and they fade when the microphone is switched off', async ({ site }) => {
    await app().save({ effect: 'talking-stars' });
    const page = await app().lightUp(site.strictPage());
    await expect.poll(() => inked(page), OFTEN).toBeGreaterThan(0.25);
    await app().save({ microphone: false });
    await expect.poll(() => inked(page), OFTEN).toBeLessThan(0.01);
  });

  test('off restores the page and ends every track', async ({ site }) => {
    const page = await app().open(site.page('<h1>A heading</h1>'));
    const before = { html: await page.content(), pixels: await look(page) };
    expect(await app().isCapturing()).toBe(false);
    await app().toggle(page);
    await app().expectSensors('live', 'live');
    expect(await app().badge()).toBe('ON');
    await app().watchTracks();
    expect(await app().liveTracks()).toEqual(['audio', 'video']);
    const processing = `[...tracks].filter(({ kind }) => kind === 'audio').map((track) => track.getSettings())[0]`;
    expect(await app().inCapture(processing)).toMatchObject({
      echoCancellation: false,
      noiseSuppression: false,
      autoGainControl: false,
    });

    // Held open, the capture page shows that the tracks are ended by us, not by its closing.
    await app().chromium.inBackground(
      'globalThis.closing = chrome.offscreen.closeDocument; chrome.offscreen.closeDocument = async () => {}; 0',
    );
    await app().toggle(page);
    await expect.poll(() => app().liveTracks(), OFTEN).toEqual([]);
    await app().chromium.inBackground(
      'chrome.offscreen.closeDocument = closing; chrome.offscreen.closeDocument()',
    );
    await expectNoOverlay(page);
    expect({ html: await page.content(), pixels: await look(page) }).toEqual(before);
    expect(await app().badge()).toBe('');
    expect(await app().inContentScript(page, `Symbol.for('headlight') in globalThis`)).toBe(false);
  });

  test('a sensor runs only for an effect that uses it, or for a control bound to it', async ({ site }) => {
    await app().save({ effect: 'veil' });
    const page = await app().lightUp(site.page());
    await app().expectSensors('live', 'off');
    await app().save({ effect: 'light-paths' });
    await app().expectSensors('off', 'live');
    await app().save({ 'effect/light-paths/binding/tail': { signal: 'headX', from: 30, to: 400 } });
    await app().expectSensors('live', 'live');
    await app().toggle(page);
    await expect.poll(() => app().isCapturing(), OFTEN).toBe(false);
  });

  test('a microphone is found again by its name when its id has changed', async ({ site }) => {
    await app().save({ camera: false, microphoneDevice: { id: 'an-old-id', label: 'Fake Audio Input 2' } });
    await app().lightUp(site.page());
    await app().expectSensors('off', 'live');
    await app().watchTracks();
    const labels = () =>
      app().inCapture(
        `[...tracks].filter((track) => track.readyState === 'live').map((track) => track.label)`,
      );
    expect(await labels()).toEqual(['Fake Audio Input 2']);

    const popup = await app().popup();
    await popup.getByRole('tab', { name: 'Sound' }).click();
    await popup.getByLabel('Device').selectOption({ label: 'Fake Audio Input 1' });
    await expect.poll(labels, OFTEN).toEqual(['Fake Audio Input 1']);
  });

  test('favourites cycle on the beat, and that stores nothing', async ({ site }) => {
    const favourites = { 'effect/headlight/favourite': true, 'effect/ribbon/favourite': true };
    await app().save({ ...favourites, camera: false, cycle: 'beats', cycleBeats: 4 });
    await app().lightUp(site.page());
    const stored = await app().stored();
    const standIn = async () => (await app().session()).standIns?.own.effect;
    await expect.poll(standIn, OFTEN).toBe('ribbon');
    await expect.poll(standIn, OFTEN).toBe('headlight');
    expect(await app().stored()).toEqual(stored);
  });
});

test.describe('with a still face off to one side, in silence', () => {
  const app = shareBrowser({ granted: BOTH, camera: 'aside.y4m', microphone: 'silence.wav' });

  test('the stars stay nearly clear, and drawing stops until something changes', async ({ site }) => {
    await app().save({ effect: 'talking-stars' });
    const page = await app().lightUp(site.page());
    await app().expectSensors('live', 'live');
    await app().inContentScript(
      page,
      `globalThis.draws = 0;
      const { drawArrays } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.drawArrays = function (...args) { draws++; drawArrays.apply(this, args); }; 0`,
    );
    const drawsInThirtyFrames = () =>
      app().inContentScript(
        page,
        `(async () => {
          draws = 0;
          for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
          return draws;
        })()`,
      );
    await expect.poll(drawsInThirtyFrames, OFTEN).toBe(0);
    expect(await inked(page)).toBeLessThan(0.01);
    await app().save({ 'effect/talking-stars/control/stars': 1 });
    await expect.poll(() => app().inContentScript(page, 'draws'), OFTEN).toBeGreaterThan(0);
  });

  test('under Read a still reader is sent next to nothing, and the overlay is left where it lies', async ({
    site,
  }) => {
    await app().save({ look: 'read', camera: false });
    const page = await app().lightUp(site.page());
    await app().inContentScript(
      page,
      `globalThis.counts = { heard: 0, raised: 0 };
      globalThis.connect = chrome.runtime.connect;
      chrome.runtime.connect = (info) => {
        const port = connect(info);
        port.onMessage.addListener(() => { counts.heard++; });
        return port;
      };
      const { togglePopover } = HTMLElement.prototype;
      HTMLElement.prototype.togglePopover = function (isOn) { counts.raised++; togglePopover.call(this, isOn); }; 0`,
    );
    await app().save({ camera: true });
    await app().expectSensors('live', 'off');
    // A port that never says that it rests is sent every reading.
    const overFortyReadings = `new Promise((resolve) => {
      let readings = 0;
      Object.assign(counts, { heard: 0, raised: 0 });
      connect({ name: 'signals' }).onMessage.addListener((_, port) => {
        if (++readings < 40) return;
        port.disconnect();
        resolve({ isThinned: counts.heard > 0 && counts.heard < 15, raised: counts.raised });
      });
    })`;
    await expect
      .poll(() => app().inContentScript(page, overFortyReadings), OFTEN)
      .toEqual({ isThinned: true, raised: 0 });
  });

  test('a stored centre is honoured, the shortcut replaces it, and the popup forgets it', async ({
    site,
  }) => {
    await app().save({ centre: { x: 0.45, y: 0.5, width: 0.22 } });
    const page = await app().lightUp(site.page());
    await app().expectSensors('live', 'live');
    await expectLight(page, ({ x }) => x < 0.3);
    await app().press(page, 'alt+shift+k');
    await expect.poll(async () => (await app().stored()).centre?.x, OFTEN).toBeCloseTo(0.67, 1);
    expect((await app().stored()).centre.yaw).toBeCloseTo(0, 0.5);
    await expectLight(page, ({ x, y }) => Math.abs(x - 0.5) < 0.04 && Math.abs(y - 0.5) < 0.06);

    const popup = await app().popup();
    await popup.getByRole('tab', { name: 'Head' }).click();
    await popup.getByRole('button', { name: 'Automatic' }).click();
    await expect.poll(async () => (await app().stored()).centre, OFTEN).toBeNull();
  });
});
