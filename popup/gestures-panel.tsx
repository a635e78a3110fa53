import type { VNode } from 'preact';
import { savePreferences } from '../src/settings/store.ts';
import { type Action, actionLabel, GESTURE_ACTION_IDS } from '../src/signals/actions.ts';
import { GESTURE_IDS, GESTURES, type Gesture, gestureLabel, thresholdOf } from '../src/signals/gestures.ts';
import type { TextKey } from '../src/ui/english/index.ts';
import { Menu, Slider } from '../src/ui/fields.tsx';
import { useReadings } from '../src/ui/live-data.ts';
import { t } from '../src/ui/text.ts';
import { actionsInLook, type TabProps } from './tab-props.ts';
import './gestures.css';

interface RowProps extends Pick<TabProps, 'settings'> {
  gesture: Gesture;
  reach: number;
  /** What the look that shows can do. */
  taken: readonly Action[];
}

/** A gesture's action, and a meter on which its threshold slides. */
function GestureRow({ settings, gesture, reach, taken }: RowProps): VNode {
  const { gestureActions, gestureThresholds } = settings;
  const label = gestureLabel(gesture);
  const scale = GESTURES[gesture].threshold;
  const threshold = thresholdOf(gesture, gestureThresholds);
  const chosen = gestureActions[gesture];
  const choose = (action: Action | 'off'): void =>
    void savePreferences({
      gestureActions: { ...gestureActions, [gesture]: action === 'off' ? undefined : action },
    });
  return (
    <div class="gesture" data-reached={reach >= threshold} style={{ '--least': scale.min / scale.max }}>
      <Menu<Action | 'off'>
        label={label}
        value={chosen ?? 'off'}
        options={[
          ['off', t('gestureOff')],
          ...GESTURE_ACTION_IDS.map((id): [Action, string] => [id, actionLabel(id)]),
        ]}
        onChange={choose}
      />
      <Slider
        label={t('gestureThreshold', label)}
        scale={scale}
        value={threshold}
        onChange={(value) =>
          void savePreferences({ gestureThresholds: { ...gestureThresholds, [gesture]: value } })
        }
      >
        <meter aria-label={t('gestureMeter', label)} max={scale.max} value={reach} />
      </Slider>
      {chosen && !taken.includes(chosen) && <p class="hint">{t('gestureUnused')}</p>}
    </div>
  );
}

function statusOf({ settings, session }: TabProps, isTrusted: boolean): TextKey {
  if (isTrusted) return 'gesturesLive';
  const { camera, engine } = session.capture;
  const isLive = camera.state === 'live';
  if ((isLive ? engine : settings.engine) === 'headtrackr') return 'gesturesNeedEngine';
  const readsFace = Object.values(session.tabs).some(
    (tab) => tab.state !== 'off' && tab.visible && tab.uses.includes('face'),
  );
  return isLive && readsFace ? 'gesturesUnsure' : 'gesturesIdle';
}

export function GesturesPanel(props: TabProps): VNode {
  const { reach } = useReadings(props.session);
  const taken = actionsInLook(props);
  return (
    <div class="panel">
      <p class="hint">{t('gesturesHint')}</p>
      {GESTURE_IDS.map((gesture) => (
        <GestureRow
          key={gesture}
          settings={props.settings}
          gesture={gesture}
          reach={reach?.[gesture] ?? 0}
          taken={taken}
        />
      ))}
      <p class="hint">{t(statusOf(props, reach !== null))}</p>
    </div>
  );
}
