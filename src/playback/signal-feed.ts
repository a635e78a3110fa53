import { fromBase64 } from '../platform/base64.ts';
import { POINTER_EVENTS } from '../platform/elements.ts';
import { LONGEST_PAUSE_MS, type StreamMessage } from '../protocol/stream.ts';
import { StreamPort } from '../protocol/stream-port.ts';
import type { GestureReading } from '../signals/gestures.ts';
import { restingSignals, type Sound, type SoundFeatures, silence } from '../signals/signals.ts';
import { HeadFollower } from './head-follower.ts';

const SOUND_STALE_MS = 1000;

/** Keeps a `Signals` record current, from the capture page and from the pointer. */
export class SignalFeed {
  readonly signals = restingSignals();
  readonly head = new HeadFollower(this.signals);
  readonly port: StreamPort;
  /** Runs whenever something has arrived. */
  onInput: (() => void) | undefined;
  /** Runs on each camera frame. Only the tab in which gestures act is told of them. */
  onGestures: ((reading: GestureReading | undefined) => void) | undefined;
  /** While this is set, the capture page's sound is passed over. */
  hearsPage = false;
  #soundStaleAtMs: number | undefined;
  /** The latest rows from the capture page, until something reads them. Most effects never do. */
  #encodedRows: string | undefined;

  constructor(onCaptureLost: () => void) {
    const { rows, ...values } = this.signals.sound;
    const decoded = (): Uint8Array => {
      if (this.#encodedRows) fromBase64(this.#encodedRows, rows);
      this.#encodedRows = undefined;
      return rows;
    };
    this.signals.sound = Object.defineProperty(values, 'rows', { get: decoded, enumerable: true }) as Sound;
    this.port = new StreamPort(
      (message) => this.#take(message),
      () => {
        this.head.onCameraEnded();
        if (!this.hearsPage) this.#hush();
        onCaptureLost();
      },
    );
  }

  get hasSound(): boolean {
    return this.#soundStaleAtMs !== undefined;
  }

  /** `across` and `down` are 0 to 1 from the screen's top left. */
  movePointer(across: number, down: number, isPressed: boolean): void {
    Object.assign(this.signals.pointer, { x: across * 2 - 1, y: 1 - down * 2, down: isPressed });
    this.head.onPointer(performance.now());
    this.onInput?.();
  }

  /** Follows the pointer across one element of the extension's own pages. */
  followPointer(screen: HTMLElement, signal: AbortSignal): void {
    const onPointer = ({ clientX, clientY, buttons }: PointerEvent): void => {
      const { x, y, width, height } = screen.getBoundingClientRect();
      this.movePointer((clientX - x) / width, (clientY - y) / height, buttons > 0);
    };
    for (const type of POINTER_EVENTS) screen.addEventListener(type, onPointer, { passive: true, signal });
  }

  /** Takes the sound that the tab has analysed itself. */
  hear(features: Readonly<SoundFeatures>, average: number, rows: Uint8Array): void {
    Object.assign(this.signals.sound, features, { average }).rows.set(rows);
    this.#soundStaleAtMs = performance.now() + SOUND_STALE_MS;
    this.onInput?.();
  }

  update(nowMs: number): void {
    this.head.update(nowMs);
    if (nowMs > (this.#soundStaleAtMs ?? nowMs)) this.#hush();
  }

  #take(message: StreamMessage): void {
    const { sound } = this.signals;
    const isSound = message.type === 'sound' || (message.type === 'ended' && message.input === 'sound');
    if (isSound && this.hearsPage) return;
    if (message.type === 'head') {
      this.head.onCamera(message.pose, performance.now(), message.mayPause);
      this.onGestures?.(message.gestures);
    }
    if (message.type === 'ended' && message.input === 'head') this.head.onCameraEnded();
    if (message.type === 'ended' && message.input === 'sound') this.#hush();
    if (message.type === 'sound') {
      Object.assign(sound, message.features);
      sound.average = message.average;
      this.#encodedRows = message.rows;
      this.#soundStaleAtMs = performance.now() + SOUND_STALE_MS + (message.mayPause ? LONGEST_PAUSE_MS : 0);
    }
    this.onInput?.();
  }

  #hush(): void {
    const { rows, ...values } = silence();
    Object.assign(this.signals.sound, values).rows.set(rows);
    this.#soundStaleAtMs = undefined;
  }
}
