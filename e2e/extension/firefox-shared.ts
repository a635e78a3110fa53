import { expect } from '@playwright/test';
import { FirefoxApp } from './firefox.ts';
import { OFTEN, SPARING } from './pixels.ts';
import { reportIfFailed } from './state-report.ts';
import { test as base } from './workplace.ts';

export { expect };

const SENSORS_OFF = { camera: false, microphone: false };

/** `app` is one Firefox for many tests, with both sensors allowed but switched off. A test fails if the extension logs an error. */
export const test = base.extend({
  firefox: [
    async ({ workplace }, use) => {
      const app = await FirefoxApp.launch(workplace.firefox);
      await app.save(SENSORS_OFF);
      for (const sensor of Object.keys(SENSORS_OFF)) await app.setPermission(sensor, 'ALLOW');
      await use(app);
      await app.browser.close();
    },
    { scope: 'worker' },
  ],
  app: async ({ firefox: app }, use) => {
    await use(app);
    await reportIfFailed(app);
    await app.save(SENSORS_OFF);
    // The next test must not take this one's sensors for its own.
    await expect.poll(async () => (await app.session())?.capturePage ?? 'none', OFTEN).toBe('none');
    for (const tab of await app.browser.pages()) if (tab.url().startsWith('http')) await tab.close();
    await app.own.evaluate(`browser.storage.local.get().then((all) =>
      browser.storage.local.remove(Object.keys(all).filter((key) => !(key in ${JSON.stringify({ ...SENSORS_OFF, ...SPARING })}))))`);
    expect(await app.takeErrors()).toEqual([]);
  },
});

/** Opens a page with the overlay on and one sensor running. */
export async function withSensor(app, sensor, url) {
  await app.save({ [sensor]: true });
  const tab = await app.lightUp(url);
  await app.expectSensors(...(sensor === 'camera' ? ['live', 'off'] : ['off', 'live']));
  return tab;
}
