// WCAG 2.3.1: no more than three general or red flashes in any second, over more than a quarter of any
// 10° field, which is a third of the screen each way.
export const GRID = { width: 48, height: 30 };

const linear = (byte) => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);

const MEASURES = [
  { step: 0.1, darkerThan: 0.8, of: (r, g, b) => 0.2126 * r + 0.7152 * g + 0.0722 * b },
  { step: 20, darkerThan: Infinity, of: (r, g, b) => (r >= 0.8 * (r + g + b) ? (r - g - b) * 320 : 0) },
];

/** The frames at which a series turns round by a full step. */
function turns(series, { step, darkerThan }) {
  const frames = [];
  let [low, high, direction] = [series[0], series[0], 0];
  series.forEach((value, frame) => {
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    const rises = direction <= 0 && value - low >= step && low < darkerThan;
    const falls = direction >= 0 && high - value >= step && value < darkerThan;
    if (!rises && !falls) return;
    [low, high, direction] = [value, value, rises ? 1 : -1];
    frames.push(frame);
  });
  return frames;
}

/** The largest share of any 10° field that flashes more than three times a second. Frames are RGBA on GRID. */
export function flashingShare(frames, fps) {
  const flashing = Array.from({ length: GRID.width * GRID.height }, (_, cell) =>
    MEASURES.some((measure) => {
      const series = frames.map((frame) =>
        measure.of(...[0, 1, 2].map((channel) => linear(frame[cell * 4 + channel]))),
      );
      const at = turns(series, measure);
      return at.some((frame, index) => at[index + 6] - frame < fps);
    }),
  );
  const [width, height] = [GRID.width / 3, GRID.height / 3];
  let worst = 0;
  for (let top = 0; top + height <= GRID.height; top++) {
    for (let left = 0; left + width <= GRID.width; left++) {
      let count = 0;
      for (let y = top; y < top + height; y++) {
        for (let x = left; x < left + width; x++) count += flashing[y * GRID.width + x] ? 1 : 0;
      }
      worst = Math.max(worst, count / (width * height));
    }
  }
  return worst;
}

/** Plays loud, fast beats on the stage's current effect, and measures it over white and over black. */
export async function flashingUnderBeats(page, bpm) {
  const fps = 20;
  const films = await page.evaluate(
    ({ fps, bpm, GRID }) => {
      const films = { white: [], black: [] };
      stage.play({ seconds: 2, fps, tune: { loudness: 1, punch: 1, bpm } }, () => {
        for (const [page, film] of Object.entries(films)) {
          film.push(btoa(String.fromCharCode(...stage.read(page, GRID.width, GRID.height).data)));
        }
      });
      return Object.values(films);
    },
    { fps, bpm, GRID },
  );
  const decode = (frame) => Buffer.from(frame, 'base64');
  return Math.max(...films.map((film) => flashingShare(film.map(decode), fps)));
}
