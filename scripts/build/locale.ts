import { BUILT_IN_EFFECTS } from '../../src/effects/catalog.ts';
import { ART_MESSAGES } from '../../src/render/art-messages.ts';
import { SHADER_MESSAGES } from '../../src/shaders/messages.ts';
import { effectTexts } from '../../src/ui/effect-texts.ts';
import { MESSAGES } from '../../src/ui/messages.ts';

/** Every table of messages, and the texts of the built-in effects' descriptions. */
export function englishTexts(): Array<[key: string, english: string]> {
  return [
    ...[MESSAGES, SHADER_MESSAGES, ART_MESSAGES].flatMap((table) => Object.entries<string>(table)),
    ...BUILT_IN_EFFECTS.flatMap(effectTexts),
  ];
}

/** `_locales/en/messages.json`. */
export function englishMessages(): Record<string, { message: string }> {
  const texts = englishTexts();
  return Object.fromEntries(texts.map(([key, message]) => [key, { message }]));
}
