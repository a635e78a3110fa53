import type { Workshop } from '../runner.ts';
import type { IsfInput } from './input-types.ts';
import { controlId, isCanvasPoint } from './inputs.ts';

export interface InputValue {
  numbers: Float32Array;
  /** Reads the input's controls; called once a frame. */
  update(): void;
}

/** A numeric input's uniform. */
export function inputValue(input: IsfInput, { controls, common }: Workshop): InputValue {
  const numbers = new Float32Array(4);
  const id = controlId(input);
  const [x, y, alpha] = [controlId(input, 'x'), controlId(input, 'y'), controlId(input, 'alpha')];
  const isShare = isCanvasPoint(input);
  let last = input.type === 'event' ? controls[id] : undefined;

  const update = (): void => {
    const value = controls[id];
    const hasChanged = value !== last;
    last = value;
    if (input.type === 'event') {
      numbers[0] = Number(hasChanged);
    } else if (input.type === 'point2D') {
      numbers[0] = Number(controls[x]) * (isShare ? common.width : 1);
      numbers[1] = Number(controls[y]) * (isShare ? common.height : 1);
    } else if (input.type === 'color') {
      numbers[3] = Number(controls[alpha]);
      for (let part = 0; hasChanged && part < 3; part++) {
        numbers[part] = Number.parseInt(String(value).slice(1 + part * 2, 3 + part * 2), 16) / 255;
      }
    } else {
      numbers[0] = typeof value === 'string' ? (input.values[Number(value)] ?? 0) : Number(value);
    }
  };
  return { numbers, update };
}
