import type { SceneContext } from '../../render/scene.ts';
import { clamp } from '../../signals/smoothing.ts';
import { compileOwn } from '../gpu/compile.ts';
import { EXACT, type Gpu, SMOOTH } from '../gpu/gpu.ts';
import type { Feeds, Program } from '../gpu/program.ts';
import { CUBE_FACES, Texture } from '../gpu/texture.ts';
import type { StandIn } from '../schema.ts';
import fontFragment from './font.frag.glsl';
import { fontSheet } from './font.ts';
import landscapeFragment from './landscape.frag.glsl';
import { decodePicture } from './picture.ts';
import skyFragment from './sky.frag.glsl';
import surfaceFragment from './surface.frag.glsl';
import { bayerPattern, colourNoise, randomBytes } from './texels.ts';

const VOLUME_SIDE = 32;
const KEYS = 256;

export type StockName = StandIn | 'day-landscape';

/** The user's pictures and the stand-ins, each made once. Like a file, each has its top row at v = 0. */
export class Stock {
  readonly #gpu: Gpu;
  readonly #art: SceneContext['art'];
  readonly #made = new Map<string, Promise<Texture>>();

  constructor(gpu: Gpu, art: SceneContext['art']) {
    this.#gpu = gpu;
    this.#art = art;
  }

  hasPicture(slot: string | undefined): boolean {
    return slot !== undefined && this.#art[slot] !== undefined;
  }

  /** The picture in the slot if there is one, and else the stand-in. */
  texture(name: StockName, slot?: string, label = ''): Promise<Texture> {
    const bytes = slot === undefined ? undefined : this.#art[slot];
    const key = bytes ? `slot ${slot}` : name;
    const texture = this.#made.get(key) ?? (bytes ? this.#picture(bytes, label, name) : this.#standIn(name));
    this.#made.set(key, texture);
    return texture;
  }

  async #picture(bytes: Uint8Array<ArrayBuffer>, label: string, name: StockName): Promise<Texture> {
    const gpu = this.#gpu;
    const bitmap = await decodePicture(bytes, label, gpu.largestSidePx);
    const picture = gpu.now(() => new Texture(gpu, 'byte').upload(bitmap));
    bitmap.close();
    return name === 'sky' ? this.#sky(picture) : picture;
  }

  async #standIn(name: StockName): Promise<Texture> {
    const gpu = this.#gpu;
    const filled = (
      texture: Texture,
      texels: Uint8Array,
      width: number,
      height = width,
      depth = 1,
    ): Texture => gpu.now(() => texture.fill(texels, width, height, depth));
    const side = Number(name.split('-').at(-1));
    switch (name) {
      case 'noise-64':
      case 'noise-256':
      case 'noise-1024':
        return filled(new Texture(gpu, 'byte'), colourNoise(side), side);
      case 'grey-noise-64':
      case 'grey-noise-256':
        return filled(new Texture(gpu, 'grey'), randomBytes(side * side), side);
      case 'dither':
        return filled(new Texture(gpu, 'grey'), bayerPattern(), 8);
      case 'keyboard':
        return filled(new Texture(gpu, 'red'), new Uint8Array(KEYS * 3), KEYS, 3);
      case 'volume':
      case 'grey-volume': {
        const texture = new Texture(gpu, name === 'volume' ? 'byte' : 'red', 'volume');
        return filled(texture, randomBytes(VOLUME_SIDE ** 3 * 4), VOLUME_SIDE, VOLUME_SIDE, VOLUME_SIDE);
      }
      case 'sky':
        return this.#sky();
      case 'font': {
        const sheet = gpu.now(() => new Texture(gpu, 'byte').upload(fontSheet()));
        return this.#paint(fontFragment, sheet.width, sheet.height, {
          uSheet: { from: sheet, sampling: SMOOTH },
        });
      }
      case 'surface':
        return this.#paint(surfaceFragment, 512, 512);
      default: {
        const height = clamp(gpu.gl.drawingBufferHeight, 288, 1080);
        const uDay = Float32Array.of(Number(name === 'day-landscape'));
        return this.#paint(landscapeFragment, Math.round((height * 16) / 9), height, { uDay });
      }
    }
  }

  async #painter(fragment: string): Promise<[Program, Feeds]> {
    const uNoise = { from: await this.texture('grey-noise-256'), sampling: EXACT };
    return [await compileOwn(this.#gpu, fragment), { uNoise }];
  }

  async #paint(fragment: string, width: number, height: number, feeds: Feeds = {}): Promise<Texture> {
    const [program, noise] = await this.#painter(fragment);
    return this.#gpu.now(() => {
      const draw = program.connect({ ...noise, ...feeds });
      const texture = new Texture(this.#gpu, 'byte').allocate(width, height);
      draw();
      return texture;
    });
  }

  async #sky(panorama?: Texture): Promise<Texture> {
    const [program, noise] = await this.#painter(skyFragment);
    const uFace = new Float32Array(9);
    const uHasPanorama = Float32Array.of(panorama ? 1 : 0);
    const uPanorama = panorama && { from: panorama, sampling: SMOOTH };
    const side = panorama ? clamp(panorama.height, 64, 1024) : 256;
    return this.#gpu.now(() => {
      const draw = program.connect({ ...noise, uFace, uHasPanorama, uPanorama });
      const cube = new Texture(this.#gpu, 'byte', 'cube').allocate(side, side);
      CUBE_FACES.forEach((axes, face) => {
        uFace.set(axes);
        cube.aim(face);
        draw();
      });
      return cube;
    });
  }
}
