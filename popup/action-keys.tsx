import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { savePreferences } from '../src/settings/store.ts';
import { ACTION_IDS, type Action, actionLabel } from '../src/signals/actions.ts';
import { actionFor, capsOf, chordOf, keyFor, withKey } from '../src/signals/chords.ts';
import { SwitchField } from '../src/ui/fields.tsx';
import { Icon } from '../src/ui/icons.tsx';
import { Keys } from '../src/ui/page.tsx';
import { t } from '../src/ui/text.ts';
import { actionsInLook, type TabProps } from './tab-props.ts';
import './reading.css';

function Chord({ chord }: { chord: string }): VNode {
  return <Keys shortcut={capsOf(chord).join('+')} />;
}

/** A reminder of the keys that a new user needs first. */
export function FirstKeys({
  actions,
  settings,
}: Pick<TabProps, 'settings'> & { actions: readonly Action[] }): VNode | null {
  const keys = actions.flatMap((action) => {
    const chord = keyFor(action, settings.readingKeys);
    return chord
      ? [
          <span key={action}>
            <Chord chord={chord} /> {actionLabel(action)}
          </span>,
        ]
      : [];
  });
  return keys.length > 0 ? <p class="hint first-keys">{keys}</p> : null;
}

interface KeyFieldProps {
  action: Action;
  chord: string | undefined;
  onChange(chord: string | null): void;
}

function KeyField({ action, chord, onChange }: KeyFieldProps): VNode {
  const [isWaiting, setWaiting] = useState(false);
  const id = useId();
  const label = actionLabel(action);
  const onKeyDown = (event: KeyboardEvent): void => {
    // Tab and Escape stay the way out, here and on a page.
    const pressed = isWaiting && event.key !== 'Tab' ? chordOf(event) : undefined;
    if (!pressed) return;
    event.preventDefault();
    if (event.repeat) return;
    setWaiting(false);
    if (event.key !== 'Escape') onChange(pressed);
  };
  const shown = chord ? <Chord chord={chord} /> : t('readingKeyNone');
  return (
    <div class="row">
      <span id={id} class="grow">
        {label}
      </span>
      <button
        type="button"
        class="quiet chord"
        id={`${id}-key`}
        aria-labelledby={`${id} ${id}-key`}
        aria-pressed={isWaiting}
        onClick={({ currentTarget }) => {
          // Firefox on a Mac gives a clicked button no focus.
          currentTarget.focus();
          setWaiting(!isWaiting);
        }}
        onKeyDown={onKeyDown}
        // In Firefox, letting go of a Space that was just chosen would press the button again.
        onKeyUp={(event) => chord?.endsWith('Space') && event.key === ' ' && event.preventDefault()}
        onBlur={() => setWaiting(false)}
      >
        {isWaiting ? t('readingKeyPress') : shown}
      </button>
      <button
        type="button"
        class="quiet bind"
        title={t('readingKeyClear', label)}
        aria-label={t('readingKeyClear', label)}
        aria-disabled={!chord}
        onClick={() => onChange(null)}
      >
        <Icon name="cross" />
      </button>
    </div>
  );
}

/** Where the keys are seen and changed: those that act in the look that shows, and the rest folded away. */
export function ActionKeys(props: TabProps): VNode {
  const { settings } = props;
  const heading = useId();
  const [robbed, setRobbed] = useState<Action>();
  const chosen = settings.readingKeys;
  const choose = (action: Action, chord: string | null): void => {
    const holder = chord ? actionFor(chord, chosen) : undefined;
    setRobbed(holder === action ? undefined : holder);
    void savePreferences({ readingKeys: withKey(chosen, action, chord) });
  };
  const taken = actionsInLook(props);
  const fieldOf = (action: Action): VNode => (
    <KeyField
      key={action}
      action={action}
      chord={keyFor(action, chosen)}
      onChange={(chord) => choose(action, chord)}
    />
  );
  const others = ACTION_IDS.filter((action) => !taken.includes(action));
  return (
    <section class="fields action-keys" aria-labelledby={heading}>
      <div class="row">
        <h2 id={heading} class="grow">
          {t('readingKeys')}
        </h2>
        {Object.keys(chosen).length > 0 && (
          <button type="button" class="quiet" onClick={() => void savePreferences({ readingKeys: {} })}>
            {t('readingKeysReset')}
          </button>
        )}
      </div>
      {ACTION_IDS.filter((action) => taken.includes(action)).map(fieldOf)}
      {others.length > 0 && (
        <details>
          <summary>{t('keysOfOtherLooks')}</summary>
          {others.map(fieldOf)}
        </details>
      )}
      <p class="hint" role="status">
        {robbed && !keyFor(robbed, chosen) ? t('readingKeyTaken', actionLabel(robbed)) : t('readingKeysHint')}
      </p>
      <SwitchField
        label={t('clickPlacesBand')}
        value={settings.clickPlacesBand}
        onChange={(clickPlacesBand) => void savePreferences({ clickPlacesBand })}
      />
    </section>
  );
}
