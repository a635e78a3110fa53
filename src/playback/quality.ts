import { strideOf } from './pacer.ts';

const SCALES = [1, 0.85, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2];
const BEST_FRAME_MS = 1000 / 60;
/** The budget where sharpness comes first. With `SLOW`, it gives way under 40 frames a second. */
const SHARP_FRAME_MS = 1000 / 48;
const WINDOW_MS = 500;
const CLIMBING_WINDOW_MS = 120;
/** Frame times as multiples of the budget. Between the two, the scale stays as it is. */
const SLOW = 1.2;
const SMOOTH = 1.06;
const FRAMES_TO_A_HITCH = 6;
/** A draw that takes less than this share of a slow frame is not what made it slow. */
const OWN_SHARE = 0.2;
/** An effect slows most of its frames; a page's stutter slows a few by much. */
const STEADILY_SLOW_SHARE = 0.15;
/** A scale whose draw should take less than this share of the budget is taken without a trial. */
const ROOMY = 0.6;
const CHECK_EVERY_MS = 3000;
/** A slow display may have become a quick one again. */
const DISPLAY_CHECK_EVERY_MS = 30_000;
const FIRST_WAIT_MS = 3000;
const WAIT_GROWTH = 6;
/** A step up has failed if it is taken back within this time. */
const TRIAL_MS = 2500;
/** A scale that has failed is tried again at once when drawing has become this much cheaper. */
const CHEAPER = 0.6;

export interface QualityLimits {
  /** The frame cap's period, or 0. */
  capMs: number;
  highestScale: number;
  lowestScale: number;
  /** For a picture that suffers more from blur than from a lower frame rate: it is slower to go below this scale. */
  sharpScale?: number;
  /** For a shader of unknown weight: begin at the lowest scale, and climb. */
  startsLow: boolean;
}

/** What a governor asks for before it blames a slow frame on the effect. */
export interface Check {
  /** The time that one draw takes by itself. */
  drawMs: number;
  /** The time between animation frames while nothing is drawn: the display's, or a slow page's, own pace. */
  idleMs?: number;
}

/** Chooses the resolution. Frame times tell it when to look, and the effect's own cost tells it what to do. */
export class Governor {
  /** `draw` asks for `drawMs`, and `pace` for `idleMs` too, which costs a few frames. */
  wants: 'draw' | 'pace' | undefined;

  readonly #scales: number[];
  readonly #capMs: number;
  readonly #sharpScale: number;
  readonly #bestBudgetMs: number;
  #budgetMs: number;
  #level: number;
  #isClimbing: boolean;
  #nowMs = 0;
  #window = { frames: 0, slowFrames: 0, totalMs: 0, worstMs: 0 };
  #last = { frameMs: 0, slowShare: 0 };
  #skipsNext = true;
  #checkedAtMs = 0;
  #pacedAtMs = 0;
  #quietUntilMs = 0;
  #slowAtMs = 0;
  /** The last step up, and the cost of a full-size draw as it then seemed. */
  #rise: { atMs: number; fullMs: number } | undefined;
  #failure: { level: number; fullMs: number; waitMs: number } | undefined;

  constructor({ capMs, highestScale, lowestScale, sharpScale = 0, startsLow }: QualityLimits) {
    const allowed = SCALES.filter((scale) => scale <= highestScale && scale >= lowestScale);
    this.#scales = allowed.length > 0 ? allowed : [highestScale];
    this.#capMs = capMs;
    this.#sharpScale = sharpScale;
    this.#bestBudgetMs = Math.max(capMs, BEST_FRAME_MS);
    this.#budgetMs = this.#bestBudgetMs;
    this.#isClimbing = startsLow;
    this.#level = startsLow ? this.#scales.length - 1 : 0;
  }

  get scale(): number {
    return this.#scales[this.#level] ?? 1;
  }

  get isAtLowest(): boolean {
    return this.#level === this.#scales.length - 1;
  }

  /** For a frame so slow that stepping down by degrees would take many seconds. */
  dropToLowest(): void {
    this.#isClimbing = false;
    this.#moveTo(this.#scales.length - 1);
  }

