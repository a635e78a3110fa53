import { TRAITS } from '../../src/platform/browser.ts';
import {
  DRAG_EVENTS,
  hasPlace,
  isPressed,
  LET_GO_EVENTS,
  POINTER_EVENTS,
} from '../../src/platform/elements.ts';
import type { SignalFeed } from '../../src/playback/signal-feed.ts';
import { type FramePointer, send } from '../../src/protocol/messages.ts';
import { boxOnScreen, documentIn, FRAMES, screenSize } from '../page/frames.ts';
import { ownDocuments } from './windows.ts';

/** A frame may load another page, which needs the script again. */
const ENTER_EVERY_MS = 3000;
/** Bounds the search for the hovered element in a very long list. */
const MOST_SIBLINGS = 2000;
const CROSSINGS = ['pointerover', 'pointerout', 'dragenter'];

/**
 * Follows the pointer over the page and its frames. A frame of the page's own origin is listened to from here.
 * Another site's gets a small script where the browser allows it; over the rest, the light holds still.
 */
export class PagePointer {
  readonly #feed: SignalFeed;
  readonly #signal: AbortSignal;
  /** By root element, since rewriting a document drops its listeners. */
  readonly #heard = new WeakSet<Element>();
  /** The last place that is known both in the viewport and on the screen. */
  #anchor: { x: number; y: number; screenX: number; screenY: number; window: string } | undefined;
  #enteredAtMs = Number.NEGATIVE_INFINITY;
  #reportedAtMs = Number.NEGATIVE_INFINITY;

  constructor(feed: SignalFeed, signal: AbortSignal) {
    this.#feed = feed;
    this.#signal = signal;
    this.tend();
  }

  /** Finds the frame that the pointer is over, which sends the page itself no events. */
  tend(): void {
    // Nothing is hovered during a drag, so a file may come into a frame unannounced.
    for (const owner of ownDocuments()) this.#listen(owner);
    let frame: Element | undefined;
    for (let owner: Document | null = document; owner; owner = frame ? documentIn(frame) : null) {
      this.#listen(owner);
      frame = hoveredFrame(owner);
      if (!frame) break;
    }
    // Chromium's PDF viewer is one frame, hidden from the page.
    const isOverClosedFrame = frame !== undefined || document.contentType === 'application/pdf';
    this.#feed.head.holdsStill = isOverClosedFrame;
    if (frame) this.#enterFrames();
  }

  /** A frame knows the pointer's place only on the screen. */
  takeReport({ screenX, screenY, down }: FramePointer, tabZoom: number): void {
    const zoom = TRAITS.zoomsScreenCoordinates ? 1 : tabZoom;
    const anchor = this.#anchor?.window === windowShape() ? this.#anchor : guessAnchor(zoom);
    this.#reportedAtMs = performance.now();
    this.#move(
      anchor.x + (screenX - anchor.screenX) / zoom,
      anchor.y + (screenY - anchor.screenY) / zoom,
      down,
    );
  }

  #enterFrames(): void {
    const nowMs = performance.now();
    if (nowMs - Math.max(this.#reportedAtMs, this.#enteredAtMs) < ENTER_EVERY_MS) return;
    this.#enteredAtMs = nowMs;
    void send({ type: 'enter-frames' });
  }

  #move(x: number, y: number, isDown: boolean): void {
    const { width, height } = screenSize();
    this.#feed.movePointer(x / width, y / height, isDown);
  }

  #listen(owner: Document): void {
    const root = owner.documentElement as Element | null;
    if (!root || this.#heard.has(root)) return;
    this.#heard.add(root);
    const onPointer = (event: MouseEvent): void => {
      if (!event.isTrusted || !hasPlace(event)) return;
      const { type, clientX, clientY, screenX, screenY } = event;
      const { x, y } = boxOnScreen({ x: clientX, y: clientY, width: 0, height: 0 }, owner);
      if (CROSSINGS.includes(type)) this.#anchor = { x, y, screenX, screenY, window: windowShape() };
      else this.#move(x, y, isPressed(event));
      if (type === 'pointerover') this.tend();
      if (type === 'dragenter' && owner.querySelector(FRAMES)) this.#enterFrames();
    };
    const onLetGo = ({ isTrusted }: Event): void => {
      if (isTrusted) this.#feed.signals.pointer.down = false;
    };
    const [view, options] = [owner.defaultView, { capture: true, passive: true, signal: this.#signal }];
    for (const type of [...POINTER_EVENTS, ...DRAG_EVENTS, ...CROSSINGS])
      view?.addEventListener(type as 'mousemove', onPointer, options);
    for (const type of LET_GO_EVENTS) view?.addEventListener(type, onLetGo, options);
  }
}

function hoveredFrame(owner: Document): Element | undefined {
  // In quirks mode a bare `:hover` matches only links.
  const under = (parent: ParentNode | null): Element | undefined => {
    let child = parent?.firstElementChild;
    for (let count = 0; child && count < MOST_SIBLINGS && !child.matches(':is(*):hover'); count++)
      child = child.nextElementSibling;
    return child?.matches(':is(*):hover') ? child : undefined;
  };
  let hovered: Element | undefined;
  for (let next = under(owner); next; next = under(next.shadowRoot) ?? under(next)) hovered = next;
  return hovered?.matches(FRAMES) ? hovered : undefined;
}

function windowShape(): string {
  return [screenX, screenY, innerWidth, innerHeight].join();
}

/** Where the viewport's corner is on the screen, before any event has shown it. */
function guessAnchor(zoom: number): { x: number; y: number; screenX: number; screenY: number } {
  const { mozInnerScreenX, mozInnerScreenY } = window as {
    mozInnerScreenX?: number;
    mozInnerScreenY?: number;
  };
  const border = (outerWidth - innerWidth * zoom) / 2;
  return {
    x: 0,
    y: 0,
    screenX: mozInnerScreenX ?? screenX + border,
    screenY: mozInnerScreenY ?? screenY + outerHeight - innerHeight * zoom - border,
  };
}
