const EVERY_MS = { quick: 250, slow: 1000 };
/** Whatever has stirred the page may go on to move it, as by a transition. */
const QUICK_ROUNDS = 4;

export interface RoundsOptions {
  /** Does the checks, and says whether they must go on quickly although nothing stirs. */
  tend(elapsedSeconds: number): boolean;
  /** Calls `onStir` when something happens that the checks may need to see. */
  watch(onStir: () => void, signal: AbortSignal): void;
  signal: AbortSignal;
}

/** Times the overlay's checks: four a second while anything is going on, and one a second in between. */
export class Rounds {
  readonly #options: RoundsOptions;
  #timer: ReturnType<typeof setInterval> | undefined;
  #quickRoundsLeft = QUICK_ROUNDS;
  /** Set while the rounds are slow. */
  #watching: AbortController | undefined;

  constructor(options: RoundsOptions) {
    this.#options = options;
    this.#setPace('quick');
    options.signal.addEventListener('abort', () => this.#stop());
  }

  stir(): void {
    this.#quickRoundsLeft = QUICK_ROUNDS;
    if (this.#watching) this.#setPace('quick');
  }

  #setPace(pace: keyof typeof EVERY_MS): void {
    const { tend, watch, signal } = this.#options;
    this.#stop();
    if (signal.aborted) return;
    this.#timer = setInterval(() => {
      if (tend(EVERY_MS[pace] / 1000)) this.stir();
      else if (!this.#watching && --this.#quickRoundsLeft === 0) this.#setPace('slow');
    }, EVERY_MS[pace]);
    if (pace === 'quick') return;
    this.#watching = new AbortController();
    watch(() => this.stir(), this.#watching.signal);
  }

  #stop(): void {
    clearInterval(this.#timer);
    this.#watching?.abort();
    this.#watching = undefined;
  }
}
