import { test as base, expect } from '@playwright/test';
import { openStage } from '../../scripts/stage/open.ts';
import { launchHeadless } from '../../scripts/system/headless.ts';

export { perform } from '../../scripts/stage/open.ts';
export { expect };

/** `open(...ids)` puts a `stage` in `page`. A test fails if the page logs an error. */
export const test = base.extend<{ open: (...ids: string[]) => Promise<void> }>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await launchHeadless();
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  viewport: { width: 480, height: 300 },
  open: async ({ page }, use) => {
    let errors = [];
    await use(async (...ids) => {
      errors = await openStage(page, ids);
    });
    expect(errors).toEqual([]);
  },
});
