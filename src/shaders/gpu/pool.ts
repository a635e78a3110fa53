import type { WebGLRenderer } from 'three';
import type { Disposable, SceneContext } from '../../render/scene.ts';
import { linkOwn } from './compile.ts';
import { Gpu } from './gpu.ts';
import { Program } from './program.ts';
import type { Texture } from './texture.ts';

const pools = new WeakMap<WebGLRenderer, Pool>();

/**
 * Headlight's own programs and stand-ins, shared by the shader scenes of one renderer and freed with the
 * last of them. An edit then compiles only the user's code, since the scene before it is still playing.
 */
export class Pool {
  /** Owns what is shared. */
  readonly gpu: Gpu;
  readonly textures = new Map<string, Promise<Texture>>();
  readonly #programs = new Map<string, Promise<WebGLProgram>>();
  readonly #kept: Disposable[] = [];
  #scenes = 0;

  static join({ renderer, keep }: Pick<SceneContext, 'renderer' | 'keep'>): Pool {
    const known = pools.get(renderer);
    const pool = known && known.#scenes > 0 && !known.gpu.isLost ? known : new Pool(renderer);
    pools.set(renderer, pool);
    pool.#scenes++;
    keep({ dispose: () => pool.#leave() });
    return pool;
  }

  private constructor(renderer: WebGLRenderer) {
    this.gpu = new Gpu(renderer, (resource) => this.#kept.push(resource));
  }

  /** One of Headlight's fragment shaders, for `user` to draw with. */
  async program(user: Gpu, code: string): Promise<Program> {
    const linked = this.#programs.get(code) ?? linkOwn(this.gpu, code);
    this.#programs.set(code, linked);
    return new Program(user, await linked);
  }

  #leave(): void {
    if (--this.#scenes === 0) for (const resource of this.#kept.splice(0)) resource.dispose();
  }
}
