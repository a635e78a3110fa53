import type { Box } from '../../src/maths/boxes.ts';
import { TRAITS } from '../../src/platform/browser.ts';
import { newElement } from '../../src/platform/elements.ts';
import type { Pieces } from '../../src/playback/lens/pieces.ts';
import type { Mount } from '../../src/playback/mount.ts';
import { HOST_MARK, PLANE_MARK } from '../../src/protocol/host-styles.ts';
import type { OverlayFault } from '../../src/protocol/messages.ts';
import { PagePieces } from '../pieces/page-pieces.ts';
import { Lease } from './lease.ts';
import { Lodger } from './lodger.ts';
import { Lookout } from './lookout.ts';
import { Scrollbars } from './scrollbars.ts';

const PLANE_STYLE =
  'all: initial; display: block; position: fixed; left: 0; top: 0; width: 100%; height: 100%; pointer-events: none;';
const WHOLE = 'inset(0 round 0.1px)';
/** Raising repaints the page, so it is not done often on a mere suspicion. */
const RAISE_EVERY_MS = 900;

/** After these, something of the page's may have joined the top layer above the overlay. */
const RAISING_EVENTS = ['fullscreenchange', 'toggle', 'focusin', 'click'];

/** Why this page cannot show an overlay, if it cannot. */
export function obstacle(): OverlayFault | undefined {
  if (!(document.documentElement instanceof HTMLElement)) return 'unsupported';
  return TRAITS.needsScriptingForCanvas && matchMedia('(scripting: none)').matches ? 'scriptless' : undefined;
}

/**
 * A common tag would turn up in the page's own queries. A fixed name could be defined by the page beforehand, which
 * would let it reach the root through the element's internals.
 */
export function newHostElement(): HTMLElement {
  return newElement(`headlight-${crypto.getRandomValues(new Uint32Array(2)).join('')}`);
}

/** Makes an element a popover that fills the screen and takes no input. */
export function dressAsPlane(element: HTMLElement): HTMLElement {
  element.style.cssText = PLANE_STYLE + element.style.cssText;
  element.popover = 'manual';
  return element;
}

function isInTransition(): boolean {
  return (
    CSS.supports('selector(:active-view-transition)') &&
    document.documentElement?.matches(':active-view-transition')
  );
}

/**
 * The overlay's place in a page. The page can see only an empty, unchanging element in its head: the canvases,
 * with every style that a signal could move, are popovers inside its closed shadow root.
 */
export class Host implements Mount {
  readonly element = newHostElement();
  readonly #root = this.element.attachShadow({ mode: 'closed' });
  readonly #print = matchMedia('print');
  readonly #pieces = new PagePieces(this.element);
  readonly #lodger: Lodger;
  readonly #scrollbars: Scrollbars;
  readonly #lease = TRAITS.destroysContentScripts ? new Lease(this.element) : undefined;
  readonly #lookout: Lookout | undefined;
  #planes: readonly HTMLElement[] = [];
  /** What stands in for the planes from when a hidden tab gives them up until new ones have been drawn. */
  #still: readonly HTMLElement[] = [];
  readonly #above = new Set<HTMLElement>();
  #controls: HTMLElement | undefined;
  #pageZoom = 1;
  #mayBeCovered = false;
  #raisedAtMs = 0;
  #isPrinting = this.#print.matches;
  /** It began during a view transition, which may be showing the last page's overlay. */
  #isWaiting = isInTransition();
  #hasPicture = false;

