import type { VNode } from 'preact';
import { headlight } from '../src/effects/headlight/description.ts';
import { tuningOf } from '../src/settings/look.ts';
import { FirstKeys } from './action-keys.tsx';
import type { TabProps } from './tab-props.ts';
import { TiltSwitch } from './tilt-switch.tsx';

/** For a look with the light that fits: the tilts, and a reminder of the keys. */
export function FitControls({ settings, look }: TabProps): VNode | null {
  if (!look.layers.includes(headlight.id) || tuningOf(look, headlight.id).controls.shape !== 'fit')
    return null;
  return (
    <>
      <TiltSwitch settings={settings} />
      <FirstKeys actions={['next-paragraph', 'pin']} settings={settings} />
    </>
  );
}
