/** By namespace, because in an XML tab `createElement` makes elements that cannot be drawn. */
export function newElement(name: string): HTMLElement {
  return document.createElementNS('http://www.w3.org/1999/xhtml', name);
}

export function newCanvas(width = 1, height = 1): HTMLCanvasElement {
  return Object.assign(newElement('canvas') as HTMLCanvasElement, { width, height });
}

export function penOf(
  canvas: HTMLCanvasElement,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const pen = canvas.getContext('2d', settings);
  if (!pen) throw new Error('There is no 2D canvas.');
  return pen;
}

export const POINTER_EVENTS = ['pointermove', 'pointerdown', 'pointerup'] as const;

/** While something is dragged the pointer's own events stop, and these tell where it is. */
export const DRAG_EVENTS = ['dragover', 'drag'] as const;
/** After these nothing is pressed any more, and they do not say where the pointer is. */
export const LET_GO_EVENTS = ['drop', 'dragend', 'dragleave', 'pointercancel'] as const;

/** Firefox gives every `drag` event no place, and Chromium the last. */
export function hasPlace({ type, screenX, screenY, clientX, clientY }: MouseEvent): boolean {
  return type !== 'drag' || ((clientX !== 0 || clientY !== 0) && (screenX !== 0 || screenY !== 0));
}

export function isPressed({ type, buttons }: MouseEvent): boolean {
  return buttons > 0 || type === 'dragover' || type === 'drag';
}

/** A length in CSS pixels, moved to the nearest whole pixel of the screen. */
export function onScreenPixel(length: number): number {
  return Math.round(length * devicePixelRatio) / devicePixelRatio;
}
