import type { Button, Deed } from '../../src/render/onlooker.ts';
import type { Point } from '../../src/render/scrolling.ts';
import { IS_MAC } from '../../src/signals/chords.ts';
import { boxOnScreen } from '../page/frames.ts';

const BUTTONS: readonly Button[] = ['left', 'middle', 'right'];

/** Where an event of one window lies in the page's viewport. */
function placeOf({ clientX, clientY }: MouseEvent, view: Window): Point {
  const { x, y } = boxOnScreen({ x: clientX, y: clientY, width: 0, height: 0 }, view.document);
  return { x, y };
}

export function buttonOf({ button, ctrlKey }: MouseEvent): Button | undefined {
  // On a Mac, Control with the left button opens the context menu.
  return IS_MAC && ctrlKey && button === 0 ? 'right' : BUTTONS[button];
}

/** Tells of each press of a button in one window. It changes nothing. */
export function tellOfClicks(view: Window, tell: (deed: Deed) => void, signal: AbortSignal): void {
  const onPress = (event: PointerEvent): void => {
    const button = buttonOf(event);
    if (event.isTrusted && button) tell({ is: 'click', button, at: placeOf(event, view) });
  };
  // Only the browser knows how quick a double click must be on this machine.
  const onDouble = (event: MouseEvent): void => {
    if (event.isTrusted && event.button === 0) tell({ is: 'double-click', at: placeOf(event, view) });
  };
  const options = { capture: true, passive: true, signal };
  view.addEventListener('pointerdown', onPress, options);
  view.addEventListener('dblclick', onDouble, options);
}
