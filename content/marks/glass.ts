import { newElement, POINTER_EVENTS } from '../../src/platform/elements.ts';
import { styled } from '../arrange/handle.ts';
import type { Host } from '../host/host.ts';
import { documentIn } from '../page/frames.ts';
import { hold } from '../page/hold-style.ts';

/** These would move the focus, start a selection or open a menu. */
const PREVENTED = ['mousedown', 'contextmenu'];
const OTHER_EVENTS = ['pointerover', 'mouseover', 'mousemove', 'mouseup', 'click', 'auxclick', 'dblclick'];
const TAKES_POINTER = 'cursor: crosshair; touch-action: none; user-select: none';

/** Modal dialogs and a fullscreen element, beside which all else is inert. */
export function modalElements(): Element[] {
  return [...document.querySelectorAll(':modal:not(:root)')];
}

export interface GlassOptions {
  host: Host;
  /** The pane is the size of the viewport, so an event's place needs no conversion. */
  onPointer(event: PointerEvent): void;
  signal: AbortSignal;
}

/**
 * Lays a clear pane over the page, which takes the pointer until the signal aborts. The pane is an empty frame: an
 * element's events would pass through the page's window, but a frame's do not, and they leave its menus open.
 */
export function layGlass({ host, onPointer, signal }: GlassOptions): void {
  const take = (view: Window, types: readonly string[]): void => {
    const onEvent = (event: Event): void => {
      if (!event.isTrusted) return;
      event.stopImmediatePropagation();
      if (event.type.startsWith('pointer')) onPointer(event as PointerEvent);
      else event.preventDefault();
    };
    for (const type of [...POINTER_EVENTS, 'pointercancel', ...types])
      view.addEventListener(type, onEvent, { capture: true, signal });
  };
  const frame = newElement('iframe');
  frame.style.cssText = 'display: block; width: 100%; height: 100%; border: 0; opacity: 0';
  frame.tabIndex = -1;
  let entered: Document | undefined;
  const enter = (): void => {
    const inner = documentIn(frame);
    // A sandboxed page's frames are closed to it, and there the pane round the frame takes the pointer.
    if (!inner?.defaultView) return void frame.remove();
    if (inner === entered) return;
    entered = inner;
    inner.documentElement.style.cssText = `height: 100%; ${TAKES_POINTER}`;
    take(inner.defaultView, PREVENTED);
  };
  const pane = styled('div', `pointer-events: auto; ${TAKES_POINTER}`);
  pane.append(frame);
  signal.addEventListener('abort', host.showAbove(pane));
  enter();
  // Firefox may replace a frame's first document.
  frame.addEventListener('load', enter, { signal });

  // Beside a modal element the pane is inert too, so that lets the pointer fall through to the window.
  take(window, [...PREVENTED, ...OTHER_EVENTS]);
  const numbed = modalElements().map((modal) => hold(modal, { pointerEvents: 'none' }));
  signal.addEventListener('abort', () => {
    for (const animation of numbed) animation.cancel();
  });
}
