import { choice, percent } from '../../render/controls.ts';
import { describeEffect } from '../../render/description.ts';
import { placementControls } from '../../render/placement.ts';

export const relight = describeEffect({
  id: 'relight',
  name: 'Relight',
  summary: 'One scene under three lights. Move from left to right to take it from morning to night.',
  uses: ['head'],
  controls: {
    frame: choice({ label: 'Frame', options: { arch: 'Arch', card: 'Card', none: 'None' }, initial: 'arch' }),
    reach: percent({ label: 'Head travel', min: 0.2, initial: 0.6 }),
    parallax: percent({ label: 'Parallax', initial: 1 }),
    ...placementControls({ size: 0.56, across: 0.99, up: 0.01 }),
  },
  // scripts/relight-art.ts renders the shipped pictures.
  art: {
    first: { label: 'First light', kind: 'image', shipped: 'first.webp' },
    second: { label: 'Second light', kind: 'image', shipped: 'second.webp' },
    third: { label: 'Third light', kind: 'image', shipped: 'third.webp' },
    background: { label: 'Background', kind: 'image', shipped: 'background.webp' },
  },
});
