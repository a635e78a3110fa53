import { fromBase64 } from '../src/platform/base64.ts';
import { ART_PIECE_BYTES, send } from '../src/protocol/messages.ts';
import type { Effect, OnProgress } from '../src/render/scene.ts';
import { isImported } from '../src/settings/effect-ids.ts';
import type { Runtime } from './runtime.ts';

/** This many pieces are on their way at once, so that the background and the page work side by side. */
const LANES = 3;

/** Gets a file piece by piece. Undefined if it goes, or another takes its place, meanwhile: a new load follows. */
async function loadArt(
  id: string,
  slot: string,
  onProgress: OnProgress,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const first = await send({ type: 'load-art', id, slot, offset: 0 });
  if (!first) return undefined;
  const file = fromBase64(first.base64, new Uint8Array(first.fileBytes));
  let asked = ART_PIECE_BYTES;
  const lane = async (): Promise<boolean> => {
    while (asked < file.length) {
      const offset = asked;
      asked += ART_PIECE_BYTES;
      onProgress(offset / file.length);
      const piece = await send({ type: 'load-art', id, slot, offset });
      if (piece?.fileBytes !== file.length) return false;
      fromBase64(piece.base64, file.subarray(offset));
    }
    return true;
  };
  return (await Promise.all(Array.from({ length: LANES }, lane))).every(Boolean) ? file : undefined;
}

/** Gets an effect's script, shader and art from the background. Undefined where it is no longer wanted. */
export async function loadEffect(
  { makers }: Runtime,
  id: string,
  onProgress: OnProgress,
): Promise<Effect | undefined> {
  const name = isImported(id) ? 'imported' : id;
  // A built-in effect that came with the overlay, and takes no art, needs nothing more.
  const ready = isImported(id) ? undefined : makers.get(id)?.(id, null);
  if (ready && !ready.description.art) return { ...ready, memory: {} };
  const loaded = await send({ type: 'load-effect', id, hasScript: makers.has(name) });
  if (!loaded) return undefined;
  const effect = makers.get(name)?.(id, loaded.document);
  const art: Record<string, Uint8Array<ArrayBuffer>> = {};
  for (const slot of loaded.artSlots) {
    const bytes = await loadArt(id, slot, onProgress);
    if (bytes) art[slot] = bytes;
  }
  return effect && { ...effect, art, memory: {} };
}
