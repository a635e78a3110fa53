import browser from 'webextension-polyfill';
import { type Preferences, parseSettings, SETTINGS_VERSION, type Settings, type Stored } from './schema.ts';

export async function readSettings(): Promise<Settings> {
  return parseSettings(await browser.storage.local.get(null));
}

/** Writes single keys (see `keyOf`); undefined removes one. */
export async function saveKeys(values: Stored): Promise<void> {
  const entries = Object.entries(values);
  const removed = entries.filter(([, value]) => value === undefined).map(([key]) => key);
  const kept = entries.filter(([, value]) => value !== undefined);
  await Promise.all([
    removed.length > 0 && browser.storage.local.remove(removed),
    kept.length > 0 && browser.storage.local.set(Object.fromEntries(kept)),
  ]);
}

export const savePreferences: (preferences: Partial<Preferences>) => Promise<void> = saveKeys;

/** Marks the format of what is stored. A newer version's mark stays. */
export async function stampSettingsVersion(): Promise<void> {
  const { version } = await browser.storage.local.get('version');
  if (typeof version !== 'number') await saveKeys({ version: SETTINGS_VERSION });
}

/** Calls back with an area's contents now, and after every change. */
export function watchStorage(
  area: 'local' | 'session',
  onChange: (stored: Stored) => void,
  signal: AbortSignal,
): void {
  let stored: Stored | undefined;
  const early: Stored = {};
  const listener = (changes: Record<string, browser.Storage.StorageChange>, changedArea: string): void => {
    if (changedArea !== area) return;
    for (const [key, { newValue }] of Object.entries(changes)) (stored ?? early)[key] = newValue;
    if (stored) onChange(stored);
  };
  const { onChanged } = browser.storage;
  onChanged.addListener(listener);
  signal.addEventListener('abort', () => {
    // Once the extension is unloaded its APIs throw, and its listeners are gone anyway.
    if (browser.runtime?.id) onChanged.removeListener(listener);
  });
  void browser.storage[area].get(null).then((all) => {
    stored = { ...all, ...early };
    if (!signal.aborted) onChange(stored);
  });
}

export function watchSettings(onChange: (settings: Settings) => void, signal: AbortSignal): void {
  watchStorage('local', (stored) => onChange(parseSettings(stored)), signal);
}
