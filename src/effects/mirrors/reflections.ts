import { type Camera, type InstancedMesh, type Texture, type WebGLRenderer, WebGLRenderTarget } from 'three';
import { clamp } from '../../maths/smoothing.ts';
import { drawInto } from '../../render/inset.ts';
import type { Disposable } from '../../render/scene.ts';

/** As in atlas.glsl. */
const TILES = { across: 3, up: 4 };
const MIRRORS = TILES.across * TILES.up;
const TILE_STEP_PX = 16;

/**
 * What each mirror shows, a tile for each. A tile moves with its mirror, and what is in it changes slowly, so the
 * lower and the upper half of them take turns to be redrawn.
 */
export class Reflections implements Disposable {
  readonly uniforms = { uTilePx: { value: 0 }, uFirstMirror: { value: 0 } };
  readonly #atlas = new WebGLRenderTarget();

  get texture(): Texture {
    return this.#atlas.texture;
  }

  /** `images` is the sculpture, drawn with reflection.vert.glsl. `mirrorPx` is a mirror's width on the canvas. */
  draw(renderer: WebGLRenderer, images: InstancedMesh, camera: Camera, mirrorPx: number): void {
    const { uTilePx, uFirstMirror } = this.uniforms;
    const atlas = this.#atlas;
    const tilePx = clamp(Math.ceil(mirrorPx / TILE_STEP_PX), 2, 32) * TILE_STEP_PX;
    const isNew = tilePx !== uTilePx.value;
    uTilePx.value = tilePx;
    uFirstMirror.value = isNew || uFirstMirror.value > 0 ? 0 : MIRRORS / 2;
    images.count = isNew ? MIRRORS : MIRRORS / 2;
    atlas.setSize(tilePx * TILES.across, tilePx * TILES.up);
    const rowsPx = (mirrors: number): number => (mirrors / TILES.across) * tilePx;
    atlas.scissor.set(0, rowsPx(uFirstMirror.value), atlas.width, rowsPx(images.count));
    atlas.scissorTest = true;
    drawInto(renderer, atlas, images, camera);
  }

  dispose(): void {
    this.#atlas.dispose();
  }
}
