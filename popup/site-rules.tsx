import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { type Grants, rulesInForce } from '../src/settings/permissions.ts';
import { keyOf, type Settings, type SiteRule } from '../src/settings/schema.ts';
import { effectForSite, sitePermission } from '../src/settings/sites.ts';
import { saveKeys } from '../src/settings/store.ts';
import { Segments } from '../src/ui/fields.tsx';
import type { GalleryEntry } from '../src/ui/gallery-entries.ts';
import { Icon } from '../src/ui/icons.tsx';
import { useWatched } from '../src/ui/live-data.ts';
import { t } from '../src/ui/text.ts';

export interface SiteProps {
  settings: Settings;
  grants: Grants;
  site: string | undefined;
  entries: readonly GalleryEntry[];
}

async function setRule(site: string, rule: SiteRule | undefined): Promise<void> {
  // Saved first: the browser's question may close the popup. Without the permission the rule does nothing.
  const saved = saveKeys({ [keyOf.site(site)]: rule });
  if (rule?.mode !== 'always') await browser.permissions.remove(sitePermission(site));
  else if (!(await browser.permissions.request(sitePermission(site))))
    await saved.then(() => setRule(site, undefined));
}

function hostOf(site: string): string {
  return site.replace(/^https:\/\//, '');
}

export function SiteRules({ settings, grants, site, entries }: SiteProps): VNode | null {
  const rules = useWatched<Settings['sites']>(
    (set) => void rulesInForce(settings).then(set),
    [settings, grants],
  );
  if (!rules) return null;
  const ruleFor = {
    ask: undefined,
    always: { mode: 'always', effect: effectForSite(settings, site) },
    excluded: { mode: 'excluded' },
  } as const;
  return (
    <div class="site-rules">
      {site && (
        <Segments<keyof typeof ruleFor>
          label={t('thisSite', hostOf(site))}
          value={rules.get(site)?.mode ?? 'ask'}
          options={[
            ['ask', t('siteAsk')],
            ['always', t('siteAlways')],
            ['excluded', t('siteExcluded')],
          ]}
          onChange={(mode) => void setRule(site, ruleFor[mode])}
        />
      )}
      {rules.size > 0 && (
        <ul aria-label={t('sites')}>
          {[...rules].map(([name, rule]) => (
            <li key={name} class="row hint">
              <span class="grow">{hostOf(name)}</span>
              {rule.mode === 'excluded'
                ? t('siteExcluded')
                : (entries.find(({ id }) => id === rule.effect) ?? entries[0])?.name}
              <button
                type="button"
                class="quiet bind"
                aria-label={t('removeSite', hostOf(name))}
                onClick={() => void setRule(name, undefined)}
              >
                <Icon name="cross" />
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
