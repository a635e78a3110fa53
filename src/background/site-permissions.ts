import { lapsedSites } from '../settings/permissions.ts';
import { keyOf } from '../settings/schema.ts';
import { readSettings, saveKeys } from '../settings/store.ts';

/** A site whose permission the user took back in the browser is no longer always on. */
export async function dropRevokedSites(): Promise<void> {
  const lapsed = await lapsedSites(await readSettings());
  await saveKeys(Object.fromEntries(lapsed.map((site) => [keyOf.site(site), undefined])));
}
