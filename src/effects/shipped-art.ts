// The pictures that an effect shows until the user gives it their own. They ship as files, because store reviewers
// take Base64 in a script for concealed code.
import type { EffectDescription } from '../render/description.ts';

/** In the extension, `<folder>/<effect>/<file>`. In the source, `src/effects/<effect>/<folder>/<file>`. */
export const SHIPPED_ART_FOLDER = 'art';

type Described = Pick<EffectDescription, 'id' | 'art'>;

/** Each slot that has a shipped file, with that file's name. */
export function shippedFiles(effect: Described | undefined): Map<string, string> {
  return new Map(
    Object.entries(effect?.art ?? {}).flatMap(([slot, { shipped }]) => (shipped ? [[slot, shipped]] : [])),
  );
}

/** Only the extension's own pages and its background can read these. */
export async function readShippedArt(
  effect: Described | undefined,
  slot: string,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const file = shippedFiles(effect).get(slot);
  if (!effect || !file) return undefined;
  const response = await fetch(`/${SHIPPED_ART_FOLDER}/${effect.id}/${file}`);
  return new Uint8Array(await response.arrayBuffer());
}
