import { expect, test } from 'vitest';
import { ACTION_IDS } from './actions.ts';
import { actionFor, capsOf, chordOf, couldType, keyFor, withKey } from './chords.ts';

const press = (key, keyCode, held = {}) => ({
  key,
  keyCode,
  getModifierState: (name) => held[name] === true,
  ...held,
});

test.each([
  ['an arrow', press('ArrowDown', 40, { altKey: true, shiftKey: true }), 'Alt+Shift+ArrowDown'],
  ['a letter on a Russian layout', press('о', 74), 'J'],
  ['a letter under a Mac’s Option', press('∆', 74, { altKey: true, AltGraph: true }), 'Alt+J'],
  ['a digit on a French layout', press('&', 49), '1'],
  ['the plus sign', press('+', 107, { ctrlKey: true }), 'Control+Plus'],
  ['the space bar', press(' ', 32), 'Space'],
  ['a modifier alone', press('Alt', 18, { altKey: true }), undefined],
  ['a character made with AltGr', press('@', 81, { AltGraph: true }), undefined],
  ['the same on Windows', press('@', 81, { ctrlKey: true, altKey: true, AltGraph: true }), undefined],
  ['a dead key', press('Dead', 222), undefined],
  ['a key that an input method has', press('ArrowDown', 229), undefined],
  ['a form filled in by the browser', press(undefined, undefined), undefined],
])('%s is named as it should be', (_, event, chord) => {
  expect(chordOf(event)).toBe(chord);
});

test.each([
  ['D', true, true],
  ['Shift+D', true, true],
  ['Alt+D', false, true],
  ['Control+Alt+D', true, false],
  ['Control+Shift+D', false, false],
  ['Control+Backspace', true, true],
  ['F8', false, false],
])('%s could type: %s, and on a Mac: %s', (chord, usually, onMac) => {
  expect([couldType(chord, false), couldType(chord, true)]).toEqual([usually, onMac]);
});

test('each action has a default key of its own', () => {
  expect(ACTION_IDS.map((action) => actionFor(keyFor(action, {}), {}))).toEqual(ACTION_IDS);
});

test('a chosen key replaces the default, and is taken from the action that had it', () => {
  const chosen = withKey(withKey({}, 'next-line', 'J'), 'pin', 'Alt+ArrowUp');
  expect(['J', 'Alt+ArrowDown', 'Alt+ArrowUp'].map((chord) => actionFor(chord, chosen))).toEqual([
    'next-line',
    undefined,
    'pin',
  ]);
  expect(keyFor('previous-line', chosen)).toBe(undefined);
  expect(keyFor('pin', withKey(chosen, 'pin', null))).toBe(undefined);
});

test('a default that is new gives way to a key chosen earlier', () => {
  expect(actionFor('Alt+ArrowDown', { pin: 'Alt+ArrowDown' })).toBe('pin');
});

test('keys are shown as they are printed', () => {
  expect([false, true].map((isMac) => capsOf('Alt+Shift+ArrowDown', isMac).join(' '))).toEqual([
    'Alt Shift ↓',
    '⌥ ⇧ ↓',
  ]);
});
