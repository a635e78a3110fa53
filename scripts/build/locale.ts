import { BUILT_IN_EFFECTS } from '../../src/effects/catalog.ts';
import { effectTexts } from '../../src/ui/effect-texts.ts';
import { MESSAGES } from '../../src/ui/messages.ts';

/** `_locales/en/messages.json`: the interface's text, and that of the built-in effects' descriptions. */
export function englishMessages(): Record<string, { message: string }> {
  const texts = [...Object.entries(MESSAGES), ...BUILT_IN_EFFECTS.flatMap(effectTexts)];
  return Object.fromEntries(texts.map(([key, message]) => [key, { message }]));
}
