import { CENTRED, snapshot } from './snapshot.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 240, height: 240 } });

test('the mirrors show the sculpture only where a real mirror would, with blur and tint', async ({
  page,
  open,
}) => {
  await open('mirrors');
  const take = (controls) =>
    snapshot(
      page,
      'mirrors',
      { controls: { ...CENTRED, glitch: 0, metal: '#00ff00', tint: '#ff0000', ...controls } },
      { seconds: 0.25 },
    );
  // Nothing but the sculpture is green, so solid green away from the middle is its reflection.
  const isImage = ({ x, y, r, g, a }) => a === 255 && g > r + 40 && Math.hypot(x - 120, y - 120) > 50;
  const [sharp, blurred, square] = [await take({ blur: 0 }), await take({ blur: 1 }), await take({ aim: 0 })];
  const images = sharp.where(isImage);
  expect(new Set(images.map(({ x, y }) => `${x < 120},${y < 120}`)).size).toBe(4);
  expect(images.length).toBeGreaterThan(2000);
  expect(square.where(isImage).length).toBeLessThan(images.length / 10);

  const contrast = (picture) =>
    images.reduce((sum, { x, y }) => sum + Math.abs(picture.at(x, y).g - picture.at(x + 1, y).g), 0);
  expect(contrast(blurred)).toBeLessThan(contrast(sharp) * 0.7);
  expect(sharp.where(({ r, g, a }) => a === 255 && r > g + 40).length).toBeGreaterThan(1000);
});
