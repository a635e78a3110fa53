import { expect } from '@playwright/test';
import { countHosts, OFTEN } from './pixels.ts';

const LOST_AFTER_MS = 8000;

/**
 * Turns the overlay on in a new tab, by its real shortcut. A busy browser can lose a key, so it is pressed
 * again while the background has no record of the tab at all. A failure shows the record.
 */
export async function turnOn(app, page) {
  let pressedAtMs;
  const press = async () => {
    await app.toggle(page);
    pressedAtMs = Date.now();
  };
  const outcome = async () => {
    const hosts = await countHosts(page);
    if (hosts > 0 || Date.now() - pressedAtMs < LOST_AFTER_MS) return hosts;
    const record = (await app.session())?.tabs[await app.activeTab()];
    if (record) return record;
    console.log('The shortcut did not reach the extension, and is pressed again.');
    await press();
    return hosts;
  };
  await press();
  await expect.poll(outcome, OFTEN).toBe(1);
  return page;
}
