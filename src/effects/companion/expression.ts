import { approach, follow } from '../../maths/smoothing.ts';
import type { Signals } from '../../signals/signals.ts';

export const FACE_PARTS = ['mouth', 'smile', 'brows', 'blink'] as const;
export type FacePart = (typeof FACE_PARTS)[number];

/** Quick enough for the mouth to shut between syllables. */
const VOICE = { attackSeconds: 0.02, releaseSeconds: 0.07 };
const BLINK = { firstAfterSeconds: 2.7, leastGapSeconds: 2, mostGapSeconds: 5.5, lastsSeconds: 0.2 };
/** With no blink seen for this long, the camera is taken not to see them: it is off, or glasses hide them. */
const UNSEEN_BLINKS_SECONDS = 8;
/** With no move of the lips seen for this long, the same. */
const UNSEEN_LIPS_SECONDS = 10;
/** The voice still helps lips that moved this recently, as a camera misses most syllables. */
const SPEAKING_LIPS_SECONDS = 0.6;
const MOVED = { lips: 0.08, eyes: 0.5 };

/** What the character's face does, each from 0 to 1: the user's own where the camera sees it, and else its own. */
export class Expression {
  mouth = 0;
  smile = 0;
  brows = 0;
  blink = 0;
  /** The loudness of speech. */
  voice = 0;
  asleep = 0;
  /** True during a blink of its own, which must not be left half done. */
  isBlinking = false;
  readonly #random: () => number;
  #untilBlinkSeconds = BLINK.firstAfterSeconds;
  #stillEyesSeconds = Number.POSITIVE_INFINITY;
  #stillLipsSeconds = Number.POSITIVE_INFINITY;

  constructor(random: () => number) {
    this.#random = random;
  }

  /** At a `pace` of 0 the character rests, and starts no blink of its own. */
  update({ head, headSource, sound }: Readonly<Signals>, elapsed: number, isAway: boolean, pace = 1): void {
    const seen = headSource === 'camera' ? head.presence : 0;
    this.#stillLipsSeconds = head.mouth * seen > MOVED.lips ? 0 : this.#stillLipsSeconds + elapsed;
    this.#stillEyesSeconds = head.blink * seen > MOVED.eyes ? 0 : this.#stillEyesSeconds + elapsed;
    // Sound that comes while the user's lips are shut is music, or somebody else.
    const isOthers =
      seen > 0.5 &&
      this.#stillLipsSeconds > SPEAKING_LIPS_SECONDS &&
      this.#stillLipsSeconds < UNSEEN_LIPS_SECONDS;
    const heard = isAway || isOthers ? 0 : sound.level;
    this.voice = follow(this.voice, heard, elapsed, VOICE.attackSeconds, VOICE.releaseSeconds);
    this.asleep = approach(this.asleep, Number(isAway), elapsed, 0.15);
    this.mouth = Math.max(head.mouth * seen, this.voice);
    this.smile = head.smile * seen;
    this.brows = head.brows * seen;
    this.blink = Math.max(head.blink * seen, this.#ownBlink(this.isBlinking ? elapsed : elapsed * pace));
  }

  #ownBlink(elapsed: number): number {
    this.#untilBlinkSeconds -= elapsed;
    if (this.#untilBlinkSeconds < -BLINK.lastsSeconds || this.#stillEyesSeconds < UNSEEN_BLINKS_SECONDS) {
      const { leastGapSeconds: least, mostGapSeconds: most } = BLINK;
      this.#untilBlinkSeconds = least + (most - least) * this.#random();
    }
    this.isBlinking = this.#untilBlinkSeconds < 0;
    if (!this.isBlinking) return 0;
    // The lids rest shut for a moment, so that no frame rate misses it.
    return Math.min(1, 1.3 * Math.sin((-this.#untilBlinkSeconds / BLINK.lastsSeconds) * Math.PI));
  }
}
