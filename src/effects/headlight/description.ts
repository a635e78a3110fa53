import {
  type ControlValues,
  choice,
  color,
  percent,
  range,
  resolveControls,
  toggle,
} from '../../render/controls.ts';
import { describeEffect, type EffectInput } from '../../render/description.ts';
import { FOLLOW, INPUTS_TO_FOLLOW } from '../../render/spot.ts';
import type { Action } from '../../signals/actions.ts';

const STEPS_AND_PIN = [
  'next-line',
  'previous-line',
  'next-paragraph',
  'previous-paragraph',
  'next-page',
  'previous-page',
  'pin',
] as const;

const SOFT_SHAPES = { control: 'shape', is: ['circle', 'band'] };

const controls = {
  shape: choice({
    label: 'Shape',
    options: { circle: 'Circle', band: 'Reading band', fit: 'Fit' },
    initial: 'circle',
  }),
  follow: FOLLOW,
  size: percent({ label: 'Size', min: 0.05, initial: 0.62, when: SOFT_SHAPES }),
  softness: percent({ label: 'Softness', initial: 0.45, when: SOFT_SHAPES }),
  dimming: percent({ label: 'Dimming', max: 0.95, initial: 0.76 }),
  color: color({ label: 'Colour', initial: '#ffb347' }),
  rim: toggle({ label: 'Glow with my voice', initial: true, when: { control: 'shape', is: 'circle' } }),
  scroll: toggle({ label: 'Scroll at the edges', initial: false, when: { control: 'shape', is: 'band' } }),
  speed: range({
    label: 'Scrolling speed',
    min: 0.25,
    max: 4,
    step: 0.05,
    initial: 1,
    unit: '×',
    when: { control: 'shape', is: 'band' },
  }),
};

export const headlight = describeEffect({
  id: 'headlight',
  name: 'Headlight',
  summary: 'A pool of light, a reading band, or a light that fits the paragraph or picture that you face.',
  uses: ['head', 'face', 'sound'],
  usesWith(stored): EffectInput[] {
    const { shape, follow, rim, scroll } = resolveControls(controls, stored) as ControlValues<
      typeof controls
    >;
    // Scrolling must stop when the user looks away, which only their turn can tell.
    const scrolls = shape === 'band' && scroll && follow !== 'pointer';
    return [
      ...INPUTS_TO_FOLLOW[scrolls ? 'aim' : follow],
      ...(shape === 'circle' && rim ? (['sound'] as const) : []),
    ];
  },
  actions: ({ shape }): readonly Action[] =>
    shape === 'band' ? [...STEPS_AND_PIN, 'scroll'] : shape === 'fit' ? STEPS_AND_PIN : [],
  controls,
});
