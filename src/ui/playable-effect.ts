import { describeImported } from '../effects/imported-description.ts';
import { readShippedArt, shippedFiles } from '../effects/shipped-art.ts';
import type { Effect, SceneFactory } from '../render/scene.ts';
import { type ArtFile, artOf, library } from '../settings/library.ts';
import type { ShaderDocument } from '../shaders/document.ts';
import { shaderScene } from '../shaders/scene.ts';
import type { GalleryEntry } from './gallery-entries.ts';

export async function readArt(effect: string): Promise<ArtFile[]> {
  return (await library()).getAll('art', artOf(effect));
}

/** An effect that can be played: a built-in one, or the given version of an imported one. */
export async function effectOf(
  entry: GalleryEntry,
  document: ShaderDocument | undefined,
  files: readonly ArtFile[],
): Promise<Effect> {
  const art: Record<string, Uint8Array<ArrayBuffer> | undefined> = Object.fromEntries(
    files.map(({ slot, bytes }) => [slot, bytes]),
  );
  if (document)
    return { description: describeImported(entry.id, document), createScene: shaderScene(document), art };
  const { createScene }: { createScene: SceneFactory } = await import(`../effects/${entry.id}/scene.ts`);
  const description = entry.describe();
  for (const slot of shippedFiles(description).keys()) art[slot] ??= await readShippedArt(description, slot);
  return { description, createScene, art };
}
