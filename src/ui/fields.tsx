import type { ComponentChildren, VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { RangeControl } from '../render/controls.ts';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

/** Shows what the user has just chosen until storage catches up, so that a dragged thumb never jumps back. */
function useDraft<Value>({ value, onChange }: FieldProps<Value>): [Value, (next: Value) => void, () => void] {
  const [draft, setDraft] = useState<Value>();
  if (draft === value) setDraft(undefined);
  const change = (next: Value): void => {
    setDraft(next);
    onChange(next);
  };
  return [draft ?? value, change, (): void => setDraft(undefined)];
}

export type Scale = Pick<RangeControl, 'min' | 'max' | 'step' | 'unit'>;

function format(value: number, { step, unit }: Scale): string {
  if (unit === '%') return `${Math.round(value * 100)}%`;
  const digits = Math.min(3, Math.max(0, Math.ceil(-Math.log10(step))));
  const spacer = unit && /^\p{L}/u.test(unit) ? ' ' : '';
  return `${value.toFixed(digits)}${spacer}${unit ?? ''}`;
}

export function Slider(
  props: FieldProps<number> & { scale: Scale; disabled?: boolean; children?: ComponentChildren },
): VNode {
  const id = useId();
  const [value, change, settle] = useDraft(props);
  const { min, max, step } = props.scale;
  const shown = format(value, props.scale);
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <div class="slider">
        <input
          id={id}
          type="range"
          min={min}
          max={max}
          step={step}
          value={value}
          disabled={props.disabled}
          aria-valuetext={shown}
          style={{ '--filled': `${((value - min) / (max - min || 1)) * 100}%` }}
          onInput={(event) => change(event.currentTarget.valueAsNumber)}
          onBlur={settle}
        />
        <span aria-hidden="true">{props.disabled ? '' : shown}</span>
        {props.children}
      </div>
    </div>
  );
}

export function Switch(props: FieldProps<boolean> & { id?: string; disabled?: boolean }): VNode {
  return (
    <button
      type="button"
      role="switch"
      class="switch"
      id={props.id}
      aria-label={props.label}
      aria-checked={props.value}
      disabled={props.disabled}
      onClick={() => props.onChange(!props.value)}
    />
  );
}

export function SwitchField(props: FieldProps<boolean>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <Switch {...props} id={id} />
    </div>
  );
}

const SWATCHES = ['#ffb347', '#ff5c7a', '#b07cff', '#3fb8ff', '#4fe0a6'];

export function ColorField(props: FieldProps<string>): VNode {
  const id = useId();
  const [value, change, settle] = useDraft(props);
  // Firefox closes a popup when its colour dialog opens, so the colour can be typed or picked here too.
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <div class="colors">
        <input
          id={id}
          type="color"
          value={value}
          onInput={(event) => change(event.currentTarget.value)}
          onBlur={settle}
        />
        <input
          type="text"
          aria-label={`${props.label} #`}
          value={value}
          maxLength={7}
          spellcheck={false}
          onInput={({ currentTarget }) =>
            /^#[\da-f]{6}$/i.test(currentTarget.value) && change(currentTarget.value)
          }
          onBlur={settle}
        />
        {SWATCHES.map((swatch) => (
          <button
            key={swatch}
            type="button"
            tabIndex={-1}
            aria-label={swatch}
            style={{ background: swatch }}
            onClick={() => props.onChange(swatch)}
          />
        ))}
      </div>
    </div>
  );
}

type ChoiceProps<Value extends string> = FieldProps<Value> & {
  options: Array<[value: Value, label: string]>;
};

export function Menu<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Segments<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): VNode {
  const id = useId();
  return (
    <div class="field" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{label}</span>
      <div class="segments">
        {options.map(([option, text]) => (
          <label key={option}>
            <input type="radio" name={id} checked={option === value} onChange={() => onChange(option)} />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}

const SEGMENT_CHARACTERS = 27;

/** Side by side where the options fit, and a menu where they do not. */
export function Choice<Value extends string>(props: ChoiceProps<Value>): VNode {
  const length = props.options.reduce((sum, [, text]) => sum + text.length + 2, 0);
  return length <= SEGMENT_CHARACTERS ? <Segments {...props} /> : <Menu {...props} />;
}
