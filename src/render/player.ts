import { type IUniform, WebGLRenderer } from 'three';
import { clamp } from '../maths/smoothing.ts';
import type { Signals } from '../signals/signals.ts';
import { AudioTextures } from './audio-textures.ts';
import { Compositor, type Layer, type Plane } from './compositor.ts';
import type { EffectDescription } from './description.ts';
import { Fades, opacityAt } from './fades.ts';
import { type LiveScene, type SceneStart, startScene, type Tuning } from './live-scene.ts';
import type { Box } from './placement.ts';
import type { Frame, PageView } from './scene.ts';
import { sharedUniforms } from './uniforms.ts';

const REDUCED_MOTION_SPEED = 0.15;
/** A stall must not throw an animation forward. */
const LONGEST_STEP_SECONDS = 0.25;
/** A picture at rest is looked at every second, so a longer gap is a stall too. */
const MOST_PEEK_STEPS = 5;

export type Viewport = Pick<Frame, 'width' | 'height' | 'pixelRatio' | 'detail'>;

/** Draws a stack of scenes on a canvas, fading them in and out. It has no clock of its own. */
export class Player {
  readonly renderer: WebGLRenderer;
  readonly compositor: Compositor;
  reducedMotion = false;
  /** A factor on the animation clock. */
  speed = 1;
  /** Off for a caller that reads the canvas, which holds a picture only until the browser has shown it. */
  skipsRepeats = false;
  /** Whether the last draw had nothing new to show. */
  hasRepeated = false;
  /** Where it is set, a scene that throws is dropped and the others go on. */
  onFault: ((live: LiveScene, error: unknown) => void) | undefined;
  /** Where it is set, each scene is drawn through it. */
  watch: ((live: LiveScene, draw: () => void) => void) | undefined;

