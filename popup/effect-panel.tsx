import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { send } from '../src/protocol/messages.ts';
import { applies, resolveControls } from '../src/render/controls.ts';
import { keyOf, pathOf } from '../src/settings/keys.ts';
import { tuningOf } from '../src/settings/look.ts';
import { drafting } from '../src/settings/look-edits.ts';
import { effectSettings } from '../src/settings/schema.ts';
import { saveEdit, saveKeys, savePreferences } from '../src/settings/store.ts';
import { actionsOf } from '../src/settings/uses.ts';
import { EffectControls, RevertButton } from '../src/ui/effect-controls.tsx';
import { Slider } from '../src/ui/fields.tsx';
import { Credit } from '../src/ui/gallery.tsx';
import type { GalleryEntry } from '../src/ui/gallery-entries.ts';
import { Icon } from '../src/ui/icons.tsx';
import { t } from '../src/ui/text.ts';
import { FirstKeys } from './action-keys.tsx';
import { barOf } from './restricted.ts';
import type { TabProps } from './tab-props.ts';

const OPACITY = { min: 0.05, max: 1, step: 0.01, unit: '%' };

interface Props extends TabProps {
  entry: GalleryEntry;
  children: ComponentChildren;
}

/** The controls of one layer. */
export function EffectPanel(props: Props): VNode {
  const { entry, settings, look, tabId, children } = props;
  const effect = useMemo(() => entry.describe(), [entry]);
  const tuning = tuningOf(look, entry.id);
  const { favourite } = effectSettings(settings, entry.id);
  const { across } = effect.controls;
  const canArrange =
    across &&
    !entry.document &&
    !barOf(props) &&
    applies(across, resolveControls(effect.controls, tuning.controls));
  const toggleFavourite = (): void =>
    void saveKeys({ [keyOf.flag(entry.id, 'favourite')]: !favourite || undefined });
  return (
    <div class="panel">
      {children}
      <div>
        <div class="row title">
          <h2 class="grow">{effect.name}</h2>
          {canArrange && (
            <button
              type="button"
              class="quiet"
              title={t('arrangeTip')}
              onClick={() => void send({ type: 'arrange', tabId }).then(window.close)}
            >
              {t('arrange')}
            </button>
          )}
          <RevertButton effect={effect} settings={settings} look={look} />
          <button
            type="button"
            class="quiet favourite"
            title={t('favourite')}
            aria-label={t('favourite')}
            aria-pressed={favourite}
            onClick={toggleFavourite}
          >
            <Icon name="star" />
          </button>
        </div>
        <p class="hint">{effect.summary}</p>
        <Credit document={entry.document} />
        {effect.awaitsInput && <FirstKeys actions={actionsOf(effect, tuning)} settings={settings} />}
      </div>
      <EffectControls effect={effect} settings={settings} look={look} />
      <div class="pinned">
        {(look.layers.length > 1 || tuning.opacity < 1) && (
          <Slider
            label={t('layerOpacity')}
            scale={OPACITY}
            value={tuning.opacity}
            onChange={(opacity) =>
              void saveEdit(settings, drafting(look, { [pathOf.opacity(entry.id)]: opacity }))
            }
          />
        )}
        <Slider
          label={t('opacity')}
          scale={OPACITY}
          value={settings.opacity}
          onChange={(opacity) => void savePreferences({ opacity })}
        />
      </div>
    </div>
  );
}
