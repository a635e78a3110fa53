// What the page's own controls have a claim to, so that the overlay leaves it alone.
import { isElement } from '../text/tree.ts';

const roles = (names: string): string => names.replace(/\w+/g, '[role~=$&]').replaceAll(' ', ',');

/** These take typing, or arrow keys of their own. */
const TAKES_KEYS = `textarea, select, embed, object, video, audio,
  input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox]), [aria-haspopup]:not([aria-haspopup=false]),
  ${roles('textbox searchbox combobox listbox spinbutton slider scrollbar menu menubar tree treegrid grid radio radiogroup tablist toolbar')}`;
/** These are pressed, by a click or by Enter or Space. */
const IS_PRESSED = `a[href], area, button, input, label, summary,
  ${roles('link button checkbox switch option tab menuitem treeitem')}`;

export function isEditor(element: Element): boolean {
  const { isContentEditable, editContext } = element as Partial<HTMLElement> & { editContext?: unknown };
  return Boolean(isContentEditable || editContext);
}

/** An extension may look into a closed shadow root, which an event's path leaves out. */
function anyShadowRootOf(element: Element): ShadowRoot | null {
  const { openOrClosedShadowRoot } = element as { openOrClosedShadowRoot?: ShadowRoot | null };
  if (openOrClosedShadowRoot !== undefined) return openOrClosedShadowRoot;
  const canAsk = typeof chrome !== 'undefined' && chrome.dom && element.namespaceURI?.endsWith('xhtml');
  return canAsk ? chrome.dom.openOrClosedShadowRoot(element as HTMLElement) : element.shadowRoot;
}

/** The elements that an event passes, innermost first. `inside` finds its target within a closed root. */
function elementsOf(event: Event, inside: (root: ShadowRoot) => Element | null): Element[] {
  const path = event.composedPath().filter((target): target is Element => isElement(target as Node));
  for (let root = path[0] && anyShadowRootOf(path[0]); root; root = path[0] && anyShadowRootOf(path[0])) {
    const hidden: Element[] = [];
    for (let element = inside(root); element?.getRootNode() === root; element = element.parentElement)
      hidden.push(element);
    if (hidden.length === 0) break;
    path.unshift(...hidden);
  }
  return path;
}

/** Whether a key is meant for a field, an editor or a widget, or is one of the page's access keys. */
export function isKeyClaimed(event: KeyboardEvent): boolean {
  const path = elementsOf(event, (root) => root.activeElement);
  // A link or a button keeps the focus after a click, and with Alt these keys are not meant for it.
  const presses = !event.altKey && (event.key === 'Enter' || event.key === ' ');
  if (path.some((element) => isEditor(element) || element.matches(TAKES_KEYS))) return true;
  const isPressable = path[0]?.matches(IS_PRESSED);
  // A slide deck calls itself an application, and its arrow buttons have no use for the keys.
  if (isPressable ? presses : path.some((element) => element.matches(roles('application')))) return true;
  const accessKey = `[accesskey~="${CSS.escape(event.key)}" i]`;
  return event.altKey && event.key.length === 1 && Boolean(path[0]?.ownerDocument.querySelector(accessKey));
}

/** Whether a click is on a link, a control or an editor, or on something that the page has made to look like one. */
export function isClickClaimed(event: MouseEvent): boolean {
  const path = elementsOf(event, (root) => root.elementFromPoint(event.clientX, event.clientY));
  const isControl = (element: Element): boolean =>
    isEditor(element) ||
    element.matches(`${IS_PRESSED}, textarea, select, ${roles('textbox combobox slider')}`);
  return path.some(isControl) || (path[0] !== undefined && getComputedStyle(path[0]).cursor === 'pointer');
}
