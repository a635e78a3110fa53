import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type CaptionedPress,
  capsOnKeys,
  captionOf,
  type Focus,
  isTyping,
  type Platform,
} from './captions.ts';

const FOCI: Focus[] = ['secret', 'unknown', 'text', 'page'];
const PLATFORMS: Platform[] = ['mac', 'windows', 'chromebook', 'other'];

/** `held` is the modifiers that are down, as in "Control Alt". */
function press(key: string, held = '', more: Partial<CaptionedPress> = {}): CaptionedPress {
  return {
    key,
    keyCode: /^[a-z\d]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0,
    location: 0,
    isComposing: false,
    ctrlKey: held.includes('Control'),
    altKey: /Alt\b/.test(held),
    shiftKey: held.includes('Shift'),
    metaKey: held.includes('Meta'),
    getModifierState: (name) => held.includes(name),
    ...more,
  };
}

const anyPress = fc
  .tuple(
    fc.constantFrom(
      ...'aZ7!@é ßж€',
      'Enter',
      'Tab',
      'Escape',
      'Backspace',
      'ArrowLeft',
      'F5',
      'Dead',
      'Shift',
    ),
    fc.subarray(['Control', 'Alt', 'Shift', 'Meta', 'AltGraph']),
  )
  .map(([key, held]) => press(key, held.join(' ')));
const always = (holds: (pressed: CaptionedPress, platform: Platform) => boolean): void =>
  fc.assert(fc.property(anyPress, fc.constantFrom(...PLATFORMS), holds), { seed: 1, numRuns: 1000 });

describe('typing is never shown', () => {
  test('nothing at all shows while a password field has the focus', () => {
    always((pressed, platform) => captionOf(pressed, 'secret', platform) === undefined);
  });

  test('where the field cannot be inspected, only chords with Control or Command show', () => {
    always(
      (pressed, platform) => pressed.ctrlKey || pressed.metaKey || !captionOf(pressed, 'unknown', platform),
    );
    expect(captionOf(press('s', 'Control'), 'unknown', 'windows')).toBe('Control+S');
  });

  test.each<[string, CaptionedPress, Platform]>([
    ['a plain letter', press('a'), 'other'],
    ['a digit', press('7'), 'other'],
    ['a capital', press('A', 'Shift'), 'windows'],
    ['a symbol made with Shift', press('!', 'Shift', { keyCode: 49 }), 'other'],
    ['a space made with Shift', press(' ', 'Shift'), 'other'],
    ['AltGr', press('@', 'AltGraph', { keyCode: 81 }), 'other'],
    ['AltGr, as Windows tells of it', press('@', 'Control Alt AltGraph', { keyCode: 81 }), 'windows'],
    ['Control and Alt in place of AltGr', press('ą', 'Control Alt', { keyCode: 65 }), 'windows'],
    ['a plain letter that AltGr makes', press('q', 'Control Alt', { keyCode: 220 }), 'windows'],
    ['Option', press('å', 'Alt', { keyCode: 65 }), 'mac'],
    ['Option in Firefox', press('@', 'Alt AltGraph', { keyCode: 76 }), 'mac'],
    ['Option on a key that it leaves as it is', press('a', 'Alt'), 'mac'],
    ['Option and Shift', press('Å', 'Alt Shift', { keyCode: 65 }), 'mac'],
    ['Option and Space', press('\u00a0', 'Alt', { keyCode: 32 }), 'mac'],
    ['a Mac’s layout on another system', press('π', 'Alt', { keyCode: 80 }), 'other'],
    ['a dead key', press('Dead', 'Alt', { keyCode: 69 }), 'mac'],
    ['a key that an input method takes', press('Process', '', { keyCode: 229 }), 'windows'],
    ['a chord within an input method', press('j', 'Control', { isComposing: true }), 'mac'],
    ['the Enter that ends a composition', press('Enter', '', { keyCode: 229 }), 'mac'],
    ['a character’s code on the number pad', press('2', 'Alt', { location: 3 }), 'windows'],
    ['the same with Num Lock off', press('ArrowDown', 'Alt', { location: 3 }), 'windows'],
    ['a character beyond the first plane', press('𠮷'), 'other'],
    ['several letters from one key', press('لا', 'Shift', { keyCode: 66 }), 'other'],
    ['a modifier alone', press('Control', 'Control'), 'other'],
  ])('%s', (_, pressed, platform) => {
    for (const focus of FOCI) expect(captionOf(pressed, focus, platform), focus).toBeUndefined();
  });

  test('Space, Enter, Backspace and the arrows show on a page, and not among typing', () => {
    for (const key of [' ', 'Enter', 'Backspace', 'ArrowLeft', 'Home']) {
      expect(captionOf(press(key), 'page', 'other'), key).toBeDefined();
      expect(captionOf(press(key), 'text', 'other'), key).toBeUndefined();
    }
  });

  test('a character is known for typing, and a shortcut is not', () => {
    const typed = [press('a'), press('Dead'), press('å', 'Alt'), press('@', 'Control Alt')];
    expect(typed.map((each) => isTyping(each, 'mac'))).not.toContain(false);
    const others = [
      press('a', 'Control'),
      press('a', 'Meta'),
      press('d', 'Alt'),
      press(' '),
      press('ArrowRight'),
    ];
    expect(others.map((each) => isTyping(each, 'windows'))).not.toContain(true);
  });
});

test.each<[CaptionedPress, Platform, string]>([
  [press('P', 'Control Shift'), 'windows', 'Ctrl Shift P'],
  [press('t', 'Control Alt'), 'other', 'Ctrl Alt T'],
  [press('d', 'Alt'), 'windows', 'Alt D'],
  [press('e', 'Meta'), 'windows', 'Win E'],
  [press('e', 'Meta'), 'other', 'Super E'],
  [press('+', 'Control'), 'other', 'Ctrl +'],
  [press('Enter', 'Shift'), 'other', 'Shift Enter'],
  [press('Escape'), 'other', 'Esc'],
  [press('F5'), 'other', 'F5'],
  [press('p', 'Shift Meta'), 'mac', '⇧ ⌘ P'],
  [press('ç', 'Alt Meta', { keyCode: 67 }), 'mac', '⌥ ⌘ C'],
  [press('Backspace', 'Alt'), 'mac', '⌥ ⌫'],
  // The key where QWERTY has Q on a French keyboard, and where it has I on a Dvorak one.
  [press('a', 'Control', { keyCode: 81 }), 'other', 'Ctrl A'],
  [press('c', 'Control', { keyCode: 73 }), 'other', 'Ctrl C'],
  // A Russian keyboard prints both letters, and its shortcuts go by the Latin one.
  [press('ы', 'Control', { keyCode: 83 }), 'windows', 'Ctrl S'],
  [press('в', 'Alt', { keyCode: 68 }), 'windows', 'Alt D'],
  [press('ö', 'Control', { keyCode: 192 }), 'windows', 'Ctrl Ö'],
  [press('ß', 'Control', { keyCode: 219 }), 'windows', 'Ctrl ß'],
])('a shortcut in a field has its platform’s and layout’s names (%#)', (pressed, platform, faces) => {
  const caps = capsOnKeys(captionOf(pressed, 'text', platform) ?? '', platform);
  expect(caps.map(({ face }) => face).join(' ')).toBe(faces);
});
