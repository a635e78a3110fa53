const CELL_PX = 64;
const CELLS = 16;
const FIRST_PRINTABLE = 33;
/** Distances from the letter's outline at which a band is drawn, in pixels: closer together near it. */
const BANDS_PX = [22, 16, 11, 7, 4, 2, 1];

/** Latin-1 in a 16×16 grid. Red is coverage; green is 0.5 plus the distance from the outline, in cells. */
export function fontSheet(): OffscreenCanvas {
  const sheet = new OffscreenCanvas(CELL_PX * CELLS, CELL_PX * CELLS);
  const pen = sheet.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('The browser gave no 2D canvas for the font texture.');
  const distance = (pixels: number, coverage = 0): string =>
    `rgb(${coverage} ${127.5 + (255 * pixels) / CELL_PX} 0)`;
  const eachLetter = (draw: (letter: string, x: number, y: number) => void): void => {
    for (let code = FIRST_PRINTABLE; code < CELLS * CELLS; code++) {
      const [x, y] = [(code % CELLS) + 0.5, Math.floor(code / CELLS) + 0.74];
      if (code < 0x7f || code > 0xa0) draw(String.fromCharCode(code), x * CELL_PX, y * CELL_PX);
    }
  };
  pen.font = '48px monospace';
  pen.textAlign = 'center';
  pen.lineJoin = 'round';
  pen.fillStyle = distance(CELL_PX * 0.4);
  pen.fillRect(0, 0, sheet.width, sheet.height);
  BANDS_PX.forEach((reach, index) => {
    pen.lineWidth = reach * 2;
    pen.strokeStyle = distance((reach + (BANDS_PX[index + 1] ?? 0)) / 2);
    eachLetter((letter, x, y) => pen.strokeText(letter, x, y));
  });
  pen.fillStyle = distance(-2, 255);
  eachLetter((letter, x, y) => pen.fillText(letter, x, y));
  return sheet;
}
