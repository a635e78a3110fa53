import { expect, test } from 'vitest';
import { tuningOf } from './look.ts';
import { findLook } from './looks.ts';
import { parseSettings } from './schema.ts';

const control = (id) => `effect/headlight/control/${id}`;
const drafted = (id, value) => ({ [`draft/present/${control(id)}`]: value });
const saved = (id, value) => ({ 'saved/present': { version: 2, values: { [control(id)]: value } } });

test.each([
  ['as it comes', {}, 'fit'],
  ['with another colour', drafted('color', '#00ff00'), 'fit'],
  ['with the band chosen', saved('shape', 'band'), 'band'],
  ['with the circle’s size in its draft', drafted('size', 0.3), 'circle'],
  ['saved with no glow on the circle', saved('rim', false), 'circle'],
  [
    'with the circle’s size, and then the light that fits',
    { ...saved('size', 0.3), ...drafted('shape', 'fit') },
    'fit',
  ],
])('Present %s has the right shape', (_, stored, shape) => {
  const look = findLook(parseSettings({ version: 2, defaultLook: 'present', ...stored }), 'present');
  expect(tuningOf(look, 'headlight').controls.shape).toBe(shape);
});
