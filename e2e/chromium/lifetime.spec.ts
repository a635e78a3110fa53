import { expect, test } from '../extension/chromium.ts';
import { countHosts, expectHostRemovedBy, expectLight, OFTEN } from '../extension/pixels.ts';
import { allowInChromiumDialog, clickChromiumNotice, PROMPTED } from '../extension/prompts.ts';
import { raiseVersion, unzip } from '../extension/workplace.ts';

test('reloaded, updated, disabled or crashed, it leaves no overlay and no error, and returns where it is always on', async ({
  launch,
  workplace,
  site,
}) => {
  const extension = unzip(workplace.zips.chromium, workplace.newFolder());
  const app = await launch({
    ...PROMPTED,
    extension,
    granted: ['microphone'],
    keepWelcome: true,
    window: { width: 960, height: 400 },
  });
  const origins = JSON.stringify({ origins: ['http://127.0.0.1/*'] });
  await app.welcome.evaluate(`void chrome.permissions.request(${origins})`);
  await allowInChromiumDialog(() => app.chromium.inBackground(`chrome.permissions.contains(${origins})`));
  await app.welcome.close();
  await app.save({ 'site/http://127.0.0.1': { mode: 'always', effect: 'headlight' } });

  const settings = await app.open('chrome://extensions');
  const setEnabled = (isOn) =>
    settings.evaluate(`chrome.management.setEnabled('${new URL(app.chromium.origin).host}', ${isOn})`);
  const reload = () => app.chromium.inBackground('setTimeout(() => chrome.runtime.reload())');
  const page = await app.open(site.page());
  const logged = [];
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  const expectRunning = async () => {
    await expectLight(page);
    await app.expectSensors('off', 'live');
    expect(await countHosts(page)).toBe(1);
  };
  const expectStopped = () =>
    expect.poll(async () => [await countHosts(page), await app.isCapturing()], OFTEN).toEqual([0, false]);

  await expectRunning();
  await expectHostRemovedBy(page, reload);
  await expectRunning();

  raiseVersion(extension);
  await expectHostRemovedBy(page, reload);
  await expectRunning();
  expect(await app.chromium.inBackground('chrome.runtime.getManifest().version')).toBe('99.0');

  await setEnabled(false);
  await expectStopped();
  await setEnabled(true);
  await expectRunning();

  // The capture page shares its process with the background, so only Chromium can offer the way back.
  await app.chromium.inTarget('capture.html', (capture) => capture.send('Page.crash').catch(() => undefined));
  await expectStopped();
  await clickChromiumNotice(async () => (await countHosts(page)) > 0);
  await expectRunning();
  expect(logged).toEqual([]);
});
