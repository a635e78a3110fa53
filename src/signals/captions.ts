// Which key presses an audience may see, and under what names. Whatever could be typing is not shown.
import { capsOf, chordOf, IS_MAC, type KeyPress } from './chords.ts';

export interface KeyCap {
  face: string;
  /** The word that a Mac prints under a symbol. */
  word?: string;
}

/**
 * What has the keys. `secret`: a password or a code. `unknown`: something that cannot be looked into, and may be one.
 * `text`: any other field or editor. `page`: nothing that takes text.
 */
export type Focus = 'secret' | 'unknown' | 'text' | 'page';

export type Platform = 'mac' | 'windows' | 'chromebook' | 'other';

function thisPlatform(): Platform {
  const { platform = '', userAgent = '' } = globalThis.navigator ?? {};
  if (IS_MAC) return 'mac';
  if (platform.startsWith('Win')) return 'windows';
  return userAgent.includes('CrOS') ? 'chromebook' : 'other';
}

const PLATFORM = thisPlatform();

/** Keys that have a name, and never make a character. */
const EDITING_KEY =
  /^(Enter|Backspace|Delete|Insert|Clear|Home|End|PageUp|PageDown|Arrow(Up|Down|Left|Right))$/;
const COMMAND_KEY = /^(Escape|Tab|ContextMenu|F\d{1,2})$/;
const NUMPAD = 3;

export type CaptionedPress = KeyPress & Pick<KeyboardEvent, 'location'>;

/** Whether a key with no Control or Command puts a character somewhere, or starts to. */
export function isTyping(
  { key = '', ctrlKey, metaKey, altKey, isComposing }: KeyPress,
  platform = PLATFORM,
): boolean {
  if (isComposing || key === 'Dead' || key === 'Process') return true;
  const isShortcut = metaKey || (ctrlKey !== altKey && (ctrlKey || platform !== 'mac'));
  return [...key].length === 1 && key !== ' ' && !isShortcut;
}

/** A letter or a digit that is what its key's code says, so that no modifier has made another character of it. */
function isUnchanged({ key, keyCode }: KeyPress): boolean {
  return /^[a-z\d]$/i.test(key) && key.toUpperCase().charCodeAt(0) === keyCode;
}

function mayShow(press: CaptionedPress, focus: Focus, platform: Platform): boolean {
  const { key, ctrlKey, altKey, shiftKey, metaKey, location } = press;
  const hasCommand = ctrlKey || metaKey;
  if (focus === 'secret' || (focus === 'unknown' && !hasCommand)) return false;
  // Alt with the number pad spells out a character's code, with Num Lock off too.
  if (altKey && !hasCommand && location === NUMPAD) return false;
  if (COMMAND_KEY.test(key)) return true;
  // In a field these are part of typing, but Shift with Enter runs a cell or sends a message.
  if (EDITING_KEY.test(key)) return focus === 'page' || hasCommand || altKey || (shiftKey && key === 'Enter');
  if ([...key].length !== 1) return false;
  if (metaKey) return true;
  // Windows takes Control with Alt for AltGr.
  if (ctrlKey) return !altKey || platform === 'mac' || isUnchanged(press);
  // Option makes characters on a Mac, and so may Alt elsewhere, under a Mac's layout.
  if (altKey) return platform !== 'mac' && (isUnchanged(press) || /^\p{Script=Cyrillic}$/u.test(key));
  return key === ' ' && focus === 'page' && !shiftKey;
}

/** The chord to show for a key press, as `chordOf` writes it, or nothing. */
export function captionOf(press: CaptionedPress, focus: Focus, platform = PLATFORM): string | undefined {
  const chord = chordOf(press);
  if (!chord || !mayShow(press, focus, platform)) return undefined;
  // The layout's own letter comes before the key's code, and "ß" has no capital of one letter.
  const { key } = press;
  const own = /^[a-z]$/i.test(key) ? key.toUpperCase() : key === 'ß' ? key : undefined;
  return own ? chord.replace(/[^+]+$/, own) : chord;
}

const FACES: Record<string, string> = {
  Escape: 'Esc',
  Plus: '+',
  Delete: 'Del',
  Insert: 'Ins',
  ContextMenu: 'Menu',
};
const OWN_CAPS: Record<Platform, Record<string, KeyCap>> = {
  mac: {
    Control: { face: '⌃', word: 'control' },
    Alt: { face: '⌥', word: 'option' },
    Shift: { face: '⇧', word: 'shift' },
    Meta: { face: '⌘', word: 'command' },
    Enter: { face: '↩\uFE0E', word: 'return' },
    Backspace: { face: '⌫', word: 'delete' },
    Delete: { face: '⌦', word: 'delete' },
    Tab: { face: '⇥', word: 'tab' },
    Escape: { face: 'esc' },
  },
  windows: { Meta: { face: 'Win' } },
  chromebook: { Meta: { face: 'Search' } },
  other: { Meta: { face: 'Super' } },
};

/** A chord as the platform's keyboard prints it. */
export function capsOnKeys(chord: string, platform = PLATFORM): KeyCap[] {
  return chord
    .split('+')
    .map((key) => OWN_CAPS[platform][key] ?? { face: FACES[key] ?? capsOf(key, false).join('') });
}
