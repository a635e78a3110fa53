import { CENTRED, snapshot } from './snapshot.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 200, height: 200 } });

test('loudness grows the drop on the screen by as much as its volume asks', async ({ page, open }) => {
  await open('blob');
  const area = async (level) => {
    const picture = await snapshot(
      page,
      'blob',
      { controls: { ...CENTRED, swell: 1 } },
      { sound: { level } },
    );
    return picture.where(({ a }) => a === 255).length;
  };
  expect((await area(1)) / (await area(0))).toBeCloseTo(2.2 ** (2 / 3), 1);
});
