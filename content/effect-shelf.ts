import type { LayerBrief } from '../src/protocol/brief.ts';
import type { Effect, OnProgress } from '../src/render/scene.ts';

const RETRY_MS = 400;

type Wanted = Pick<LayerBrief, 'id' | 'revision'>;
type Load = (id: string, onProgress: OnProgress) => Promise<Effect | undefined>;

const keyOf = ({ id, revision }: Wanted): string => `${id} ${revision}`;

/** Holds the layers' effects, with their art, so that a tab that comes back into view need not load them again. */
export class EffectShelf {
  readonly #load: Load;
  readonly #effects = new Map<string, Promise<Effect>>();

  /** `load` gives nothing where the background had other settings, or no answer. */
  constructor(load: Load) {
    this.#load = load;
  }

  get(layer: Wanted, onProgress: OnProgress): Promise<Effect> {
    const effect = this.#effects.get(keyOf(layer)) ?? this.#fetch(layer, onProgress);
    this.#effects.set(keyOf(layer), effect);
    return effect;
  }

  keepOnly(layers: readonly Wanted[]): void {
    for (const key of this.#effects.keys())
      if (!layers.some((layer) => keyOf(layer) === key)) this.#effects.delete(key);
  }

  async #fetch(layer: Wanted, onProgress: OnProgress): Promise<Effect> {
    do {
      const effect = await this.#load(layer.id, onProgress);
      if (effect) return effect;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    } while (this.#effects.has(keyOf(layer)));
    throw new Error(`${layer.id} is no longer wanted.`);
  }
}
