import { MathUtils, WebGLRenderer } from 'three';
import type { Signals } from '../signals/signals.ts';
import { AudioTextures } from './audio-textures.ts';
import { CrossFade } from './cross-fade.ts';
import type { EffectDescription } from './description.ts';
import { type LiveScene, type SceneStart, startScene, type Tuning } from './live-scene.ts';
import type { Frame, PageView, Surface } from './scene.ts';
import { sharedUniforms } from './uniforms.ts';

const FADE_SECONDS = 0.6;
const REDUCED_MOTION_SPEED = 0.15;
/** A stall must not throw an animation forward. */
const LONGEST_STEP_SECONDS = 0.25;
const PLAIN_SURFACE: Surface = { blend: 'normal', pageBlurPx: 0 };

export type Viewport = Pick<Frame, 'width' | 'height' | 'pixelRatio' | 'detail'>;

/** Draws one effect at a time on a canvas, fading from one to the next. It has no clock of its own. */
export class Player {
  readonly renderer: WebGLRenderer;
  /** How the canvas should meet the page, as of the last draw. */
  readonly surface: Surface = { ...PLAIN_SURFACE };
  reducedMotion = false;
  /** A factor on the animation clock. */
  speed = 1;

  readonly #audio = new AudioTextures();
  readonly #shared = sharedUniforms(this.#audio);
  readonly #crossFade: CrossFade;
  readonly #frame: Frame;
  #current: LiveScene | undefined;
  #outgoing: LiveScene | undefined;
  #fadeProgress = 1;
  #latestStart: SceneStart | undefined;

  /** `signals` and `page` are read at each draw. Throws where there is no WebGL 2. */
  constructor(canvas: HTMLCanvasElement, signals: Signals, page: PageView) {
    // Asking first keeps three from logging its own error to the page's console.
    const context = canvas.getContext('webgl2', {
      antialias: false,
      depth: false,
      powerPreference: 'low-power',
    });
    if (!context) throw new Error('WebGL 2 is not available.');
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.autoClear = false;
    this.renderer.setClearColor(0x000000, 0);
    this.renderer.initTexture(this.#audio.rows);
    this.renderer.initTexture(this.#audio.average);
    this.#crossFade = new CrossFade(this.renderer);
    const viewport = { width: 1, height: 1, pixelRatio: 1, detail: 1 };
    this.#frame = { ...viewport, time: 0, delta: 0, elapsed: 0, reducedMotion: false, signals, page };
  }

  get showing(): EffectDescription | undefined {
    return this.#current?.description;
  }

  get isFading(): boolean {
    return this.#fadeProgress < 1;
  }

  /** True while the picture changes although the signals do not. */
  get isBusy(): boolean {
    return this.isFading || (this.#current?.scene.isBusy?.() ?? false);
  }

  resize(viewport: Viewport): void {
    const { width, height, pixelRatio } = this.#frame;
    Object.assign(this.#frame, viewport);
    if (viewport.width === width && viewport.height === height && viewport.pixelRatio === pixelRatio) return;
    this.renderer.setDrawingBufferSize(viewport.width, viewport.height, viewport.pixelRatio);
  }

  /** Compiles the effect while the last one plays on, then fades to it. A later call overtakes this one. */
  async show(start: SceneStart, transition: 'fade' | 'cut' = 'fade'): Promise<void> {
    this.#latestStart = start;
    const next = await startScene(this.renderer, this.#shared.uniforms, start);
    if (this.#latestStart !== start) return next.dispose();
    this.#endFade();
    this.#outgoing = this.#current;
    this.#current = next;
    if (transition === 'fade' && this.#outgoing) this.#fadeProgress = 0;
    else this.#endFade();
  }

  rewind(): void {
    this.#current?.scene.rewind?.();
  }

  tune(tuning: Tuning): void {
    this.#current?.tune(tuning);
  }

  draw(elapsedSeconds: number): void {
    const frame = this.#frame;
    frame.elapsed = Math.min(elapsedSeconds, LONGEST_STEP_SECONDS);
    frame.delta = frame.elapsed * this.speed * (this.reducedMotion ? REDUCED_MOTION_SPEED : 1);
    frame.time += frame.delta;
    frame.reducedMotion = this.reducedMotion;
    this.#audio.update(frame.signals.sound);
    this.#shared.update(frame);

    this.#fadeProgress += frame.elapsed / FADE_SECONDS;
    if (this.#outgoing && this.#fadeProgress >= 1) this.#endFade();
    if (this.#outgoing) this.#drawFade(this.#outgoing);
    else Object.assign(this.surface, this.#drawScene(this.#current));
  }

  /** Draws, and returns the milliseconds that the GPU took. It blocks, so it is only for suspects. */
  drawTimed(elapsedSeconds: number): number {
    const gl = this.renderer.getContext();
    const finish = (): number => {
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      return performance.now();
    };
    const startMs = finish();
    this.draw(elapsedSeconds);
    return finish() - startMs;
  }

  /** Frees the scenes and rewinds the clock; the renderer stays. */
  clear(): void {
    this.#latestStart = undefined;
    this.#endFade();
    this.#current?.dispose();
    this.#current = undefined;
    this.#frame.time = 0;
  }

  dispose(): void {
    this.clear();
    this.#audio.dispose();
    this.renderer.dispose();
    // Browsers allow few contexts, and would hold this one until it is collected.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  #drawScene(live: LiveScene | undefined): Surface {
    // The canvas has no depth buffer: solid scenes are drawn to a target, which has one.
    this.renderer.clearColor();
    live?.follow(this.#frame.signals);
    live?.scene.draw(this.#frame);
    return live?.scene.surface ?? PLAIN_SURFACE;
  }

  #drawFade(outgoing: LiveScene): void {
    const share = MathUtils.smoothstep(this.#fadeProgress, 0, 1);
    const from = outgoing.scene.surface ?? PLAIN_SURFACE;
    const to = this.#current?.scene.surface ?? PLAIN_SURFACE;
    // A canvas has one blend mode, so two different ones meet at a clear canvas half way.
    const viaClear = from.blend !== to.blend;
    const firstHalf = share < 0.5;
    this.#drawScene(viaClear && !firstHalf ? undefined : outgoing);
    this.#crossFade.capture();
    this.#drawScene(viaClear && firstHalf ? undefined : this.#current);
    this.#crossFade.mix(1 - (viaClear ? (share * 2) % 1 : share));
    this.surface.blend = firstHalf ? from.blend : to.blend;
    this.surface.pageBlurPx = MathUtils.lerp(from.pageBlurPx, to.pageBlurPx, share);
  }

  #endFade(): void {
    this.#outgoing?.dispose();
    this.#outgoing = undefined;
    this.#crossFade.release();
    this.#fadeProgress = 1;
  }
}
