import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { marks } from '../src/effects/marks/description.ts';
import { tuningOf } from '../src/settings/look.ts';
import { actionsOf } from '../src/settings/uses.ts';
import { EffectControls } from '../src/ui/effect-controls.tsx';
import { FirstKeys } from './action-keys.tsx';
import type { TabProps } from './tab-props.ts';

/** For a look with Marks: the switch of each part, and a reminder of the ink key. */
export function MarksControls({ settings, look, entries }: TabProps): VNode | null {
  const entry = entries.find(({ id }) => id === marks.id);
  const effect = useMemo(() => entry?.describe(), [entry]);
  if (!effect || !look.layers.includes(marks.id)) return null;
  return (
    <>
      <div class="abreast">
        <EffectControls
          effect={effect}
          settings={settings}
          look={look}
          only={['clicks', 'shortcuts', 'ink']}
        />
      </div>
      <FirstKeys actions={actionsOf(effect, tuningOf(look, marks.id))} settings={settings} />
    </>
  );
}