  /** `onGivenUp` says that the page keeps seeking the overlay out, and that the element has left it. */
  constructor(onGivenUp: () => void, signal: AbortSignal) {
    // An earlier version of the extension may have been stopped before it could tidy up.
    for (const stale of document.querySelectorAll(`:is(:root, head) > [${HOST_MARK}]`)) stale.remove();
    this.element.setAttribute('aria-hidden', 'true');
    this.#print.addEventListener('change', () => this.#setPrinting(this.#print.matches), { signal });
    this.#scrollbars = new Scrollbars(signal);
    this.#lookout = Lookout.post(signal);
    if (this.#lookout) dressAsPlane(this.#lookout.element);
    this.#lodger = new Lodger(this.element, { onPlaced: () => this.#raise(), onGivenUp, signal });
    signal.addEventListener('abort', () => {
      this.#lease?.end();
      this.#root.replaceChildren();
    });
    this.keepUp();
  }

  /** What is cheap enough to ask before every frame. */
  get needsKeeping(): boolean {
    return this.#mayBeCovered || this.#isWaiting;
  }

  get holdsStill(): boolean {
    return this.#still.length > 0;
  }

  show(elements: readonly HTMLElement[]): void {
    for (const element of this.#planes) if (!elements.includes(element)) element.remove();
    for (const element of elements) if (element.parentNode !== this.#root) this.#adopt(element);
    this.#planes = elements;
    const lookout = this.#lookout?.element;
    if (lookout && elements.length > 0) this.#root.append(lookout);
    else lookout?.remove();
    this.#dress();
    this.#raise();
  }

  /** Shows these copies of the planes, and keeps any new planes out of sight, until `dropStill`. */
  holdStill(copies: readonly HTMLElement[]): void {
    this.dropStill();
    this.#still = copies;
    for (const copy of copies) this.#adopt(copy);
    this.#dress();
    this.#raise();
  }

  dropStill(): void {
    for (const copy of this.#still) copy.remove();
    this.#still = [];
    this.#dress();
  }

  /** Lays an element the size of the screen above the picture, where it takes no input. The result takes it away. */
  showAbove(element: HTMLElement): () => void {
    this.#above.add(element);
    this.#adopt(element);
    this.#dress();
    if (element.isConnected) element.togglePopover(true);
    return (): void => {
      this.#above.delete(element);
      element.remove();
    };
  }

  /** Lays something that the user can reach above the picture, or takes it away. */
  showControls(controls: HTMLElement | undefined): void {
    this.#controls?.remove();
    this.#controls = controls;
    this.element.setAttribute('aria-hidden', String(!controls));
    if (controls) this.#adopt(controls);
    this.#dress();
    if (controls?.isConnected) controls.togglePopover(true);
  }

  dimScrollbars(darkness: number): void {
    this.#scrollbars.dim(darkness);
  }

  piecesIn(view: Box, zoom: number): Pieces {
    return this.#pieces.within(view, zoom);
  }

  /** An empty canvas must not join a view transition, where it would take the place of the last page's picture. */
  notePicture(): void {
    if (this.#hasPicture) return;
    this.#hasPicture = true;
    this.#dress();
  }

  /** Listens to the page. Replacing the document drops these listeners, so it is called again then. */
  listen(signal: AbortSignal): void {
    const options = { capture: true, passive: true, signal };
    for (const type of RAISING_EVENTS) window.addEventListener(type, () => this.#raiseSoon(), options);
    window.addEventListener('beforeprint', () => this.#setPrinting(true), options);
    window.addEventListener('afterprint', () => this.#setPrinting(false), options);
    const onReveal = (event: Event): void => {
      this.#isWaiting = event.isTrusted && !this.#hasPicture && isInTransition();
      this.#dress();
    };
    window.addEventListener('pagereveal', onReveal, options);
  }

  /** Keeps the overlay in the page, at its own scale, and on top. */
  keepUp(): void {
    this.#lodger.tend();
    if (!this.element.isConnected) return;
    const pageZoom = Number.parseFloat(getComputedStyle(document.documentElement).zoom) || 1;
    const hasWaited = this.#isWaiting && !isInTransition();
    if (hasWaited) this.#isWaiting = false;
    if (hasWaited || pageZoom !== this.#pageZoom) {
      this.#pageZoom = pageZoom;
      this.#dress();
    }
    // Raising would take the focus from the controls, and could make the browser skip the page's transition.
    if (this.#mayBeCovered && !this.#controls && !isInTransition()) this.#raise();
  }

  /** No event tells of a popover that opens inside a shadow root. Without a lookout, the overlay is raised in case. */
  lookAbove(hasPicture: boolean, nowMs: number): void {
    this.#lookout?.setOnDuty(hasPicture);
    if (hasPicture && !this.#lookout?.isClear && nowMs - this.#raisedAtMs > RAISE_EVERY_MS) this.#raiseSoon();
  }

  /** See `Lease.renew`. */
  renew(): void {
    this.#lease?.renew();
  }

  /**
   * With no GPU, Chromium on Linux loses the part of any canvas that is below the popup. A clip makes it
   * draw the canvas in one piece, which costs a copy, so it is there only while the page has no focus.
   */
  keepWhole(): void {
    if (!TRAITS.losesCanvasBelowPopup || !navigator.userAgent.includes('Linux')) return;
    for (const { style, localName } of this.#planes) {
      const hasOwnClip = style.clipPath.startsWith('path');
      if (localName === 'canvas' && !hasOwnClip) style.clipPath = document.hasFocus() ? 'none' : WHOLE;
    }
  }

  /** Bottom first. */
  #elements(): HTMLElement[] {
    const lookout = this.#planes.length > 0 ? this.#lookout?.element : undefined;
    const elements = [...this.#planes, ...this.#still, ...this.#above, this.#controls, lookout];
    return elements.filter((element) => element !== undefined);
  }

  #adopt(element: HTMLElement): void {
    this.#root.append(dressAsPlane(element));
  }

  #raiseSoon(): void {
    this.#mayBeCovered = true;
  }

  #raise(): void {
    [this.#mayBeCovered, this.#raisedAtMs] = [false, performance.now()];
    if (!this.element.isConnected) return;
    for (const element of this.#elements()) {
      element.togglePopover(false);
      element.togglePopover(true);
    }
  }

  #dress(): void {
    // A lens stays out of transitions: the page could read its place, and so the head's, from them.
    const canvases = this.#planes.filter(({ localName }) => localName === 'canvas');
    for (const { style } of this.#elements()) {
      style.display = this.#isPrinting ? 'none' : 'block';
      // The root's CSS zoom reaches into the top layer, while the page's boxes and the pointer come unzoomed.
      style.zoom = String(1 / this.#pageZoom);
    }
    const isAside = this.#isWaiting || this.holdsStill;
    for (const { style } of this.#planes) style.translate = isAside ? '-200vw -200vh' : 'none';
    if (!this.#hasPicture || isAside) return;
    // Counted from the top, so that the WebGL canvas keeps its name as others come and go.
    for (const [index, canvas] of canvases.toReversed().entries())
      canvas.setAttribute(PLANE_MARK, String(index));
  }

  #setPrinting(isPrinting: boolean): void {
    this.#isPrinting = isPrinting;
    this.#dress();
  }
}
