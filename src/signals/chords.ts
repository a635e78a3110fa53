// A chord is a key with its modifiers, such as `Alt+Shift+ArrowDown`. Settings store it in that form.
import { ACTION_IDS, type Action } from './actions.ts';

/** By action. An action that is not here has its default, and one with null has no key. */
export type ChosenKeys = Partial<Record<Action, string | null>>;

export const IS_MAC = globalThis.navigator?.platform.startsWith('Mac') ?? false;
/** A Mac keeps Control with an arrow for its windows, and some Linux desktops keep Alt and Shift with one. */
const BY_PARAGRAPH = IS_MAC ? 'Alt+Shift' : 'Control';

/**
 * Letters would be access keys and menus, and differ by layout. Arrows alone scroll, and with Shift they select. Alt
 * with the left or right arrow goes through history.
 */
const DEFAULT_KEYS: Readonly<ChosenKeys> = {
  'next-line': 'Alt+ArrowDown',
  'previous-line': 'Alt+ArrowUp',
  'next-paragraph': `${BY_PARAGRAPH}+ArrowDown`,
  'previous-paragraph': `${BY_PARAGRAPH}+ArrowUp`,
  'next-page': 'Alt+PageDown',
  'previous-page': 'Alt+PageUp',
  scroll: 'Alt+Shift+Enter',
  pin: 'Alt+Enter',
  // No browser or desktop uses it, alone or with a click, and it is within reach of the hand that has no mouse.
  ink: 'F2',
};

const NO_KEY = /^(Alt|AltGraph|Control|Meta|OS|Shift|Super|Hyper|Fn|\w+Lock|Dead|Process|Unidentified|)$/;
/** What a key's code is while an input method has it. */
const COMPOSING = 229;

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'keyCode' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey' | 'isComposing' | 'getModifierState'
>;

/** Undefined for a modifier alone, and for a key that goes into making a character. */
export function chordOf(press: KeyPress): string | undefined {
  const { key = '', keyCode, ctrlKey, altKey, shiftKey, metaKey } = press;
  if (press.isComposing || keyCode === COMPOSING || NO_KEY.test(key)) return undefined;
  // Firefox also calls a Mac's Option key AltGraph, but there Alt is set too.
  if (press.getModifierState('AltGraph') && (ctrlKey || !altKey)) return undefined;
  // This code names a letter or a digit whatever Option, Shift or a Cyrillic layout makes of it.
  const isPlain = (keyCode >= 48 && keyCode <= 57) || (keyCode >= 65 && keyCode <= 90);
  const named = key === ' ' ? 'Space' : key === '+' ? 'Plus' : key;
  const name = isPlain ? String.fromCharCode(keyCode) : named.length === 1 ? named.toUpperCase() : named;
  return [ctrlKey && 'Control', altKey && 'Alt', shiftKey && 'Shift', metaKey && 'Meta', name]
    .filter(Boolean)
    .join('+');
}

/** Whether a chord could put a character in a field or edit its text. On a Mac, Option makes characters. */
export function couldType(chord: string, isMac = IS_MAC): boolean {
  const keys = chord.split('+');
  const key = keys.pop() ?? '';
  if (/^F\d+$/.test(key)) return false;
  // With a modifier these still move the caret, delete or break the line.
  if (key.length > 1) return true;
  const [hasControl, hasAlt] = [keys.includes('Control'), keys.includes('Alt')];
  // Windows takes Control with Alt for AltGr.
  return isMac ? !hasControl && !keys.includes('Meta') : hasControl === hasAlt && !keys.includes('Meta');
}

/** A default gives way to a key that the user has chosen for something else. */
export function keyFor(action: Action, chosen: ChosenKeys): string | undefined {
  const [own, usual] = [chosen[action], DEFAULT_KEYS[action]];
  if (own !== undefined) return own ?? undefined;
  return usual && !Object.values(chosen).includes(usual) ? usual : undefined;
}

export function actionFor(chord: string, chosen: ChosenKeys): Action | undefined {
  return ACTION_IDS.find((action) => keyFor(action, chosen) === chord);
}

/** Gives an action a key, or none, and takes that key from any action that had it. */
export function withKey(chosen: ChosenKeys, action: Action, chord: string | null): ChosenKeys {
  const holder = chord === null ? undefined : actionFor(chord, chosen);
  return { ...chosen, ...(holder && { [holder]: null }), [action]: chord };
}

const CAPS: Record<string, string> = {
  ArrowDown: '↓',
  ArrowUp: '↑',
  ArrowLeft: '←',
  ArrowRight: '→',
  PageDown: 'PgDn',
  PageUp: 'PgUp',
  Control: 'Ctrl',
};
const MAC_CAPS: Record<string, string> = { Control: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘', Enter: '↩' };

/** What is printed on each of a chord's keys. */
export function capsOf(chord: string, isMac = IS_MAC): string[] {
  return chord.split('+').map((key) => (isMac ? MAC_CAPS[key] : undefined) ?? CAPS[key] ?? key);
}
