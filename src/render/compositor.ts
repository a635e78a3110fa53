import type { WebGLRenderer } from 'three';
import { newCanvas, penOf } from '../platform/elements.ts';
import { LayerMixer } from './layer-mixer.ts';
import type { Box, Magnifier, Scene, Sheet, Surface } from './scene.ts';

/** A canvas for the browser to lay over the page. */
export interface Plane extends Sheet {
  pageBlurPx: number;
  opacity: number;
  isBlank: boolean;
  /** Without one it covers the screen. */
  box?: Box;
}

export interface Layer {
  scene: Pick<Scene, 'surface' | 'drawsOver'>;
  opacity: number;
  draw(): void;
}

const PLAIN: Surface = { blend: 'normal', pageBlurPx: 0 };

function surfaceOf(layer: Layer | undefined): Readonly<Surface> {
  return layer?.scene.surface ?? PLAIN;
}

/**
 * Draws layers, bottom first, with one WebGL context. A canvas has one blend mode, so where that changes
 * the picture so far is moved to a 2D canvas, and the WebGL canvas starts afresh above it.
 */
export class Compositor {
  /** As of the last draw, bottom first. */
  planes: Plane[] = [];
  magnifier: (Magnifier & { opacity: number }) | undefined;
  darkness = 0;
  /** Runs on each finished picture of the WebGL canvas, with the number of pictures under it. */
  finish: ((index: number) => void) | undefined;

  readonly #renderer: WebGLRenderer;
  readonly #mixer: LayerMixer;
  readonly #copies: CanvasRenderingContext2D[] = [];
  #layers: readonly Layer[] = [];
  #hasPatches = false;
  #isClear = false;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
    this.#mixer = new LayerMixer(renderer);
  }

  draw(layers: readonly Layer[]): void {
    this.planes = [];
    this.magnifier = undefined;
    this.darkness = 0;
    this.#hasPatches = false;
    let start = 0;
    let index = 0;
    do {
      let end = start + 1;
      while (end < layers.length && this.#joins(layers[end], layers[start])) end++;
      const isTop = end >= layers.length;
      this.#drawPlane(isTop && start === 0 ? layers : layers.slice(start, end), index++, isTop);
      start = end;
    } while (start < layers.length);
    this.#layers = layers;
    if (this.#hasPatches) this.#layPatches();
    if (this.#copies.length >= index) this.#copies.length = index - 1;
  }

  /** For when only patches have been painted since the last draw. */
  renewPatches(): void {
    this.planes = this.planes.filter(({ box }) => !box);
    this.#layPatches();
  }

  release(): void {
    this.#mixer.release();
  }

  #layPatches(): void {
    for (const layer of this.#layers)
      for (const { canvas, box, blend, opacity, isBlank } of surfaceOf(layer).patches ?? [])
        this.planes.push({
          canvas,
          blend,
          clip: 'none',
          opacity: opacity * layer.opacity,
          pageBlurPx: 0,
          isBlank,
          box,
        });
  }

  #joins(layer: Layer | undefined, first: Layer | undefined): boolean {
    return surfaceOf(layer).blend === surfaceOf(first).blend && !surfaceOf(layer).sheets;
  }

  #drawPlane(layers: readonly Layer[], index: number, isTop: boolean): void {
    // The canvas has no depth buffer: solid scenes are drawn to a target, which has one.
    if (!this.#isClear) this.#renderer.clearColor();
    let drawn = 0;
    let pageBlurPx = 0;
    for (const layer of layers) {
      const { opacity, scene } = layer;
      const isApart = drawn > 0 && (opacity < 1 || !scene.drawsOver);
      if (isApart) this.#mixer.setAside();
      layer.draw();
      const surface = surfaceOf(layer);
      if (opacity < 1 && !surface.isBlank) this.#mixer.fade(opacity);
      if (isApart) this.#mixer.slideUnder();
      if (!surface.isBlank) drawn++;
      pageBlurPx = Math.max(pageBlurPx, surface.pageBlurPx * opacity);
      this.darkness = Math.max(this.darkness, (surface.darkness ?? 0) * opacity);
      if (surface.magnifier) this.magnifier = { ...surface.magnifier, opacity };
      if (surface.patches) this.#hasPatches = true;
      if (!surface.sheets) continue;
      for (const sheet of surface.sheets)
        this.planes.push({ ...sheet, opacity, pageBlurPx: 0, isBlank: false });
    }
    this.#isClear = drawn === 0;
    if (drawn > 0) this.finish?.(index);
    const canvas = isTop ? this.#renderer.domElement : this.#copy(index, drawn > 0);
    const { blend } = surfaceOf(layers[0]);
    this.planes.push({ canvas, blend, clip: 'none', opacity: 1, pageBlurPx, isBlank: drawn === 0 });
  }

  #copy(index: number, hasPicture: boolean): HTMLCanvasElement {
    const source = this.#renderer.domElement;
    this.#copies[index] ??= penOf(newCanvas());
    const pen = this.#copies[index];
    if (!hasPicture) return pen.canvas;
    const { width, height } = source;
    if (pen.canvas.width !== width || pen.canvas.height !== height)
      Object.assign(pen.canvas, { width, height });
    pen.globalCompositeOperation = 'copy';
    pen.drawImage(source, 0, 0);
    return pen.canvas;
  }
}
