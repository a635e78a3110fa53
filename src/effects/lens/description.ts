import { choice, percent, range, toggle } from '../../render/controls.ts';
import { describeEffect } from '../../render/description.ts';
import { FOLLOW, type Followed, INPUTS_TO_FOLLOW } from '../../render/spot.ts';

export const lens = describeEffect({
  id: 'lens',
  name: 'Lens',
  summary: 'A magnifying glass over the live page, which goes where you look, point or type.',
  uses: ['head', 'face', 'focus'],
  usesWith: ({ follow = FOLLOW.initial, lean, keyboard = true }) => [
    ...INPUTS_TO_FOLLOW[follow as Followed],
    ...(keyboard ? (['focus'] as const) : []),
    ...(lean ? (['head'] as const) : []),
  ],
  controls: {
    shape: choice({ label: 'Shape', options: { round: 'Round', strip: 'Reading strip' }, initial: 'round' }),
    follow: FOLLOW,
    keyboard: toggle({ label: 'Follow typing and Tab', initial: true }),
    zoom: range({ label: 'Zoom', min: 1.5, max: 4, step: 0.25, initial: 2, unit: '×' }),
    size: percent({ label: 'Size', min: 0.2, initial: 0.5 }),
    lean: toggle({ label: 'Lean in to zoom', initial: false }),
  },
});
