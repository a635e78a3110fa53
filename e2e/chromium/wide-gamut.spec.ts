import { PNG } from 'pngjs';
import { expect, test } from '../extension/chromium.ts';
import { expectOverlay, OFTEN } from '../extension/pixels.ts';

const [RATIO, ZOOM, SQUARE_PX] = [1.25, 3, 8];
const POINTER = { x: 400, y: 280 };
/** Well inside the rim's shade, in the screen's pixels. */
const REACH_PX = 90;
const BOARD = `<html style="background: repeating-conic-gradient(#000 0 25%, #fff 0 50%) 0 0 / ${2 * SQUARE_PX}px ${2 * SQUARE_PX}px; height: 100%">`;

/** The share of the lens's pixels that are of the wrong colour, leaving out those on a square's edge. */
function shareAstray(png) {
  const { data, width } = PNG.sync.read(png);
  const wrong = [];
  for (let down = -REACH_PX; down < REACH_PX; down++) {
    for (let across = -REACH_PX; across < REACH_PX; across++) {
      const [x, y] = [POINTER.x * RATIO + across, POINTER.y * RATIO + down];
      const squares = [
        POINTER.x + (across + 0.5) / RATIO / ZOOM,
        POINTER.y + (down + 0.5) / RATIO / ZOOM,
      ].map((px) => px / SQUARE_PX);
      if (squares.some((at) => Math.abs(at - Math.round(at)) < 0.1)) continue;
      const isDark = (Math.floor(squares[0]) + Math.floor(squares[1])) % 2 === 1;
      wrong.push(data[(y * width + x) * 4 + 1] < 128 !== isDark);
    }
  }
  return wrong.filter(Boolean).length / wrong.length;
}

test('on a wide-gamut screen at a fractional scale, a chessboard under the lens stays square', async ({
  launch,
  site,
}) => {
  const app = await launch({ isLaptop: true, pixelRatio: RATIO });
  await app.save({
    effect: 'lens',
    'effect/lens/control/follow': 'pointer',
    'effect/lens/control/zoom': ZOOM,
  });
  const page = await app.open(site.page(BOARD));
  await app.toggle(page);
  await expectOverlay(page);
  const astray = async () => {
    await page.mouse.move(POINTER.x, POINTER.y);
    return shareAstray(await page.screenshot());
  };
  await expect.poll(astray, OFTEN).toBe(0);
});