  observe(frameMs: number): void {
    this.#nowMs += frameMs;
    // The frame after a change or a check pays for it, and the first for compiling.
    if (this.#skipsNext || this.wants || this.#scales.length === 1) {
      this.#skipsNext = false;
      return;
    }
    const window = this.#window;
    window.frames++;
    if (frameMs > this.#budgetMs * SLOW) window.slowFrames++;
    window.totalMs += frameMs;
    window.worstMs = Math.max(window.worstMs, frameMs);
    if (window.totalMs < (this.#isClimbing ? CLIMBING_WINDOW_MS : WINDOW_MS) || window.frames < 3) return;
    // One hitch says nothing of the effect, so the worst frame is left out. Not so among a few frames:
    // a GPU that has fallen behind takes some at once, and then makes one wait for them all.
    const hitches = window.frames >= FRAMES_TO_A_HITCH ? 1 : 0;
    const meanMs = (window.totalMs - hitches * window.worstMs) / (window.frames - hitches);
    this.#last = { frameMs: meanMs, slowShare: (window.slowFrames - hitches) / window.frames };
    this.#window = { frames: 0, slowFrames: 0, totalMs: 0, worstMs: 0 };
    this.#budgetMs = Math.max(this.#bestBudgetMs, meanMs * SLOW < this.#budgetMs ? meanMs : this.#budgetMs);
    this.wants = this.#nextCheck(meanMs > this.#budgetAt(this.#level) * SLOW);
  }

  check({ drawMs, idleMs }: Check): void {
    this.wants = undefined;
    this.#skipsNext = true;
    this.#checkedAtMs = this.#nowMs;
    if (idleMs !== undefined && idleMs > 0) {
      this.#pacedAtMs = this.#nowMs;
      this.#budgetMs = Math.max(this.#bestBudgetMs, idleMs * strideOf(this.#capMs, idleMs));
    }
    const { frameMs, slowShare } = this.#last;
    const isSlow = frameMs > this.#budgetAt(this.#level) * SLOW;
    const isSteady = slowShare >= STEADILY_SLOW_SHARE && drawMs > frameMs * OWN_SHARE;
    if (isSlow && (isSteady || drawMs > this.#budgetMs)) this.#stepDown(drawMs);
    else this.#stepUp(drawMs);
    if (isSlow && (!isSteady || this.isAtLowest)) this.#quietUntilMs = this.#nowMs + CHECK_EVERY_MS;
  }

  #budgetAt(level: number): number {
    const isSharpnessAtStake = (this.#scales[level] ?? 1) <= this.#sharpScale;
    return Math.max(this.#budgetMs, isSharpnessAtStake ? SHARP_FRAME_MS : 0);
  }

  #nextCheck(isSlow: boolean): Governor['wants'] {
    const isPaceOld = this.#pacedAtMs === 0 || this.#nowMs - this.#pacedAtMs > CHECK_EVERY_MS;
    if (isSlow && this.isAtLowest && !this.#isClimbing) {
      // Nothing is left to give up, so a check can only find that the effect was not to blame.
      return this.#nowMs - this.#checkedAtMs > CHECK_EVERY_MS ? 'draw' : undefined;
    }
    if (isSlow)
      return this.#nowMs < this.#quietUntilMs && !this.#isClimbing ? undefined : isPaceOld ? 'pace' : 'draw';
    // A display of 50 Hz is neither smooth nor slow until its pace is known.
    const isMiddling = this.#last.frameMs >= this.#budgetMs * SMOOTH;
    if (isMiddling && this.#level > 0 && this.#pacedAtMs === 0) return 'pace';
    if (this.#isClimbing) return 'draw';
    const isDisplaySlow = this.#budgetMs > this.#bestBudgetMs * SLOW;
    if (isDisplaySlow && this.#nowMs - this.#pacedAtMs > DISPLAY_CHECK_EVERY_MS) return 'pace';
    return this.#level > 0 && this.#nowMs - this.#checkedAtMs > CHECK_EVERY_MS ? 'draw' : undefined;
  }

  #stepDown(drawMs: number): void {
    this.#isClimbing = false;
    this.#slowAtMs = this.#nowMs;
    if (this.#rise && this.#nowMs - this.#rise.atMs < TRIAL_MS) {
      const waitMs = (this.#failure?.waitMs ?? FIRST_WAIT_MS) * WAIT_GROWTH;
      this.#failure = { level: this.#level, fullMs: this.#rise.fullMs, waitMs };
    }
    this.#rise = undefined;
    this.#moveTo(this.#level + (drawMs > 2.5 * this.#budgetMs ? 2 : 1));
  }

  #stepUp(drawMs: number): void {
    // Pixels are taken to be the whole cost, which errs on the safe side.
    const fullMs = drawMs / this.scale ** 2;
    const costAt = (level: number): number => fullMs * (this.#scales[level] ?? 1) ** 2;
    const { frameMs } = this.#last;
    if (this.#failure && this.#level === this.#failure.level + 1 && fullMs < this.#failure.fullMs * CHEAPER)
      this.#failure = undefined;
    const hasWaited = this.#nowMs - this.#slowAtMs >= (this.#failure?.waitMs ?? FIRST_WAIT_MS);
    const ceiling = hasWaited || !this.#failure ? 0 : this.#failure.level + 1;
    const budgetMs = this.#budgetAt(this.#level - 1);
    const isSmooth = frameMs < budgetMs * SMOOTH;
    const roomMs = isSmooth ? budgetMs * ROOMY : frameMs * OWN_SHARE;
    let level = this.#level;
    while (level > ceiling && costAt(level - 1) < roomMs) level--;
    const mayTry = isSmooth && (this.#isClimbing || hasWaited) && this.#level > ceiling;
    if (level === this.#level && mayTry && costAt(level - 1) < budgetMs * SLOW) level--;
    this.#isClimbing &&= level < this.#level && level > 0;
    if (level === this.#level) return;
    this.#rise = { atMs: this.#nowMs, fullMs };
    this.#moveTo(level);
  }

  #moveTo(level: number): void {
    this.#level = Math.min(level, this.#scales.length - 1);
    this.#skipsNext = true;
  }
}
