import type browser from 'webextension-polyfill';
import { send } from '../src/protocol/messages.ts';
import type { Stored } from '../src/settings/keys.ts';
import { tuningOf } from '../src/settings/look.ts';
import type { DraftedLook } from '../src/settings/looks.ts';
import type { Settings } from '../src/settings/schema.ts';
import type { TabRecord } from '../src/settings/session.ts';
import { saveEdit } from '../src/settings/store.ts';
import { actionsOf } from '../src/settings/uses.ts';
import type { Action } from '../src/signals/actions.ts';
import type { GalleryEntry } from '../src/ui/gallery-entries.ts';
import type { SensorProps } from '../src/ui/sensor-status.tsx';

/** What the popup knows of its tab. */
export interface TabProps extends SensorProps {
  tab: browser.Tabs.Tab | undefined;
  tabId: number;
  site: string | undefined;
  record: TabRecord | undefined;
  /** As it shows in this tab. */
  look: DraftedLook;
  entries: readonly GalleryEntry[];
}

/** Saves a choice of layers or of a look, which shows at once although cycling had put a favourite at the bottom. */
export async function saveLayers(settings: Settings, keys: Stored): Promise<void> {
  await saveEdit(settings, keys);
  if (settings.cycle !== 'off') await send({ type: 'end-stand-ins' });
}

/** What keys and gestures can ask of the look that shows. */
export function actionsInLook({ look, entries }: Pick<TabProps, 'look' | 'entries'>): Action[] {
  return entries
    .filter(({ id, document }) => !document && look.layers.includes(id))
    .flatMap((entry) => actionsOf(entry.describe(), tuningOf(look, entry.id)));
}

export function nameOf(id: string, entries: readonly GalleryEntry[]): string {
  return entries.find((entry) => entry.id === id)?.name ?? '';
}

export function namesOf(layers: readonly string[], entries: readonly GalleryEntry[]): string {
  return (
    layers
      .map((id) => nameOf(id, entries))
      .filter(Boolean)
      .join(', ') ||
    (entries[0]?.name ?? '')
  );
}
