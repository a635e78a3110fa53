import { signboard } from '../../src/effects/companion/glb.fixture.ts';
import { CENTRED, drawPng, extent, snapshot } from './snapshot.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 200, height: 200 } });

const isSolid = ({ a }) => a === 255;
const TALKING = { seconds: 1, sound: { level: 0.6 } };

test('the robot tilts its head with the user’s, and sinks to sleep when they leave', async ({
  page,
  open,
}) => {
  await open('companion');
  const take = (head) => snapshot(page, 'companion', { controls: CENTRED }, { seconds: 2.25, head });
  const top = (picture) => extent(picture.where(isSolid).slice(0, 400));
  const [left, right, away] = [
    await take({ roll: 0.4 }),
    await take({ roll: -0.4 }),
    await take({ presence: 0 }),
  ];
  expect(top(right).x - top(left).x).toBeGreaterThan(15);
  const eyes = (picture) =>
    picture.where(({ r, g, b, a, x }) => a === 255 && x < 135 && g > 200 && b > 200 && r < 170).length;
  expect(eyes(away)).toBeLessThan(eyes(left) / 5);
});

test('a user’s skinned, textured model is fitted, plays its clips, makes no request and is freed', async ({
  page,
  open,
}) => {
  await open('companion');
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const memory = () =>
    page.evaluate(() => {
      stage.player.clear();
      return { ...stage.player.renderer.info.memory };
    });
  const before = await memory();
  const model = [
    ...signboard({ png: drawPng(8, 8, (_x, y) => (y < 0.5 ? [255, 0, 0, 255] : [0, 0, 255, 255])) }),
  ];
  const take = (art, act) => snapshot(page, 'companion', { controls: CENTRED, art }, act);

  const idle = await take({ model }, { seconds: 0.25 });
  const whole = extent(idle.where(isSolid));
  expect(whole.x).toBeCloseTo(100, -1);
  expect(whole.height).toBeGreaterThan(140);
  expect(idle.at(100, 60).r - idle.at(100, 60).b).toBeGreaterThan(100);
  expect(idle.at(100, 150).b - idle.at(100, 150).r).toBeGreaterThan(100);

  const heightOf = async (art) => extent((await take(art, TALKING)).where(isSolid)).height / whole.height;
  expect(await heightOf({ model })).toBeCloseTo(0.5, 1);
  expect(await heightOf({ model, clips: [...Buffer.from('{"talking":""}')] })).toBeGreaterThan(1);

  const broken = [...signboard({ png: Buffer.from('not a picture') })];
  await expect(take({ model: broken }, {})).rejects.toThrow("The model's texture 1 is damaged");
  expect(requests).toEqual([]);
  const { geometries, textures } = before;
  expect(await memory()).toMatchObject({ geometries, textures });
});
