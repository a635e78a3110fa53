import { PNG } from 'pngjs';
import { perform } from './stage.ts';

/** Controls that give a placed scene the middle of the screen, at full height. */
export const CENTRED = { size: 1, across: 0.5, up: 0.5 };

/** Plays an effect afresh, and returns its last frame: `at(x, y)` from the top left, and `where(test)`. */
export async function snapshot(page, id, setup, ...acts) {
  await perform(page, id, setup, { seconds: 0 });
  const url = await page.evaluate((acts) => {
    for (const act of acts) stage.play({ fps: 4, ...act });
    return stage.canvas.toDataURL();
  }, acts);
  const { width, height, data } = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
  const at = (x, y) => {
    const [r, g, b, a] = data.subarray((y * width + x) * 4);
    return { x, y, r, g, b, a };
  };
  const pixels = Array.from({ length: width * height }, (_, index) =>
    at(index % width, Math.floor(index / width)),
  );
  return { at, where: (test) => pixels.filter(test) };
}

/** The bounds and the centre of mass of some pixels. */
export function extent(pixels) {
  const along = (axis) => {
    const values = pixels.map((pixel) => pixel[axis]).sort((a, b) => a - b);
    return [values.at(-1) - values[0] + 1, values.reduce((sum, value) => sum + value, 0) / values.length];
  };
  const [[width, x], [height, y]] = [along('x'), along('y')];
  return { x, y, width, height };
}

/** A PNG whose pixels are `colorAt(across, down)`, each 0 to 1, as [r, g, b, a]. */
export function drawPng(width, height, colorAt) {
  const png = new PNG({ width, height });
  for (let index = 0; index < width * height; index++) {
    png.data.set(colorAt((index % width) / width, Math.floor(index / width) / height), index * 4);
  }
  return PNG.sync.write(png);
}
