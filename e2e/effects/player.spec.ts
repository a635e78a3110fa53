import { expect, test } from './stage.ts';

test.use({ viewport: { width: 240, height: 150 } });

test('a change of effect fades evenly from one picture to the next, then frees the first', async ({
  page,
  open,
}) => {
  await open('headlight', 'veil');
  const { corner, textures } = await page.evaluate(async () => {
    await stage.show('veil');
    stage.play({ seconds: 0.1 });
    const textures = [stage.player.renderer.info.memory.textures];
    await stage.show('headlight');
    const corner = [];
    stage.play({ seconds: 0.1 }, () => corner.push(stage.read('white').data[0]));
    await stage.show('veil', { fade: true });
    stage.play({ seconds: 0.8 }, () => corner.push(stage.read('white').data[0]));
    return { corner, textures: [...textures, stage.player.renderer.info.memory.textures] };
  });
  expect(corner[0]).toBeLessThan(90);
  expect(corner.at(-1)).toBe(255);
  expect(corner).toEqual(corner.toSorted((a, b) => a - b));
  expect(new Set(corner).size).toBeGreaterThanOrEqual(6);
  expect(textures[1]).toBeLessThanOrEqual(textures[0]);
});

test('under reduced motion a spinning effect moves far less', async ({ page, open }) => {
  await open('blob');
  const movement = (reducedMotion) =>
    page.evaluate(
      async (setup) => {
        await stage.show('blob', setup);
        const [before, after] = [2, 0.3].map((seconds) => {
          stage.play({ seconds });
          return stage.read('black').data;
        });
        return before.reduce((sum, byte, index) => sum + Math.abs(byte - after[index]), 0);
      },
      { reducedMotion },
    );
  expect(await movement(true)).toBeLessThan((await movement(false)) / 3);
});

test('talking stars brighten with the FFT average alone, and never wrap when it is too high', async ({
  page,
  open,
}) => {
  await open('talking-stars');
  const ink = await page.evaluate(async () => {
    const ink = [];
    for (const average of [0, 0.1, 0.4, 1.2]) {
      await stage.show('talking-stars');
      stage.play({ seconds: 0.5, sound: { average } });
      const { data } = stage.read('white');
      ink.push(255 - data.reduce((sum, byte) => sum + byte, 0) / data.length);
    }
    return ink;
  });
  expect(ink[0]).toBeLessThan(2.5);
  for (const step of [1, 2, 3]) expect(ink[step]).toBeGreaterThan(ink[step - 1] * 1.3);
});
