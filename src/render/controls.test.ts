import { expect, test } from 'vitest';
import { choice, color, percent, resolveControls, toggle } from './controls.ts';

const controls = {
  size: percent({ label: 'Size', initial: 0.5 }),
  tint: color({ label: 'Tint', initial: '#112233' }),
  shape: choice({ label: 'Shape', options: { round: 'Round', flat: 'Flat' }, initial: 'round' }),
  glows: toggle({ label: 'Glows', initial: true }),
};

test('stored values are used where they fit, and clamped to their range', () => {
  const stored = { size: 7, tint: '#ABCDEF', shape: 'flat', glows: false };
  expect(resolveControls(controls, { ...stored, gone: 1 })).toEqual({ ...stored, size: 1 });
});

test('a value of the wrong kind gives way to the initial one', () => {
  const stored = { size: Number.NaN, tint: 'red', shape: 'toString', glows: 'no' };
  expect(resolveControls(controls, stored)).toEqual({
    size: 0.5,
    tint: '#112233',
    shape: 'round',
    glows: true,
  });
});
