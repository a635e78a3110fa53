// One row for each thing that a user can ask of the picture. Keys, gestures and their menus all follow from it.
import { translate } from '../platform/translate.ts';

export interface ActionRow {
  label: string;
  /** A key that is held down does it again and again. */
  repeats: boolean;
  /** It lasts for as long as its key is down, so no gesture can do it. */
  isHeld?: boolean;
  /** Its key acts while a field has the focus too, unless that key could type. */
  worksInFields?: boolean;
}

/** The ids are stored in settings, so they never change. */
const ROWS = {
  'next-line': { label: 'Next line', repeats: true },
  'previous-line': { label: 'Previous line', repeats: true },
  'next-paragraph': { label: 'Next paragraph', repeats: true },
  'previous-paragraph': { label: 'Previous paragraph', repeats: true },
  'next-page': { label: 'Next page', repeats: false },
  'previous-page': { label: 'Previous page', repeats: false },
  scroll: { label: 'Start or stop scrolling', repeats: false },
  pin: { label: 'Pin or unpin', repeats: false },
  ink: { label: 'Hold to draw', repeats: true, isHeld: true, worksInFields: true },
} as const satisfies Record<string, ActionRow>;

export type Action = keyof typeof ROWS;

export const ACTIONS: Readonly<Record<Action, ActionRow>> = ROWS;

export const ACTION_IDS = Object.keys(ACTIONS) as [Action, ...Action[]];

/** Those that a gesture can be given. */
export const GESTURE_ACTION_IDS = ACTION_IDS.filter((action) => !ACTIONS[action].isHeld);

/** The name of an action's label among the translations. */
export function actionLabelKey(action: Action): string {
  return `action_${action.replaceAll('-', '_')}`;
}

export function actionLabel(action: Action): string {
  return translate(actionLabelKey(action), ACTIONS[action].label);
}
