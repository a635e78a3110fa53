import browser from 'webextension-polyfill';
import { keyOf } from '../settings/schema.ts';
import { sitePermission } from '../settings/sites.ts';
import { readSettings, saveKeys } from '../settings/store.ts';

/** A site whose permission the user took back in the browser is no longer always on. */
export async function dropRevokedSites(): Promise<void> {
  for (const [site, { mode }] of (await readSettings()).sites) {
    const isRevoked = mode === 'always' && !(await browser.permissions.contains(sitePermission(site)));
    if (isRevoked) await saveKeys({ [keyOf.site(site)]: undefined });
  }
}
