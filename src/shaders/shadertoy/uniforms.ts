import type { Frame } from '../../render/scene.ts';
import type { Workshop } from '../runner.ts';

const SAMPLE_RATE_HZ = 44100;
const ASSUMED_FPS = 60;

/** Shadertoy's uniforms that are the same for every pass. */
export class StandardUniforms {
  readonly feeds;
  readonly #workshop: Workshop;
  #wasDown = false;

  constructor(workshop: Workshop) {
    const time = new Float32Array(4);
    this.#workshop = workshop;
    this.feeds = {
      iTime: time,
      iGlobalTime: time,
      iChannelTime: time,
      iTimeDelta: new Float32Array(1),
      iFrameRate: Float32Array.of(ASSUMED_FPS),
      iFrame: new Float32Array(1),
      iMouse: new Float32Array(4),
      iDate: workshop.common.date,
      iSampleRate: Float32Array.of(SAMPLE_RATE_HZ),
    };
  }

  update(frame: Readonly<Frame>): void {
    const { feeds } = this;
    const { common } = this.#workshop;
    feeds.iTime.fill(common.seconds);
    feeds.iFrame[0] = common.frameIndex;
    // Shaders divide by it, and one infinity stays in a feedback buffer for good.
    feeds.iTimeDelta[0] = Math.max(frame.delta, 1e-6);
    if (frame.elapsed > 0) feeds.iFrameRate[0] = 1 / frame.elapsed;
    this.#updateMouse(frame);
  }

  /** xy is the place, zw that of the last press; z is positive while it lasts, and w for its first frame. */
  #updateMouse({ signals }: Readonly<Frame>): void {
    const { common, controls } = this.#workshop;
    const mouse = this.feeds.iMouse;
    const isHead = controls.mouse !== 'pointer';
    const place = isHead ? signals.head : signals.pointer;
    const isDown = isHead || signals.pointer.down;
    const isNewPress = !isHead && isDown && !this.#wasDown;
    const x = ((place.x + 1) / 2) * common.width;
    const y = ((place.y + 1) / 2) * common.height;
    // Many shaders move only during a drag, so the head is a drag that began at the centre.
    const pressX = isHead ? common.width / 2 : isNewPress ? Math.max(1, x) : Math.abs(mouse[2] ?? 0);
    const pressY = isHead ? common.height / 2 : isNewPress ? Math.max(1, y) : Math.abs(mouse[3] ?? 0);
    mouse[0] = x;
    mouse[1] = y;
    mouse[2] = isDown ? pressX : -pressX;
    mouse[3] = isNewPress ? pressY : -pressY;
    this.#wasDown = !isHead && isDown;
  }
}
