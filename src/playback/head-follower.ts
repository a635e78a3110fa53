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

/** One signal of the head, on its way from one pose to the next. */
interface Channel {
  name: keyof HeadPose;
  from: number;
  to: number;
  /** What the signal holds now. */
  shown: number;
}

/** Gives the head signal for any moment: between camera frames, or from the pointer or a sweep without them. */
export class HeadFollower {
  /** Under reduced motion the head stays where the pointer left it. */
  sweeps = true;
  /** Set while the pointer is where it cannot be followed, as over a frame: it has not come to rest, so no sweep starts. */
  holdsStill = false;
  readonly #signals: Signals;
  readonly #channels: Channel[];
  /** Those that have yet to reach the camera's pose. Most signals stand still at any moment. */
  #gliding: Channel[] = [];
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
    this.#channels = HEAD_NAMES.map((name) => {
      const shown = signals.head[name];
      return { name, from: shown, to: shown, shown };
    });
  }

  /** `mayPause` says that the next pose will come only once it differs, as it does for a picture at rest. */
  onCamera(pose: HeadPose, nowMs: number, mayPause = false): void {
    const gapMs = nowMs - this.#cameraAtMs;
    const share = this.#shareAt(nowMs);
    const isArriving = !this.#hasCameraAt(nowMs);
    if (isArriving) this.update(nowMs);
    this.#gliding = this.#channels.filter((channel) => {
      const to = pose[channel.name];
      if (to === channel.to && to === channel.from && to === channel.shown) return false;
      channel.from = isArriving ? channel.shown : channel.from + (channel.to - channel.from) * share;
      channel.to = to;
      return true;
    });
    if (isArriving) this.#handoverEndsMs = nowMs + HANDOVER_MS;
    else if (!this.#mayPause) {
      // A tracker that wakes from rest doubles its rate, and the glide must shorten at once.
      const rate = gapMs < this.#frameGapMs * WAKING_GAP ? 0.6 : 0.2;
      this.#frameGapMs += rate * (Math.min(gapMs, LONGEST_GLIDE_MS) - this.#frameGapMs);
    }
    this.#glideMs = Math.max(this.#frameGapMs, this.#handoverEndsMs - nowMs, 1);
    this.#cameraAtMs = nowMs;
    // No later pose may come to show that this one has been reached.
    if (mayPause && this.#mayPause && nowMs >= this.#handoverEndsMs) this.skipGlide();
    this.#mayPause = mayPause;
  }

  /** Goes straight to the camera's latest pose. With no frames to draw, a glide would only be a delay. */
  skipGlide(): void {
    for (const channel of this.#gliding) channel.from = channel.to;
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
      const share = this.#shareAt(nowMs);
      for (const channel of this.#gliding) {
        channel.shown = channel.from + (channel.to - channel.from) * share;
        signals.head[channel.name] = channel.shown;
      }
      return;
    }
    if (this.holdsStill) this.#pointerAtMs = nowMs;
    const isSweeping = this.sweeps && nowMs - this.#pointerAtMs > POINTER_REST_MS;
    this.#sweepStartMs = isSweeping ? (this.#sweepStartMs ?? nowMs) : undefined;
    const angle = ((nowMs - (this.#sweepStartMs ?? nowMs)) / SWEEP_PERIOD_MS) * 2 * Math.PI;
    signals.headSource = isSweeping ? 'sweep' : 'pointer';
    const x = isSweeping ? 0.65 * Math.sin(angle) : signals.pointer.x;
    const y = isSweeping ? 0.18 * Math.sin(2 * angle) : signals.pointer.y;
    const pose = { ...CENTRED_HEAD, x, y, aimX: x, aimY: y };
    const easeMs = isSweeping ? SWEEP_EASE_MS : POINTER_EASE_MS;
    for (const channel of this.#channels) {
      channel.shown = approach(channel.shown, pose[channel.name], elapsedMs, easeMs);
      signals.head[channel.name] = channel.shown;
    }
  }

  #shareAt(nowMs: number): number {
    return clamp((nowMs - this.#cameraAtMs) / this.#glideMs, 0, 1);
  }

  #hasCameraAt(nowMs: number): boolean {
    return nowMs - this.#cameraAtMs <= STALE_MS + (this.#mayPause ? LONGEST_PAUSE_MS : 0);
  }
}
