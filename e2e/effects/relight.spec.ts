import { CENTRED, drawPng, extent, snapshot } from './snapshot.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 240, height: 160 } });

/** A cut-out that fills only its top left quarter. Its clear part hides a colour that must not show. */
const cutOut = (rgb, width = 64) => [
  ...drawPng(width, width / 2, (x, y) => (x < 0.5 && y < 0.5 ? [...rgb, 255] : [255, 255, 0, 0])),
];
const art = {
  first: cutOut([255, 0, 0]),
  second: cutOut([0, 255, 0]),
  third: cutOut([0, 0, 255], 16),
  background: [...drawPng(96, 32, (x) => (Math.abs(x - 0.5) < 0.03 ? [255, 0, 255, 255] : [0, 0, 0, 255]))],
};
const controls = { ...CENTRED, frame: 'card', reach: 1 };

test('the user’s pictures fade in by thirds, the right way up, before a sliding background', async ({
  page,
  open,
}) => {
  await open('relight');
  const take = (progress) =>
    snapshot(page, 'relight', { art, controls }, { seconds: 0.25, head: { x: progress * 2 - 1 } });
  const stripes = [];
  for (const [progress, rgb] of [
    [0, [255, 0, 0]],
    [1 / 3, [255, 0, 0]],
    [1 / 2, [128, 128, 0]],
    [2 / 3, [0, 255, 0]],
    [5 / 6, [0, 128, 128]],
    [1, [0, 0, 255]],
  ]) {
    const picture = await take(progress);
    const { r, g, b } = picture.at(50, 55);
    expect([r, g, b], `at ${progress}`).toEqual(rgb.map((byte) => expect.closeTo(byte, -0.7)));
    expect(picture.at(50, 105)).toMatchObject({ r: 0, g: 0, b: 0, a: 255 });
    stripes.push(extent(picture.where(({ r, g, b, y }) => y > 100 && r > 200 && b > 200 && g < 50)).x);
  }
  expect(stripes).toEqual(stripes.toSorted((a, b) => b - a));
  expect(stripes[0] - stripes.at(-1)).toBeGreaterThan(60);
});

test('a picture wider than any texture is scaled down, and one that is no picture is refused by name', async ({
  page,
  open,
}) => {
  await open('relight');
  const panorama = [...drawPng(9000, 4, () => [0, 200, 0, 255])];
  const picture = await snapshot(
    page,
    'relight',
    { art: { ...art, background: panorama }, controls },
    { seconds: 0.25 },
  );
  expect(picture.at(50, 105)).toMatchObject({ r: 0, g: 200, b: 0 });
  await expect(snapshot(page, 'relight', { art: { second: [1, 2, 3] } })).rejects.toThrow(
    'The second picture is damaged',
  );
});
