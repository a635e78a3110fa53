import { CENTRED, extent, snapshot } from './snapshot.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 320, height: 240 } });

const isInk = ({ r, g, b, a }) => a === 255 && r < 4 && g < 4 && b > 250;
const isPaper = ({ r, g, b, x, y }) => r > 250 && g > 245 && b > 225 && Math.hypot(x - 160, y - 120) < 75;

test('the solids’ dots keep to two grids on the screen, follow the light and swell with sound', async ({
  page,
  open,
}) => {
  await open('halftone');
  const take = (act, place) =>
    snapshot(page, 'halftone', { controls: { ...CENTRED, spacing: 7, shadow: '#0000ff', ...place } }, act);
  // Spacing 7 repeats every 10 pixels for shadows, with dots at (5, 0) and (0, 5), and every 6 for highlights.
  const inCell = (pixels, period, spots) =>
    pixels.filter(({ x, y }) => spots.includes(`${x % period},${y % period}`)).length;
  const [left, right] = [
    await take({ head: { x: -0.7 } }),
    await take({ seconds: 2, head: { x: 0.7 } }, { across: 0.54 }),
  ];
  for (const picture of [left, right]) {
    const [ink, paper] = [picture.where(isInk), picture.where(isPaper)];
    expect(inCell(ink, 10, ['5,0', '0,5'])).toBeGreaterThan(3 * inCell(ink, 10, ['0,0', '5,5']) + 20);
    expect(inCell(paper, 6, ['3,3'])).toBeGreaterThan(2 * inCell(paper, 6, ['0,0']) + 10);
  }
  const lightSide = (picture) => extent(picture.where(isPaper)).x - extent(picture.where(isInk)).x;
  expect(lightSide(right) - lightSide(left)).toBeGreaterThan(10);
  const loud = await take({ head: { x: -0.7 }, sound: { level: 1 } });
  expect(loud.where(isInk).length).toBeGreaterThan(left.where(isInk).length * 1.3);
});

test('on the page, the dots shade the side away from the head and never hide the words', async ({
  page,
  open,
}) => {
  await open('halftone');
  const picture = await snapshot(
    page,
    'halftone',
    { controls: { mode: 'page' } },
    { head: { x: 0.9 }, sound: { level: 1 } },
  );
  expect(extent(picture.where(({ a, g }) => a > 60 && g < 120)).x).toBeLessThan(110);
  expect(picture.where(({ a }) => a > 150)).toEqual([]);
});
