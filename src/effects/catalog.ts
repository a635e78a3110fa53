import type { EffectDescription } from '../render/description.ts';
import { headlight } from './headlight/description.ts';
import { talkingStars } from './talking-stars/description.ts';

/** The built-in effects, in gallery order. Each has its scene in `<id>/scene.ts`. */
export const BUILT_IN_EFFECTS: readonly EffectDescription[] = [headlight, talkingStars];

export const DEFAULT_EFFECT: EffectDescription = headlight;

export function builtInEffect(id: string): EffectDescription | undefined {
  return BUILT_IN_EFFECTS.find((effect) => effect.id === id);
}
