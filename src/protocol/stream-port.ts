import browser from 'webextension-polyfill';
import { SIGNALS_PORT, type StreamMessage, type ViewerPace } from './stream.ts';

/** A connection to the capture page, which comes and goes. */
export class StreamPort {
  #port: browser.Runtime.Port | undefined;
  #hasAnswered = false;
  #pace: ViewerPace = 'drawing';
  readonly #onMessage: (message: StreamMessage) => void;
  readonly #onLost: () => void;

  /** `onLost` runs when a capture page that had answered goes away. */
  constructor(onMessage: (message: StreamMessage) => void, onLost: () => void) {
    this.#onMessage = onMessage;
    this.#onLost = onLost;
  }

  /** Does nothing if it is connected, and fails quietly if there is no capture page. */
  connect(): void {
    if (this.#hasAnswered) return;
    // One that has not answered may have been opened just before the capture page was.
    this.disconnect();
    const port = browser.runtime.connect({ name: SIGNALS_PORT });
    this.#port = port;
    port.onMessage.addListener((message) => {
      if (!this.#hasAnswered && this.#pace === 'resting') port.postMessage(this.#pace);
      this.#hasAnswered = true;
      this.#onMessage(message as StreamMessage);
    });
    port.onDisconnect.addListener(() => {
      // Unless it is read, Chromium logs "receiving end does not exist" to the page's console.
      void browser.runtime?.lastError;
      if (this.#port !== port) return;
      const wasLive = this.#hasAnswered;
      this.#port = undefined;
      this.#hasAnswered = false;
      if (wasLive) this.#onLost();
    });
  }

  /** It holds for later connections too. */
  setPace(pace: ViewerPace): void {
    if (pace === this.#pace) return;
    this.#pace = pace;
    if (this.#hasAnswered && browser.runtime?.id) this.#port?.postMessage(pace);
  }

  disconnect(): void {
    if (browser.runtime?.id) this.#port?.disconnect();
    this.#port = undefined;
    this.#hasAnswered = false;
  }
}
