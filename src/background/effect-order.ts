import { BUILT_IN_EFFECTS } from '../effects/catalog.ts';
import { readShaders } from '../settings/library.ts';
import { effectSettings } from '../settings/schema.ts';
import { choosingEffect, effectForSite } from '../settings/sites.ts';
import { readSettings, saveKeys } from '../settings/store.ts';

/**
 * Steps a site to the next effect in gallery order, passing over halted ones.
 * With `after`, it steps among favourites, and only from that effect: several overlays may ask at once.
 */
export async function stepEffect(site: string | undefined, after?: string): Promise<void> {
  const [settings, shaders] = await Promise.all([readSettings(), readShaders().catch(() => [])]);
  const current = effectForSite(settings, site);
  if (after !== undefined && (after !== current || settings.cycle === 'off')) return;
  const ids = [...BUILT_IN_EFFECTS, ...shaders].map(({ id }) => id);
  const start = ids.indexOf(current) + 1;
  const next = [...ids.slice(start), ...ids.slice(0, start)].find((id) => {
    const { favourite, halted } = effectSettings(settings, id);
    return !halted && (favourite || after === undefined);
  });
  if (next) await saveKeys(choosingEffect(settings, site, next));
}
