import { translator } from '../../src/platform/translate.ts';

/** What Arrange mode says on the page. */
export const ARRANGE_ENGLISH = {
  arrangeTitle: 'Arrange',
  arrangeHint: 'Drag to move, or use the arrow keys. Drag the dot to resize, or press + and −.',
  arrangeNothing: 'This look has no layer that can be moved.',
  arrangeDone: 'Done (Esc)',
} as const;

export const t = translator(ARRANGE_ENGLISH);
