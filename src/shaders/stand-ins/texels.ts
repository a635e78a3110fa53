import { seededRandom } from '../../render/random.ts';

const SEED = 1;
/** Shaders fake 3D noise with one lookup, since green and alpha repeat red and blue at this offset. */
const SLICE_OFFSET = { x: 37, y: 17 };

export function randomBytes(count: number): Uint8Array {
  const random = seededRandom(SEED);
  return new Uint8Array(count).map(() => random() * 256);
}

/** RGBA noise for a side that is a power of two. */
export function colourNoise(side: number): Uint8Array {
  const texels = randomBytes(side * side * 4);
  if (side !== 256) return texels;
  for (let texel = 0; texel < side * side; texel++) {
    const x = (texel - SLICE_OFFSET.x) & (side - 1);
    const y = (Math.floor(texel / side) - SLICE_OFFSET.y) & (side - 1);
    texels[texel * 4 + 1] = texels[(y * side + x) * 4] ?? 0;
    texels[texel * 4 + 3] = texels[(y * side + x) * 4 + 2] ?? 0;
  }
  return texels;
}

/** The 8×8 ordered-dither matrix: the bits of x xor y and of y, interleaved and reversed. */
export function bayerPattern(): Uint8Array {
  return new Uint8Array(64).map((_, texel) => {
    const [x, y] = [texel & 7, texel >> 3];
    let rank = 0;
    for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
    return rank * 4;
  });
}
