import { newElement } from '../../src/platform/elements.ts';

/** The browser looks no more often than this, and only after the page has been drawn again. */
const LOOK_EVERY_MS = 500;

/**
 * An empty element that lies on top of the overlay, and knows whether anything lies on top of it. A plane could not
 * tell, as the browser counts one that is faded or frosted as covered.
 */
export class Lookout {
  readonly element = newElement('div');
  #isClear = false;

  /** Undefined in a browser that cannot tell. */
  static post(signal: AbortSignal): Lookout | undefined {
    return 'isVisible' in IntersectionObserverEntry.prototype ? new Lookout(signal) : undefined;
  }

  private constructor(signal: AbortSignal) {
    const observer = new IntersectionObserver(
      (entries) => {
        this.#isClear = (entries.at(-1) as { isVisible?: boolean } | undefined)?.isVisible === true;
      },
      { trackVisibility: true, delay: LOOK_EVERY_MS } as IntersectionObserverInit,
    );
    observer.observe(this.element);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  get isClear(): boolean {
    return this.#isClear;
  }

  /** While nothing is drawn it stands down, or the page's own frames would count themselves as covered. */
  setOnDuty(isOnDuty: boolean): void {
    this.element.style.visibility = isOnDuty ? 'visible' : 'hidden';
  }
}
