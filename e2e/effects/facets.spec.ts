import { litPixels } from './light.ts';
import { expect, perform, test } from './stage.ts';

test('the border leaves the middle clear, lifts with the music, and is lit from the head', async ({
  page,
  open,
}) => {
  await open('facets');
  const look = async (act) => {
    await perform(page, 'facets', { controls: { edges: 'bottom' } }, { seconds: 0.5, fps: 4, ...act });
    const lit = await litPixels(page, 60);
    const total = (pixels, of) => pixels.reduce((sum, pixel) => sum + of(pixel), 0);
    const lightOn = (isLeft) =>
      total(
        lit.filter(({ x }) => x < 240 === isLeft),
        ({ light }) => light,
      );
    expect(lit.filter(({ y }) => y < 200)).toEqual([]);
    return {
      height: total(lit, ({ y }) => 300 - y) / lit.length,
      leftToRight: lightOn(true) / lightOn(false),
    };
  };
  const [left, right] = [
    await look({ head: { x: -0.6, y: -0.5 } }),
    await look({ head: { x: 0.6, y: -0.5 } }),
  ];
  expect(left.leftToRight).toBeGreaterThan(1.1);
  expect(right.leftToRight).toBeLessThan(0.9);
  expect((await look({ tune: { loudness: 1 } })).height).toBeGreaterThan(left.height * 1.2);
});

test('reshaping the triangles while it plays leaves no geometry behind', async ({ page, open }) => {
  await open('facets');
  const counts = await page.evaluate(async () => {
    await stage.show('facets');
    return [2, 3, 6].map((segments) => {
      stage.player.tune({ controls: { segments } });
      stage.player.draw(0.1);
      const { memory, render } = stage.player.renderer.info;
      return { geometries: memory.geometries, tiles: render.triangles / segments ** 2 };
    });
  });
  expect(counts).toEqual(Array(3).fill({ geometries: 1, tiles: counts[0].tiles }));
});
