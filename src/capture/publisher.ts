import browser from 'webextension-polyfill';
import type { CapturePlan } from '../protocol/capture.ts';
import { isExtensionPage } from '../protocol/messages.ts';
import { SIGNALS_PORT, type StreamMessage, type ViewerPace } from '../protocol/stream.ts';
import { withoutFace } from '../signals/signals.ts';
import { Thinning } from './thinning.ts';

interface Viewer {
  /** Null for a page of the extension. */
  tabId: number | null;
  /** Set while it rests. */
  thinning?: Thinning | undefined;
}

/** Streams signals to the extension's own pages, and to the tabs that the background has named. */
export class Publisher {
  audience: CapturePlan['audience'] = { head: [], face: [], sound: [] };
  gesturesTabId: CapturePlan['gesturesTabId'] = null;
  readonly #ports = new Map<browser.Runtime.Port, Viewer>();

  constructor() {
    browser.runtime.onConnect.addListener((port) => {
      const tabId = isExtensionPage(port.sender) ? null : port.sender?.tab?.id;
      if (port.name !== SIGNALS_PORT || tabId === undefined) return;
      const viewer: Viewer = { tabId };
      this.#ports.set(port, viewer);
      port.onMessage.addListener((pace) => {
        viewer.thinning = pace === ('resting' satisfies ViewerPace) ? new Thinning() : undefined;
      });
      port.onDisconnect.addListener(() => {
        // Reading it marks it as handled: Chromium sets it when a page enters the back-forward cache.
        void browser.runtime.lastError;
        this.#ports.delete(port);
      });
      this.#post(port, { type: 'hello' });
    });
  }

  publish(input: 'head' | 'sound', message: StreamMessage): void {
    for (const [port, { tabId, thinning }] of this.#ports) {
      if (tabId !== null && !this.audience[input].includes(tabId)) continue;
      const share = tabId === null ? message : this.#shareOf(message, tabId);
      const news = thinning ? thinning.pass(share) : share;
      if (news) this.#post(port, news);
    }
  }

  #shareOf(message: StreamMessage, tabId: number): StreamMessage {
    if (message.type !== 'head') return message;
    return {
      ...message,
      pose: this.audience.face.includes(tabId) ? message.pose : withoutFace(message.pose),
      gestures: tabId === this.gesturesTabId ? message.gestures : undefined,
    };
  }

  #post(port: browser.Runtime.Port, message: StreamMessage): void {
    try {
      port.postMessage(message);
    } catch {
      this.#ports.delete(port);
    }
  }
}
