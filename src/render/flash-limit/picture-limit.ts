import type { WebGLRenderer } from 'three';
import type { Disposable } from '../scene.ts';
import { canvasLimiter } from './canvas-limiter.ts';

/** Each layer keeps to the flash limit by itself, but their flashes could interleave, so their sum is watched too. */
export class PictureLimit {
  readonly #renderer: WebGLRenderer;
  readonly #kept: Disposable[] = [];
  readonly #limiters = new Map<number, ReturnType<typeof canvasLimiter>>();

  constructor(renderer: WebGLRenderer, signal: AbortSignal) {
    this.#renderer = renderer;
    signal.addEventListener('abort', () => this.release());
  }

  /** `plane` tells apart the canvases of layers with different blend modes. */
  apply(plane: number, elapsedSeconds: number): void {
    const keep = <Resource extends Disposable>(resource: Resource): Resource => {
      this.#kept.push(resource);
      return resource;
    };
    if (!this.#limiters.has(plane)) this.#limiters.set(plane, canvasLimiter(this.#renderer, keep));
    this.#limiters.get(plane)?.(elapsedSeconds);
  }

  release(): void {
    for (const resource of this.#kept.splice(0)) resource.dispose();
    this.#limiters.clear();
  }
}
