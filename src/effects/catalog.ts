import type { EffectDescription } from '../render/description.ts';
import { ambient } from './ambient/description.ts';
import { blob } from './blob/description.ts';
import { companion } from './companion/description.ts';
import { facets } from './facets/description.ts';
import { galaxy } from './galaxy/description.ts';
import { halftone } from './halftone/description.ts';
import { headlight } from './headlight/description.ts';
import { lens } from './lens/description.ts';
import { lightPaths } from './light-paths/description.ts';
import { marks } from './marks/description.ts';
import { mirrors } from './mirrors/description.ts';
import { portal } from './portal/description.ts';
import { relight } from './relight/description.ts';
import { ribbon } from './ribbon/description.ts';
import { talkingStars } from './talking-stars/description.ts';
import { veil } from './veil/description.ts';

/** The built-in effects, in gallery order. Each has its scene in `<id>/scene.ts`. */
export const BUILT_IN_EFFECTS: readonly EffectDescription[] = [
  headlight,
  talkingStars,
  galaxy,
  ribbon,
  lightPaths,
  facets,
  halftone,
  portal,
  mirrors,
  blob,
  relight,
  companion,
  veil,
  ambient,
  lens,
  marks,
];

export const DEFAULT_EFFECT: EffectDescription = headlight;

export function builtInEffect(id: string): EffectDescription | undefined {
  return BUILT_IN_EFFECTS.find((effect) => effect.id === id);
}
