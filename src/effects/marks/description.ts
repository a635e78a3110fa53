import { choice, color, percent, toggle } from '../../render/controls.ts';
import { describeEffect } from '../../render/description.ts';

const WITH_SHORTCUTS = { control: 'shortcuts', is: true };
const WITH_INK = { control: 'ink', is: true };

export const marks = describeEffect({
  id: 'marks',
  name: 'Marks',
  summary: 'Shows your clicks and shortcuts, never your typing. Hold a key to draw on the page.',
  uses: [],
  actions: ({ ink }) => (ink ? ['ink'] : []),
  awaitsInput: true,
  controls: {
    clicks: toggle({ label: 'Clicks', initial: true }),
    shortcuts: toggle({ label: 'Shortcuts', initial: true }),
    place: choice({
      label: 'Key caps',
      options: { bottom: 'Bottom', top: 'Top' },
      initial: 'bottom',
      when: WITH_SHORTCUTS,
    }),
    ink: toggle({ label: 'Ink', initial: true }),
    tool: choice({
      label: 'Tool',
      options: { pen: 'Pen', arrow: 'Arrow', box: 'Box', highlighter: 'Highlighter' },
      initial: 'pen',
      when: WITH_INK,
    }),
    color: color({ label: 'Ink colour', initial: '#ff2e63', when: WITH_INK }),
    stays: toggle({ label: 'Ink stays', initial: false, when: WITH_INK }),
    size: percent({ label: 'Size', min: 0.6, max: 2, initial: 1 }),
  },
});
