import { expect } from '@playwright/test';
import { countHosts, OFTEN } from './pixels.ts';

/** Turns the overlay on in a new tab, by its real shortcut. A failure shows what the background knows. */
export async function turnOn(app, page) {
  await app.toggle(page);
  try {
    await expect.poll(() => countHosts(page), OFTEN).toBe(1);
  } catch (cause) {
    const known = JSON.stringify(await app.session());
    throw new Error(`No overlay came up in tab ${await app.activeTab()}. The background has ${known}.`, {
      cause,
    });
  }
  return page;
}
