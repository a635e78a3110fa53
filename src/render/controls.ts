import { clamp } from '../maths/smoothing.ts';

interface Labelled {
  label: string;
  /** The control is shown, and matters, only while another has this value, or one of these. */
  when?: { control: string; is: ControlValue | readonly ControlValue[] };
}

export interface RangeControl extends Labelled {
  kind: 'range';
  min: number;
  max: number;
  step: number;
  initial: number;
  /** '%' shows 0.5 as 50%; anything else follows the number. */
  unit?: string;
}

export interface ColorControl extends Labelled {
  kind: 'color';
  /** `#rrggbb`. */
  initial: string;
}

export interface ChoiceControl<Option extends string = string> extends Labelled {
  kind: 'choice';
  /** Labels by value. A shader gets the chosen option's index. */
  options: Record<Option, string>;
  initial: NoInfer<Option>;
}

export interface ToggleControl extends Labelled {
  kind: 'toggle';
  initial: boolean;
}

export type Control = RangeControl | ColorControl | ChoiceControl | ToggleControl;
export type Controls = Record<string, Control>;
export type ControlValue = number | string | boolean;
export type ControlValues<C extends Controls = Controls> = { [Id in keyof C]: C[Id]['initial'] };

export function range(control: Omit<RangeControl, 'kind'>): RangeControl {
  return { kind: 'range', ...control };
}

/** A range from 0 to 1 (or the given part of it), shown as a percentage. */
export function percent(control: Labelled & { initial: number; min?: number; max?: number }): RangeControl {
  return range({ min: 0, max: 1, step: 0.01, unit: '%', ...control });
}

export function color(control: Omit<ColorControl, 'kind'>): ColorControl {
  return { kind: 'color', ...control };
}

export function choice<Option extends string>(
  control: Omit<ChoiceControl<Option>, 'kind'>,
): ChoiceControl<Option> {
  return { kind: 'choice', ...control };
}

export function toggle(control: Omit<ToggleControl, 'kind'>): ToggleControl {
  return { kind: 'toggle', ...control };
}

function validValue(control: Control, value: unknown): ControlValue {
  switch (control.kind) {
    case 'range':
      return typeof value === 'number' && Number.isFinite(value)
        ? clamp(value, control.min, control.max)
        : control.initial;
    case 'color':
      return typeof value === 'string' && /^#[\da-f]{6}$/i.test(value) ? value : control.initial;
    case 'choice':
      return typeof value === 'string' && Object.hasOwn(control.options, value) ? value : control.initial;
    case 'toggle':
      return typeof value === 'boolean' ? value : control.initial;
  }
}

/** A value for every control: the stored one where it fits, else the initial one. */
export function resolveControls(controls: Controls, stored: Record<string, unknown> = {}): ControlValues {
  return Object.fromEntries(
    Object.entries(controls).map(([id, control]) => [id, validValue(control, stored[id])]),
  );
}

export function applies({ when }: Labelled, values: ControlValues): boolean {
  return !when || [when.is].flat().some((value) => value === values[when.control]);
}
