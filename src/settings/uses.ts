import { applies, resolveControls } from '../render/controls.ts';
import type { EffectDescription, EffectInput } from '../render/description.ts';
import type { Tuning } from '../render/live-scene.ts';
import type { Action } from '../signals/actions.ts';
import { inputOfBinding } from '../signals/bindings.ts';

/** What an effect needs with these controls: its own inputs, and those of the signals bound to its controls. */
export function inputsOf({ uses, usesWith, controls }: EffectDescription, tuning: Tuning): EffectInput[] {
  const values = resolveControls(controls, tuning.controls);
  const bound = Object.entries(tuning.bindings ?? {}).flatMap(([id, binding]) =>
    controls[id] && applies(controls[id], values) ? [inputOfBinding(binding)] : [],
  );
  return [...new Set([...(usesWith?.(values) ?? uses), ...bound])];
}

/** What keys and gestures can ask of an effect with these controls. */
export function actionsOf({ actions, controls }: EffectDescription, tuning: Tuning): readonly Action[] {
  return actions?.(resolveControls(controls, tuning.controls)) ?? [];
}
