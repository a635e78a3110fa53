import { toBase64 } from '../platform/base64.ts';
import { ART_PIECE_BYTES } from '../protocol/messages.ts';

/** A file stays in memory for this long after a piece of it was asked for. */
const HELD_MS = 3000;

type Read = (id: string, slot: string) => Promise<Uint8Array | undefined>;

/** Hands files out in pieces. Storage gives a file only whole, so it is read once for all of its pieces. */
export class ArtPieces {
  readonly #read: Read;
  #held: { key: string; bytes: ReturnType<Read> } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(read: Read) {
    this.#read = read;
  }

  async get(id: string, slot: string, offset: number): Promise<{ base64: string; fileBytes: number } | null> {
    const key = `${id} ${slot}`;
    // A load that begins may be of a file that has just been replaced.
    if (offset === 0 || this.#held?.key !== key) this.#held = { key, bytes: this.#read(id, slot) };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#held = undefined;
    }, HELD_MS);
    const bytes = await this.#held.bytes;
    if (!bytes) return null;
    return { base64: toBase64(bytes.subarray(offset, offset + ART_PIECE_BYTES)), fileBytes: bytes.length };
  }
}
