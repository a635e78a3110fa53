import { litPixels } from './light.ts';
import { expect, perform, test } from './stage.ts';

test('the page is blurred and frosted while the user is away, and clear once the camera fails', async ({
  page,
  open,
}) => {
  await open('veil');
  const away = { fps: 4, head: { presence: 0 } };
  const state = async () => ({
    filter: await page.evaluate(() => getComputedStyle(stage.canvas).backdropFilter),
    isBusy: await page.evaluate(() => stage.player.isBusy),
    hasFrost: (await litPixels(page, 200)).length > 500,
  });
  await perform(page, 'veil', {}, { ...away, seconds: 1.5 });
  expect(await state()).toEqual({ filter: 'none', isBusy: true, hasFrost: false });
  await page.evaluate((act) => stage.play(act), { ...away, seconds: 2.5 });
  expect(await state()).toEqual({ filter: 'blur(16px)', isBusy: false, hasFrost: true });
  await page.evaluate((act) => stage.play(act), { ...away, seconds: 0.5, headSource: 'sweep' });
  expect(await state()).toEqual({ filter: 'none', isBusy: false, hasFrost: false });
});
