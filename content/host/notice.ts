import { newElement } from '../../src/platform/elements.ts';
import { FONT, LIGHT, styled } from '../arrange/handle.ts';
import { dressAsPlane, type Host, newHostElement } from './host.ts';
import { HOST_STYLE } from './lodger.ts';

const LEAST_MS = 4000;
/** About 200 words a minute. */
const MS_PER_LETTER = 55;
export const FADE_MS = 250;

export function noticeBar(text: string): HTMLElement {
  const bar = styled(
    'div',
    `position: absolute; left: 0; right: 0; bottom: 28px; box-sizing: border-box; width: fit-content;
     max-width: min(86%, 620px); margin: auto; display: flex; align-items: baseline; gap: 12px; padding: 11px 20px;
     border: 1px solid #ffffff30; border-radius: 21px; background: #14151c; color: #f0eef4; font: ${FONT};
     box-shadow: 0 6px 24px #0006`,
  );
  bar.append(styled('span', `color: ${LIGHT}`, 'Headlight'), styled('span', 'font-weight: 400', text));
  return bar;
}

/** It takes no click and no focus, and goes by itself. `show` and the result each give a way to take it away. */
function say(text: string, show: (screen: HTMLElement) => () => void): () => void {
  const bar = noticeBar(text);
  const screen = newElement('div');
  screen.append(bar);
  const hide = show(screen);
  const duration = Math.max(LEAST_MS, text.length * MS_PER_LETTER);
  const fade = FADE_MS / duration;
  const fading = { opacity: [0, 1, 1, 0], offset: [0, fade, 1 - fade, 1] };
  bar.animate(fading, { duration, fill: 'both' }).onfinish = hide;
  return hide;
}

/** Says something at the foot of the page, each thing once for each time that the overlay is turned on there. */
export class Notices {
  readonly #host: Host;
  readonly #said = new Set<string>();
  #hide: (() => void) | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  sayOnce(text: string): void {
    if (this.#said.has(text)) return;
    this.#said.add(text);
    this.#hide?.();
    this.#hide = say(text, (screen) => this.#host.showAbove(screen));
  }
}

/** For when the overlay's own element has been driven out. This one is never put back, so the page may remove it too. */
export function sayInParting(text: string): void {
  say(text, (screen) => {
    const element = newHostElement();
    element.style.cssText = HOST_STYLE;
    element.attachShadow({ mode: 'closed' }).append(dressAsPlane(screen));
    document.documentElement?.append(element);
    if (screen.isConnected) screen.showPopover();
    return (): void => element.remove();
  });
}
