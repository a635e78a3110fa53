const FADE_SECONDS = 0.6;

interface Fading<Item> {
  item: Item;
  /** 0 to 1. */
  progress: number;
  isLeaving: boolean;
}

/** An ordered list whose items fade in when they join it, and out when they leave. */
export class Fades<Item> {
  #entries: Array<Fading<Item>> = [];
  #isFading = false;
  readonly #onGone: (item: Item) => void;

  constructor(onGone: (item: Item) => void) {
    this.#onGone = onGone;
  }

  get entries(): ReadonlyArray<Readonly<Fading<Item>>> {
    return this.#entries;
  }

  get isFading(): boolean {
    return this.#isFading;
  }

  /** The first items ever to show have nothing to fade from, so they cut in. */
  set(items: readonly Item[], transition: 'fade' | 'cut'): void {
    const before = this.#entries;
    const isCut = transition === 'cut' || before.length === 0;
    const progressOf = (item: Item): number => before.find((entry) => entry.item === item)?.progress ?? 0;
    const next = items.map((item) => ({ item, progress: isCut ? 1 : progressOf(item), isLeaving: false }));
    const isReplacing = items.some((item) => !before.some((entry) => entry.item === item));
    before.forEach((entry, index) => {
      if (items.includes(entry.item)) return;
      // Quick changes must not pile up scenes, so one that was already on its way out goes at once.
      if (isCut || (entry.isLeaving && isReplacing)) this.#onGone(entry.item);
      else next.splice(index, 0, { ...entry, isLeaving: true });
    });
    this.#hold(next);
  }

  drop(item: Item): void {
    if (!this.#entries.some((entry) => entry.item === item)) return;
    this.#hold(this.#entries.filter((entry) => entry.item !== item));
    this.#onGone(item);
  }

  advance(elapsedSeconds: number): void {
    for (const entry of this.#entries) {
      const step = (entry.isLeaving ? -elapsedSeconds : elapsedSeconds) / FADE_SECONDS;
      entry.progress = Math.min(1, entry.progress + step);
      if (entry.isLeaving && entry.progress <= 0) this.drop(entry.item);
    }
    this.#hold(this.#entries);
  }

  #hold(entries: Array<Fading<Item>>): void {
    this.#entries = entries;
    this.#isFading = entries.some(({ progress, isLeaving }) => isLeaving || progress < 1);
  }
}

/** Both of a crossing pair are three quarters there half way, so that the page does not shine through. */
export function opacityAt(progress: number): number {
  return progress * (2 - progress);
}
