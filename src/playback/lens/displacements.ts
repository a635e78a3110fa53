/** One pass of the filter moves a pixel by up to this many. */
export const REACH_PX = 102;

/**
 * A byte of the map is then four fifths of a pixel, so that each whole offset has a byte within two fifths of it.
 * What is left to the pixel's edge is room for the 16-bit arithmetic that some GPUs do this in.
 */
export const MAP_SCALE = 2 * REACH_PX;

/** The byte that makes a pixel take its colour from `offset` pixels along. */
export function byteOf(offset: number): number {
  return Math.round((offset / MAP_SCALE + 0.5) * 255);
}

/** The pixel of a lens's side whose colour `pixel` takes, when the side is enlarged about its middle. */
export function sourceOf(pixel: number, lengthPx: number, zoom: number): number {
  const middle = Math.floor(lengthPx / 2);
  return middle + Math.floor((pixel + 0.5 - middle) / zoom);
}

/**
 * Whole-pixel offsets along one side of a lens, which enlarge it about its middle. A wide lens needs more than a
 * byte can say, so it takes several passes; they are given in the order in which the filter applies them.
 */
export function displacements(lengthPx: number, zoom: number): Int8Array[] {
  const maps: Int8Array[] = [];
  for (let pixel = 0; pixel < lengthPx; pixel++) {
    const source = sourceOf(pixel, lengthPx, zoom);
    // A pixel looks its source up through the last pass first. Pixels that meet on the way have the same source.
    for (let [at, pass] = [pixel, 0]; at !== source; pass++) {
      const step = Math.max(-REACH_PX, Math.min(REACH_PX, source - at));
      maps[pass] ??= new Int8Array(lengthPx);
      (maps[pass] as Int8Array)[at] = step;
      at += step;
    }
  }
  return maps.reverse();
}
