import { choice, color, percent } from '../../render/controls.ts';
import { describeEffect } from '../../render/description.ts';

export const headlight = describeEffect({
  id: 'headlight',
  name: 'Headlight',
  summary: 'A pool of light that follows your head. Its rim glows with your voice.',
  uses: ['head', 'sound'],
  controls: {
    shape: choice({ label: 'Shape', options: { circle: 'Circle', band: 'Reading band' }, initial: 'circle' }),
    size: percent({ label: 'Size', min: 0.15, initial: 0.62 }),
    softness: percent({ label: 'Softness', initial: 0.45 }),
    dimming: percent({ label: 'Dimming', max: 0.95, initial: 0.76 }),
    color: color({ label: 'Colour', initial: '#ffb347' }),
  },
});
