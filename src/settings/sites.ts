import { keyOf, type Settings, type Stored } from './schema.ts';

/** A web address's scheme and host, as far as a host permission tells sites apart. */
export function siteOf(url: string | undefined): string | undefined {
  if (!url || !URL.canParse(url)) return undefined;
  const { protocol, hostname } = new URL(url);
  return protocol === 'http:' || protocol === 'https:' ? `${protocol}//${hostname}` : undefined;
}

export function sitePermission(site: string): { origins: string[] } {
  return { origins: [`${site}/*`] };
}

export function siteMode(settings: Settings, site: string | undefined): 'always' | 'excluded' | undefined {
  return settings.sites.get(site ?? '')?.mode;
}

/** A site that is always on keeps an effect of its own. */
export function effectForSite(settings: Settings, site: string | undefined): string {
  const rule = settings.sites.get(site ?? '');
  return rule?.mode === 'always' ? rule.effect : settings.effect;
}

/** The keys to save when an effect is chosen on a site. Choosing a halted effect gives it another try. */
export function choosingEffect(settings: Settings, site: string | undefined, effect: string): Stored {
  const choice =
    site && siteMode(settings, site) === 'always'
      ? { [keyOf.site(site)]: { mode: 'always', effect } }
      : { effect };
  return { ...choice, [keyOf.flag(effect, 'halted')]: undefined };
}
