import { approach, clamp } from '../maths/smoothing.ts';
import { LONGEST_PAUSE_MS } from '../protocol/stream.ts';
import { CENTRED_HEAD, type HeadPose, type Signals } from '../signals/signals.ts';
import { HEAD_NAMES } from '../signals/table.ts';

/** A camera that has sent nothing for this long has failed, whatever it says. */
const STALE_MS = 1500;
const LONGEST_GLIDE_MS = 150;
const WAKING_GAP = 0.7;
const HANDOVER_MS = 400;
const POINTER_REST_MS = 5000;
const POINTER_EASE_MS = 60;
const SWEEP_EASE_MS = 1200;
const SWEEP_PERIOD_MS = 18_000;

/** Gives the head signal for any moment: between camera frames, or from the pointer or a sweep without them. */
export class HeadFollower {
  /** Under reduced motion the head stays where the pointer left it. */
  sweeps = true;
  /** Set while the pointer is where it cannot be followed, as over a frame: it has not come to rest, so no sweep starts. */
  holdsStill = false;
  readonly #signals: Signals;
  readonly #from: HeadPose = { ...CENTRED_HEAD };
  readonly #to: HeadPose = { ...CENTRED_HEAD };
  #cameraAtMs = Number.NEGATIVE_INFINITY;
  #mayPause = false;
  #handoverEndsMs = 0;
  #frameGapMs = 33;
  #glideMs = 33;
  #pointerAtMs = Number.NEGATIVE_INFINITY;
  #sweepStartMs: number | undefined;
  #updatedAtMs: number | undefined;

  constructor(signals: Signals) {
    this.#signals = signals;
  }

  /** `mayPause` says that the next pose will come only once it differs, as it does for a picture at rest. */
  onCamera(pose: HeadPose, nowMs: number, mayPause = false): void {
    this.update(nowMs);
    const gapMs = nowMs - this.#cameraAtMs;
    if (!this.#hasCameraAt(nowMs)) this.#handoverEndsMs = nowMs + HANDOVER_MS;
    else if (!this.#mayPause) {
      // A tracker that wakes from rest doubles its rate, and the glide must shorten at once.
      const rate = gapMs < this.#frameGapMs * WAKING_GAP ? 0.6 : 0.2;
      this.#frameGapMs += rate * (Math.min(gapMs, LONGEST_GLIDE_MS) - this.#frameGapMs);
    }
    this.#glideMs = Math.max(this.#frameGapMs, this.#handoverEndsMs - nowMs, 1);
    this.#cameraAtMs = nowMs;
    Object.assign(this.#from, this.#signals.head);
    Object.assign(this.#to, pose);
    // No later pose may come to show that this one has been reached.
    if (mayPause && this.#mayPause && nowMs >= this.#handoverEndsMs) this.skipGlide();
    this.#mayPause = mayPause;
  }

  /** Goes straight to the camera's latest pose. With no frames to draw, a glide would only be a delay. */
  skipGlide(): void {
    Object.assign(this.#from, this.#to);
  }

  onCameraEnded(): void {
    this.#cameraAtMs = Number.NEGATIVE_INFINITY;
  }

  onPointer(nowMs: number): void {
    this.#pointerAtMs = nowMs;
  }

  update(nowMs: number): void {
    const signals = this.#signals;
    const elapsedMs = Math.max(0, nowMs - (this.#updatedAtMs ?? nowMs));
    this.#updatedAtMs = nowMs;
    if (this.#hasCameraAt(nowMs)) {
      signals.headSource = 'camera';
      const share = clamp((nowMs - this.#cameraAtMs) / this.#glideMs, 0, 1);
      for (const key of HEAD_NAMES)
        signals.head[key] = this.#from[key] + (this.#to[key] - this.#from[key]) * share;
      return;
    }
    if (this.holdsStill) this.#pointerAtMs = nowMs;
    const isSweeping = this.sweeps && nowMs - this.#pointerAtMs > POINTER_REST_MS;
    this.#sweepStartMs = isSweeping ? (this.#sweepStartMs ?? nowMs) : undefined;
    const angle = ((nowMs - (this.#sweepStartMs ?? nowMs)) / SWEEP_PERIOD_MS) * 2 * Math.PI;
    signals.headSource = isSweeping ? 'sweep' : 'pointer';
    Object.assign(this.#to, CENTRED_HEAD);
    this.#to.x = isSweeping ? 0.65 * Math.sin(angle) : signals.pointer.x;
    this.#to.y = isSweeping ? 0.18 * Math.sin(2 * angle) : signals.pointer.y;
    this.#to.aimX = this.#to.x;
    this.#to.aimY = this.#to.y;
    for (const key of HEAD_NAMES) {
      signals.head[key] = approach(
        signals.head[key],
        this.#to[key],
        elapsedMs,
        isSweeping ? SWEEP_EASE_MS : POINTER_EASE_MS,
      );
    }
  }

  #hasCameraAt(nowMs: number): boolean {
    return nowMs - this.#cameraAtMs <= STALE_MS + (this.#mayPause ? LONGEST_PAUSE_MS : 0);
  }
}
