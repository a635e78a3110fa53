import { color, percent } from '../../render/controls.ts';
import { describeEffect } from '../../render/description.ts';
import { placementControls } from '../../render/placement.ts';

export const portal = describeEffect({
  id: 'portal',
  name: 'Portal',
  summary: 'A window through the page onto a lake at dusk. Move your head to look round its edge.',
  uses: ['head', 'sound'],
  controls: {
    width: percent({ label: 'Width', min: 0.5, max: 2, initial: 0.8 }),
    parallax: percent({ label: 'Parallax', min: 0.1, initial: 0.55 }),
    sky: color({ label: 'Sky', initial: '#3a2f9e' }),
    sunset: color({ label: 'Sunset', initial: '#ff7d5c' }),
    ...placementControls({ size: 0.6, across: 0.99, up: 0.02 }),
  },
});
