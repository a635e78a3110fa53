// Which element the keyboard is at, and where it lies.
import { areaOf, type Box, overlap } from '../../src/maths/boxes.ts';
import { documentIn } from '../page/frames.ts';
import { anyShadowRoot } from '../page/shadow-roots.ts';
import { ancestorsOf, isShown, viewportBox } from '../text/tree.ts';
import type { Field } from './field-caret.ts';

const TYPED = /^(text|search|url|tel|password|email|number)$/;
/** A control that is smaller than this, or off to the left, has been hidden, and something else is drawn in its place. */
const LEAST_PX = 4;

/** Through shadow roots and the page's own frames. With no focus, it is a body. */
export function focusedElement(): Element | null {
  let focused = document.activeElement;
  while (focused) {
    const inner = (documentIn(focused) ?? anyShadowRoot(focused))?.activeElement;
    if (!inner) break;
    focused = inner;
  }
  return focused;
}

export function isField(element: Element): element is Field {
  const { localName, type } = element as HTMLInputElement;
  return localName === 'textarea' || (localName === 'input' && TYPED.test(type));
}

/** The option of a list or a menu that the arrow keys have reached, while the focus stays on the widget. */
export function activeOption(widget: Element): Element | undefined {
  const id = widget.getAttribute('aria-activedescendant');
  const option = id && (widget.getRootNode() as Document | ShadowRoot).getElementById(id);
  return option && isShown(option) ? option : undefined;
}

/** In the viewport of its own document. A link that wraps begins on its first line. */
export function boxOfControl(control: Element): Box | undefined {
  const view = viewportBox(control.ownerDocument.defaultView ?? window);
  const labels = (control as Partial<HTMLInputElement>).labels ?? [];
  for (const element of [control, ...labels, ...ancestorsOf(control).slice(0, 1)]) {
    const [box] = element.getClientRects();
    if (!box || element.ownerDocument !== control.ownerDocument || element.matches('html, body')) continue;
    const isHidden = Math.min(box.width, box.height) < LEAST_PX || box.right < 0;
    const inView = overlap(box, view);
    if (!isHidden) return areaOf(inView) > 0 ? inView : undefined;
  }
  return undefined;
}
