import { CENTRED, extent, snapshot } from './snapshot.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 480, height: 240 } });

test('the window keeps still and never stretches its scene, which shifts with the head', async ({
  page,
  open,
}) => {
  await open('portal');
  const take = async (width, head) => {
    // A blue sunset leaves the sun as the only thing of its colour.
    const controls = { ...CENTRED, width, sunset: '#0000ff' };
    const picture = await snapshot(page, 'portal', { controls }, { seconds: 0.25, head });
    return {
      sun: extent(picture.where(({ r, g, b, a }) => a === 255 && r > 252 && g > 247 && b > 225 && b < 234)),
      window: extent(picture.where(({ a }) => a === 255)),
      corner: picture.at(4, 4),
    };
  };
  const [narrow, wide] = [await take(0.6, {}), await take(2, {})];
  expect(wide.window.width).toBeGreaterThan(narrow.window.width * 3);
  expect(wide.corner.a).toBe(0);
  expect(wide.sun.width).toBeGreaterThan(25);
  expect(Math.abs(wide.sun.width - narrow.sun.width)).toBeLessThanOrEqual(1);

  const aside = await take(2, { x: 0.6 });
  expect(aside.window).toEqual(wide.window);
  expect(aside.sun.x - wide.sun.x).toBeGreaterThan(40);
  expect(Math.abs(aside.sun.width - wide.sun.width)).toBeLessThanOrEqual(1);
  expect((await take(2, { distance: -0.5 })).sun.width / wide.sun.width).toBeCloseTo(2 ** -0.5, 1);
});
