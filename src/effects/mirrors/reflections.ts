import { type Camera, type InstancedMesh, type Texture, type WebGLRenderer, WebGLRenderTarget } from 'three';
import { clamp } from '../../maths/smoothing.ts';
import { drawInto } from '../../render/inset.ts';
import type { Disposable } from '../../render/scene.ts';

/** As in atlas.glsl. */
const TILES = { across: 3, up: 4 };
const TILE_STEP_PX = 16;

/**
 * What each mirror shows, a tile for each. A tile moves with its mirror, and what is in it changes slowly, so each
 * picture of them serves for two frames.
 */
export class Reflections implements Disposable {
  readonly uTilePx = { value: 0 };
  readonly #atlas = new WebGLRenderTarget();
  #isFresh = false;

  get texture(): Texture {
    return this.#atlas.texture;
  }

  /** `images` is the sculpture, drawn with reflection.vert.glsl. `mirrorPx` is a mirror's width on the canvas. */
  draw(renderer: WebGLRenderer, images: InstancedMesh, camera: Camera, mirrorPx: number): void {
    const tilePx = clamp(Math.ceil(mirrorPx / TILE_STEP_PX), 2, 32) * TILE_STEP_PX;
    this.#isFresh = !this.#isFresh || tilePx !== this.uTilePx.value;
    if (!this.#isFresh) return;
    this.uTilePx.value = tilePx;
    this.#atlas.setSize(tilePx * TILES.across, tilePx * TILES.up);
    drawInto(renderer, this.#atlas, images, camera);
  }

  dispose(): void {
    this.#atlas.dispose();
  }
}
