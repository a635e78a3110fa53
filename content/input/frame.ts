// Runs in the frames of other sites that the extension may enter, and tells the overlay where the pointer is.
// It uses no library, since a page may have dozens of frames.
import { DRAG_EVENTS, hasPlace, isPressed, POINTER_EVENTS } from '../../src/platform/elements.ts';
import type { BackgroundToOverlay, OverlayToBackground } from '../../src/protocol/messages.ts';

const KEY = Symbol.for('headlight-frame');
const world = globalThis as unknown as Record<symbol, (() => boolean) | undefined>;

/** The overlay listens to a frame by itself if the whole way down to it is of the page's own origin. */
function isReachable(): boolean {
  let view: Window = window;
  try {
    while (view.frameElement) view = view.parent;
  } catch {
    return false;
  }
  return view === window.top;
}

function report(): void {
  const life = new AbortController();
  let latest: OverlayToBackground | undefined;
  let isSending = false;
  const flush = async (): Promise<void> => {
    isSending = true;
    // One message is on its way at a time, and only the newest place waits for it.
    while (latest && !life.signal.aborted) {
      const message = latest;
      latest = undefined;
      const isWanted = chrome.runtime?.id && (await chrome.runtime.sendMessage(message).catch(() => false));
      if (!isWanted) life.abort();
    }
    isSending = false;
  };
  const onPointer = (event: MouseEvent): void => {
    const { isTrusted, screenX, screenY } = event;
    const down = isPressed(event);
    if (isTrusted && hasPlace(event)) latest = { type: 'frame-pointer', screenX, screenY, down };
    if (!isSending) void flush();
  };
  const onMessage = ({ type }: BackgroundToOverlay): undefined =>
    void (type === 'leave-frames' && life.abort());
  for (const type of [...POINTER_EVENTS, ...DRAG_EVENTS, 'drop'] as const)
    addEventListener(type, onPointer, { capture: true, passive: true, signal: life.signal });
  chrome.runtime.onMessage.addListener(onMessage);
  world[KEY] = (): boolean => Boolean(chrome.runtime?.id);
  life.signal.addEventListener('abort', () => {
    delete world[KEY];
    if (chrome.runtime?.id) chrome.runtime.onMessage.removeListener(onMessage);
  });
}

if (!isReachable() && !world[KEY]?.()) report();
