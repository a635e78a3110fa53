// What kind of thing has the keys. It goes by an element's type, names and style, and never reads what it holds.
import type { Focus } from '../../src/signals/captions.ts';
import { isEditor } from '../input/keys-claimed.ts';
import { documentIn, FRAMES } from '../page/frames.ts';
import { anyShadowRoot } from '../page/shadow-roots.ts';

const TAKES_TEXT = `textarea, select, [role~=textbox], [role~=searchbox], [role~=combobox],
  input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio], [type=range])`;
/** These draw their own fields, as a remote desktop does. */
const OPAQUE = `${FRAMES}, canvas, [role~=application]`;
const SECRET_PURPOSE = /password|one-time-code|cc-(number|csc)/i;
const SECRET_NAME = /pass(word|wd|phrase|code)|pwd|(^|[^a-z])(pass|pin|otp|cvc|cvv)([^a-z]|$)/i;

/** Fields that have been seen to hide their text. A button that shows the password makes a plain text field of one. */
const masked = new WeakSet<Node>();

function isSecret(element: Element): boolean {
  const masking = getComputedStyle(element).getPropertyValue('-webkit-text-security');
  if (element.matches('input[type=password]') || (masking !== '' && masking !== 'none')) masked.add(element);
  if (masked.has(element)) return true;
  const said = (name: string): string => element.getAttribute(name) ?? '';
  return (
    element.matches(TAKES_TEXT) &&
    (SECRET_PURPOSE.test(said('autocomplete')) || SECRET_NAME.test(`${said('name')} ${said('id')}`))
  );
}

/** Goes down from an element to the one with the focus, through shadow roots and the page's own frames. */
export function focusWithin(start: Element | null = document.activeElement): Focus {
  let [element, isHidden] = [start, false];
  while (element) {
    const root = anyShadowRoot(element);
    // The page has closed this root to scripts, so it may be guarding something that is not known for a secret here.
    isHidden ||= root !== null && root !== element.shadowRoot;
    const inner = (root ?? documentIn(element))?.activeElement;
    if (!inner) break;
    element = inner;
  }
  if (!element) return 'page';
  if (isSecret(element)) return 'secret';
  if (isHidden || element.matches(OPAQUE)) return 'unknown';
  return isEditor(element) || element.matches(TAKES_TEXT) ? 'text' : 'page';
}

/** Remembers the password fields of one document that are shown in clear before they first have the focus. */
export function watchUnmasking(owner: Document, signal: AbortSignal): void {
  const observer = new MutationObserver((changes) => {
    for (const { target, oldValue } of changes)
      if (oldValue?.toLowerCase() === 'password') masked.add(target);
  });
  observer.observe(owner, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