  readonly #audio = new AudioTextures();
  readonly #shared: Record<string, IUniform>;
  readonly #frame: Frame;
  readonly #fades = new Fades<LiveScene>((live) => {
    live.dispose();
    this.compositor.release();
  });
  /** The scenes that have thrown in this draw. */
  readonly #failures: Array<{ live: LiveScene; error: unknown }> = [];
  #isStale = true;
  #drawing: LiveScene | undefined;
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
    this.compositor = new Compositor(this.renderer);
    const viewport = { width: 1, height: 1, pixelRatio: 1, detail: 1 };
    const onPlaced = (box: Readonly<Box>): void => {
      if (this.#drawing) this.#drawing.placed = box;
    };
    this.#frame = {
      ...viewport,
      time: 0,
      delta: 0,
      elapsed: 0,
      reducedMotion: false,
      signals,
      page,
      onPlaced,
    };
    this.#shared = sharedUniforms(this.#frame, this.#audio);
  }

  /** Bottom first, without those that are fading out. */
  get layers(): LiveScene[] {
    return this.#fades.entries.filter(({ isLeaving }) => !isLeaving).map(({ item }) => item);
  }

  /** The bottom layer's. */
  get showing(): EffectDescription | undefined {
    return this.layers[0]?.description;
  }

  /** How the WebGL canvas should meet the page, as of the last draw. */
  get surface(): Pick<Plane, 'blend' | 'pageBlurPx'> {
    return this.compositor.planes.findLast(({ box }) => !box) ?? { blend: 'normal', pageBlurPx: 0 };
  }

  get isFading(): boolean {
    return this.#fades.isFading;
  }

  /** True while the picture changes although the signals do not. */
  get isBusy(): boolean {
    return this.isFading || this.#fades.entries.some(({ item }) => item.scene.isBusy?.());
  }

  resize(viewport: Viewport): void {
    const { width, height, pixelRatio } = this.#frame;
    this.#frame.detail = viewport.detail;
    if (viewport.width === width && viewport.height === height && viewport.pixelRatio === pixelRatio) return;
    Object.assign(this.#frame, viewport);
    this.#isStale = true;
    this.renderer.setDrawingBufferSize(viewport.width, viewport.height, viewport.pixelRatio);
  }

  /** Compiles an effect while the others play on. The caller arranges the result, or disposes of it. */
  start(start: SceneStart): Promise<LiveScene> {
    return startScene(this.renderer, this.#shared, start);
  }

  /** Makes these the layers, bottom first. Any others are freed once they have faded. */
  arrange(layers: readonly LiveScene[], transition: 'fade' | 'cut' = 'fade'): void {
    this.#fades.set(layers, transition);
  }

  /** Frees a layer at once. */
  drop(live: LiveScene): void {
    this.#fades.drop(live);
  }

  /** Starts an effect and makes it the only layer. A later call overtakes this one. */
  async show(start: SceneStart, transition: 'fade' | 'cut' = 'fade'): Promise<void> {
    this.#latestStart = start;
    const next = await this.start(start);
    if (this.#latestStart === start) this.arrange([next], transition);
    else next.dispose();
  }

  /** Something has changed that no scene can know of, so the next draw is no repeat. */
  invalidate(): void {
    this.#isStale = true;
  }

  rewind(): void {
    for (const { scene } of this.layers) scene.rewind?.();
  }

  /** Tunes the bottom layer. */
  tune(tuning: Tuning): void {
    this.layers[0]?.tune(tuning);
  }

  /** Moves the scenes on without drawing, and says whether a draw would now show anything new. */
  peek(elapsedSeconds: number): boolean {
    const steps = clamp(Math.ceil(elapsedSeconds / LONGEST_STEP_SECONDS), 1, MOST_PEEK_STEPS);
    try {
      for (let step = 0; step < steps; step++) {
        this.#step(elapsedSeconds / steps);
        for (const live of this.layers) if (this.#update(live) === 'changed') this.#isStale = true;
      }
    } catch {
      // The draw meets the same fault, and reports it.
      this.#isStale = true;
    }
    return this.#isStale;
  }

  /** `isForced` draws a repeat too. */
  draw(elapsedSeconds: number, isForced = false): void {
    this.#step(elapsedSeconds);
    const { isFading } = this;
    this.hasRepeated = this.skipsRepeats && !this.#isStale && !isFading;
    if (isFading) this.#fades.advance(this.#frame.elapsed);
    this.#isStale = false;
    const layers: Layer[] = [];
    for (const { item: live, progress } of this.#fades.entries) {
      try {
        if (this.#update(live) === 'changed') this.hasRepeated = false;
      } catch (error) {
        this.#fail(live, error);
      }
      const opacity = live.opacity * opacityAt(progress);
      layers.push({ scene: live.scene, opacity, draw: (): void => this.#drawLayer(live) });
    }
    if (this.hasRepeated && !isForced) return;
    this.compositor.draw(layers);
    if (this.#failures.length === 0) return;
    for (const { live, error } of this.#failures.splice(0)) {
      this.drop(live);
      this.onFault?.(live, error);
    }
  }

  /** Paints the patches of one of the layers, and leaves the rest of the picture and the animation clock as they are. */
  drawPatches(live: LiveScene, elapsedSeconds: number): void {
    this.#step(0);
    this.#frame.elapsed = Math.min(elapsedSeconds, LONGEST_STEP_SECONDS);
    try {
      this.#update(live);
      this.#drawScene(live);
    } catch (error) {
      this.#fail(live, error);
    }
    this.compositor.renewPatches();
  }

  /** Draws one scene by itself, with the clock standing still. It need not be among the layers. */
  drawAlone(live: LiveScene): void {
    this.#step(0);
    this.#update(live);
    this.compositor.draw([{ scene: live.scene, opacity: 1, draw: (): void => this.#drawScene(live) }]);
  }

  /** The milliseconds that the GPU takes over some drawing. It blocks, so it is only for suspects. */
  time(draw: () => void): number {
    const gl = this.renderer.getContext();
    const finish = (): number => {
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      return performance.now();
    };
    const startMs = finish();
    draw();
    return finish() - startMs;
  }

  drawTimed(elapsedSeconds: number): number {
    return this.time(() => this.draw(elapsedSeconds));
  }

  /** Frees the scenes and rewinds the clock; the renderer stays. */
  clear(): void {
    this.#latestStart = undefined;
    this.arrange([], 'cut');
    this.#frame.time = 0;
  }

  dispose(): void {
    this.clear();
    this.#audio.dispose();
    this.renderer.dispose();
    // Browsers allow few contexts, and would hold this one until it is collected.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  #step(elapsedSeconds: number): void {
    const frame = this.#frame;
    frame.elapsed = Math.min(elapsedSeconds, LONGEST_STEP_SECONDS);
    frame.delta = frame.elapsed * this.speed * (this.reducedMotion ? REDUCED_MOTION_SPEED : 1);
    frame.time += frame.delta;
    frame.reducedMotion = this.reducedMotion;
    this.#audio.age();
  }

  #update(live: LiveScene): 'changed' | 'same' {
    live.follow(this.#frame.signals);
    return live.scene.update?.(this.#frame) ?? 'changed';
  }

  #drawLayer(live: LiveScene): void {
    if (this.#failures.length > 0 && this.#failures.some((failure) => failure.live === live)) return;
    try {
      if (this.watch) this.watch(live, () => this.#drawScene(live));
      else this.#drawScene(live);
    } catch (error) {
      this.#fail(live, error);
    }
  }

  #fail(live: LiveScene, error: unknown): void {
    if (!this.onFault) throw error;
    // It may have been stopped with a target of its own still set.
    this.renderer.setRenderTarget(null);
    this.hasRepeated = false;
    this.#failures.push({ live, error });
  }

  #drawScene(live: LiveScene): void {
    this.#drawing = live;
    live.placed = undefined;
    live.scene.draw(this.#frame);
  }
}
