import { documentIn } from '../page/frames.ts';

/** Bounds the search on a page with a great many frames. */
const MOST_FRAMES = 50;

/** The page and those of its frames that it may enter. One inside a shadow root is found once it has the focus. */
export function ownDocuments(): Set<Document> {
  const documents = new Set([document]);
  for (const owner of documents) {
    let focused = owner.activeElement;
    while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    for (const frame of [
      focused,
      ...owner.getElementsByTagName('iframe'),
      ...owner.getElementsByTagName('frame'),
    ]) {
      const inner = frame && documentIn(frame);
      if (inner && (frame === focused || documents.size < MOST_FRAMES)) documents.add(inner);
    }
  }
  return documents;
}

type Listen = (view: Window, signal: AbortSignal) => void;

/** Listens in the page's window and in those of its own frames, for as long as that is wanted. */
export class OwnWindows {
  readonly #listen: Listen;
  readonly #signal: AbortSignal;
  #open: { life: AbortController; heard: WeakSet<Element> } | undefined;

  /** `listen` runs once for each window, with a signal that aborts when it is no longer wanted. */
  constructor(listen: Listen, signal: AbortSignal) {
    this.#listen = listen;
    this.#signal = signal;
    signal.addEventListener('abort', () => this.want(false));
  }

  /** Each call with true also finds the frames that are new. */
  want(isWanted: boolean): void {
    if (isWanted && !this.#signal.aborted) {
      this.#open ??= { life: new AbortController(), heard: new WeakSet() };
      this.#enter();
    } else {
      this.#open?.life.abort();
      this.#open = undefined;
    }
  }

  #enter(): void {
    if (!this.#open) return;
    const { life, heard } = this.#open;
    for (const { documentElement, defaultView: view } of ownDocuments()) {
      // By root element, since rewriting a document drops its listeners.
      if (!view || !documentElement || heard.has(documentElement)) continue;
      heard.add(documentElement);
      this.#listen(view, life.signal);
      // The focus may have gone into a frame that is new.
      view.addEventListener('blur', () => setTimeout(() => this.#enter()), { signal: life.signal });
    }
  }
}
