import type { Surface } from './scene.ts';

/** Returns a function that styles the canvas for a surface, touching the DOM only on a change. */
export function surfaceStyler(canvas: HTMLElement): (surface: Surface) => void {
  let blend = 'normal';
  let blurPx = 0;
  return (surface: Surface): void => {
    if (surface.blend !== blend) {
      blend = surface.blend;
      canvas.style.mixBlendMode = blend;
    }
    if (surface.pageBlurPx !== blurPx) {
      blurPx = surface.pageBlurPx;
      canvas.style.backdropFilter = blurPx > 0 ? `blur(${blurPx}px)` : 'none';
    }
  };
}
