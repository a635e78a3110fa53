import type { VNode } from 'preact';
import { effectSettings, type Preferences } from '../src/settings/schema.ts';
import { savePreferences } from '../src/settings/store.ts';
import { Segments, Slider, SwitchField } from '../src/ui/fields.tsx';
import { t } from '../src/ui/text.ts';
import { ActionKeys } from './action-keys.tsx';
import { SiteRules } from './site-rules.tsx';
import type { TabProps } from './tab-props.ts';

export function OptionsPanel(props: TabProps): VNode {
  const { settings, entries } = props;
  const favourites = entries.filter(({ id }) => effectSettings(settings, id).favourite).length;
  return (
    <div class="panel">
      <SiteRules {...props} />
      <div class="fields">
        <Segments<Preferences['cycle']>
          label={t('cycle')}
          value={settings.cycle}
          options={[
            ['off', t('off')],
            ['seconds', t('cycleTimer')],
            ['beats', t('cycleBeats')],
          ]}
          onChange={(cycle) => void savePreferences({ cycle })}
        />
        {settings.cycle === 'seconds' && (
          <Slider
            label={t('cycleEvery')}
            scale={{ min: 5, max: 600, step: 5, unit: t('unitSeconds') }}
            value={settings.cycleSeconds}
            onChange={(cycleSeconds) => void savePreferences({ cycleSeconds })}
          />
        )}
        {settings.cycle === 'beats' && (
          <Slider
            label={t('cycleEvery')}
            scale={{ min: 4, max: 256, step: 4, unit: t('unitBeats') }}
            value={settings.cycleBeats}
            onChange={(cycleBeats) => void savePreferences({ cycleBeats })}
          />
        )}
        {settings.cycle !== 'off' && favourites < 2 && <p class="hint">{t('cycleNeedsFavourites')}</p>}
        <Segments<Preferences['quality']>
          label={t('quality')}
          value={settings.quality}
          options={[
            ['auto', t('qualityAuto')],
            ['full', t('qualityFull')],
          ]}
          onChange={(quality) => void savePreferences({ quality })}
        />
        <Segments
          label={t('frameCap')}
          value={String(settings.frameCap)}
          options={[
            ['30', '30'],
            ['60', '60'],
            ['0', t('frameCapNone')],
          ]}
          onChange={(cap) => void savePreferences({ frameCap: Number(cap) as Preferences['frameCap'] })}
        />
        <SwitchField
          label={t('batterySaver')}
          value={settings.batterySaver}
          onChange={(batterySaver) => void savePreferences({ batterySaver })}
        />
      </div>
      <ActionKeys {...props} />
    </div>
  );
}
