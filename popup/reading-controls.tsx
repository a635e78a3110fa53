import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { headlight } from '../src/effects/headlight/description.ts';
import { resolveControls } from '../src/render/controls.ts';
import { tuningOf } from '../src/settings/look.ts';
import { EffectControls } from '../src/ui/effect-controls.tsx';
import { FirstKeys } from './action-keys.tsx';
import type { TabProps } from './tab-props.ts';
import { TiltSwitch } from './tilt-switch.tsx';

/** The keys that a new reader needs first. */
const FIRST_KEYS = ['next-line', 'scroll'] as const;

/** For a look with the reading band: scrolling, its speed, the tilts, and a reminder of the keys. */
export function ReadingControls({ settings, look, entries }: TabProps): VNode | null {
  const entry = entries.find(({ id }) => id === headlight.id);
  const effect = useMemo(() => entry?.describe(), [entry]);
  const { shape } = resolveControls(headlight.controls, tuningOf(look, headlight.id).controls);
  if (!effect || !look.layers.includes(headlight.id) || shape !== 'band') return null;
  return (
    <>
      <EffectControls effect={effect} settings={settings} look={look} only={['scroll', 'speed']} />
      <TiltSwitch settings={settings} />
      <FirstKeys actions={FIRST_KEYS} settings={settings} />
    </>
  );
}
