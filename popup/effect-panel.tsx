import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { effectSettings, keyOf, type Settings } from '../src/settings/schema.ts';
import { saveKeys, savePreferences } from '../src/settings/store.ts';
import { EffectControls, ResetButton } from '../src/ui/effect-controls.tsx';
import { Slider } from '../src/ui/fields.tsx';
import { Credit } from '../src/ui/gallery.tsx';
import type { GalleryEntry } from '../src/ui/gallery-entries.ts';
import { Icon } from '../src/ui/icons.tsx';
import { t } from '../src/ui/text.ts';

export function EffectPanel({ entry, settings }: { entry: GalleryEntry; settings: Settings }): VNode {
  const effect = useMemo(() => entry.describe(), [entry]);
  const own = effectSettings(settings, entry.id);
  const toggleFavourite = (): void =>
    void saveKeys({ [keyOf.flag(entry.id, 'favourite')]: !own.favourite || undefined });
  return (
    <div class="panel">
      <div>
        <div class="row title">
          <h2 class="grow">{effect.name}</h2>
          <ResetButton effect={effect} own={own} />
          <button
            type="button"
            class="quiet favourite"
            title={t('favourite')}
            aria-label={t('favourite')}
            aria-pressed={own.favourite}
            onClick={toggleFavourite}
          >
            <Icon name="star" />
          </button>
        </div>
        <p class="hint">{effect.summary}</p>
        <Credit document={entry.document} />
      </div>
      <EffectControls effect={effect} own={own} />
      <div class="pinned">
        <Slider
          label={t('opacity')}
          scale={{ min: 0.05, max: 1, step: 0.01, unit: '%' }}
          value={settings.opacity}
          onChange={(opacity) => void savePreferences({ opacity })}
        />
      </div>
    </div>
  );
}
