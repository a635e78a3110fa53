import type { EffectDescription, EffectInput } from '../render/description.ts';
import { inputOfBinding } from '../signals/bindings.ts';
import { effectSettings, type Settings } from './schema.ts';

/** What an effect needs: its own inputs, and those of the signals bound to its controls. */
export function inputsOf(
  { id, uses, usesWith, controls }: EffectDescription,
  settings: Settings,
): EffectInput[] {
  const own = effectSettings(settings, id);
  const bindings = Object.entries(own.bindings);
  const bound = bindings.flatMap(([control, binding]) =>
    controls[control] ? [inputOfBinding(binding)] : [],
  );
  return [...new Set([...(usesWith?.(own.controls) ?? uses), ...bound])];
}
