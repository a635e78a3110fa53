import { PNG } from 'pngjs';
import { round } from '../lab/rig/rig.ts';

/** Of 255, in any channel. */
const SEEN_STEP = 8;

/** The share of the pixels of two screenshots of one size that visibly differ. */
export function changedShare(first: Uint8Array, second: Uint8Array): number {
  const [a, b] = [PNG.sync.read(Buffer.from(first)).data, PNG.sync.read(Buffer.from(second)).data];
  if (a.length !== b.length) throw new Error('The page changed its size between two screenshots.');
  let changed = 0;
  for (let at = 0; at < a.length; at += 4)
    if (
      [0, 1, 2].some((channel) => Math.abs(a.readUInt8(at + channel) - b.readUInt8(at + channel)) > SEEN_STEP)
    )
      changed++;
  return round((4 * changed) / a.length, 3);
}
