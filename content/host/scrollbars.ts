import { DARK_SCROLLBARS } from '../../src/protocol/host-styles.ts';
import { hold } from '../page/hold-style.ts';
import { lightnessOf } from '../page/tone.ts';

/** Each step restyles the page's root. */
const STEPS = 25;
const NIGHT = [5, 6, 11];
const THUMB_GREY = 150;
/** The thumb darkens less than its track, so that it can still be found. */
const THUMB_SHARE = 0.6;

function dimmed(grey: number, darkness: number): string {
  return `rgb(${NIGHT.map((night) => Math.round(grey + (night - grey) * darkness)).join()})`;
}

/** Chromium would put its own scrollbar, of another width, in place of one that the page has drawn. */
function hasOwnScrollbar(root: Element): boolean {
  const { scrollbarColor, scrollbarWidth } = getComputedStyle(root);
  if (scrollbarColor !== 'auto' || scrollbarWidth !== 'auto') return false;
  return [root, document.body ?? root].some((element) => {
    const { width, display } = getComputedStyle(element, '::-webkit-scrollbar');
    return width.endsWith('px') || display === 'none';
  });
}

function paperLightness(root: Element): number {
  const [own, body] = [getComputedStyle(root), getComputedStyle(document.body ?? root)];
  return (
    lightnessOf(own.backgroundColor) ??
    lightnessOf(body.backgroundColor) ??
    Number((lightnessOf(body.color) ?? 0) < 0.5)
  );
}

/**
 * Darkens the window's scrollbars, which no element can cover. A finished animation holds their colours, so no
 * attribute or style sheet of the page's changes.
 */
export class Scrollbars {
  #held: Animation[] = [];
  #shown: { darkness: number; body: Element | null } | undefined;

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => this.dim(0));
  }

  dim(wanted: number): void {
    const darkness = Math.round(wanted * STEPS) / STEPS;
    const { documentElement: root, body } = document;
    const shown = this.#shown;
    if (darkness === shown?.darkness && body === shown.body) return;
    this.#shown = { darkness, body };
    for (const animation of this.#held.splice(0)) animation.cancel();
    if (darkness === 0 || !root) return;
    if (hasOwnScrollbar(root)) {
      if (darkness >= 0.5) this.#held.push(hold(root, { [DARK_SCROLLBARS]: '1' }));
      return;
    }
    // The colours are inherited, and the boxes in the page must keep their own.
    if (body) this.#held.push(hold(body, { scrollbarColor: getComputedStyle(body).scrollbarColor }));
    const scrollbarColor = `${dimmed(THUMB_GREY, darkness * THUMB_SHARE)} ${dimmed(255 * paperLightness(root), darkness)}`;
    this.#held.push(hold(root, { scrollbarColor }));
  }
}
