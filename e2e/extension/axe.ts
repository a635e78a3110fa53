import { expect } from '@playwright/test';
import axe from 'axe-core';

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations, passes } = await page.evaluate('axe.run({ preload: false })');
    expect(violations.map(({ id, nodes }) => `${colorScheme}: ${id} at ${nodes[0].target}`)).toEqual([]);
    expect(passes.length).toBeGreaterThan(10);
  }
}
