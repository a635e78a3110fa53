import { doll } from '../../src/effects/companion/doll.fixture.ts';
import { signboard } from '../../src/effects/companion/glb.fixture.ts';
import { dollParts, expectBustAtEase, isSpeaking } from '../extension/doll.ts';
import { CENTRED, drawPng, extent, snapshot } from './snapshot.ts';
import { expect, perform, test } from './stage.ts';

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
  const model = [
    ...signboard({ png: drawPng(8, 8, (_x, y) => (y < 0.5 ? [255, 0, 0, 255] : [0, 0, 255, 255])) }),
  ];
  const take = (art, act) => snapshot(page, 'companion', { controls: CENTRED, art }, act);

  const idle = await take({ model }, { seconds: 0.25 });
  // three keeps one table for all lit materials, from the first that it draws.
  const before = await memory();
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

test('the robot opens its mouth, smiles, lifts its brows and blinks with the user', async ({
  page,
  open,
}) => {
  await open('companion');
  const setup = { controls: { ...CENTRED, framing: 'bust', glow: '#00ff00' }, reducedMotion: true };
  const lit = async (head) => {
    const picture = await snapshot(page, 'companion', setup, { seconds: 0.25, head });
    const face = picture.where(({ r, g, y }) => g > 190 && r < 110 && y > 55 && y < 160);
    return { ...extent(face), count: face.length, lips: extent(face.filter(({ y }) => y > 120)) };
  };
  const plain = await lit({});
  expect((await lit({ mouth: 1 })).lips.height).toBeGreaterThan(plain.lips.height + 5);
  expect((await lit({ smile: 1 })).lips.width).toBeGreaterThan(plain.lips.width + 8);
  expect((await lit({ brows: 1 })).height).toBeGreaterThan(plain.height + 8);
  expect((await lit({ blink: 1 })).count).toBeLessThan(plain.count * 0.7);
});

test('a humanoid of each kind faces the viewer at ease, speaks, blinks, turns round and is freed', async ({
  page,
  open,
}) => {
  await open('companion');
  await page.evaluate(() => {
    stage.canvas.style.background = '#000';
  });
  const memory = () =>
    page.evaluate(() => {
      stage.player.clear();
      const { geometries, textures } = stage.player.renderer.info.memory;
      return { geometries, textures };
    });
  const before = await memory();
  const after = async (act, controls = {}) => {
    await page.evaluate(
      ({ act, controls }) => {
        stage.player.tune({ controls });
        stage.play({ seconds: 0.5, fps: 4, ...act });
      },
      { act, controls: { ...CENTRED, up: 0, ...controls } },
    );
    return dollParts(await page.screenshot());
  };
  for (const options of [{ kind: 'vrm0' }, { kind: 'vrm1' }, { kind: 'gltf', isBackwards: true }]) {
    await test.step(options.kind, async () => {
      await perform(page, 'companion', { art: { model: [...doll(options)] } }, { seconds: 0 });
      const quiet = await after({ seconds: 1.5 });
      expectBustAtEase(quiet);
      expect([isSpeaking(quiet), quiet.eyes.length > 100]).toEqual([false, true]);
      expect(isSpeaking(await after({ headSource: 'pointer', sound: { level: 0.8 } })), 'by the voice').toBe(
        true,
      );
      const copied = await after({ head: { mouth: 1, blink: 1 } });
      expect([isSpeaking(copied), copied.eyes.length]).toEqual([true, 0]);
      expect(extent((await after({ head: { yaw: 0.5 } })).face).x).toBeGreaterThan(extent(quiet.face).x + 8);
      const behind = await after({}, { turn: 180, framing: 'full' });
      expect(behind.backOfHead.length).toBeGreaterThan(behind.face.length * 5);
      expect(extent(behind.body).height).toBeGreaterThan(extent(behind.backOfHead).height * 4);
    });
  }
  expect(await memory()).toEqual(before);
});

test('a flat avatar shows the picture for its mouth and eyes, upright, and makes do with two', async ({
  page,
  open,
}) => {
  await open('companion');
  const COLORS = {
    quiet: [255, 0, 0],
    talking: [0, 255, 0],
    quietShut: [0, 0, 255],
    talkingShut: [255, 255, 0],
  };
  const shown = async (slots, act) => {
    // Only the top half of each picture is painted.
    const picture = (slot) => [...drawPng(8, 8, (_x, y) => [...COLORS[slot], y < 0.5 ? 255 : 0])];
    const art = Object.fromEntries(slots.map((slot) => [slot, picture(slot)]));
    const { at } = await snapshot(page, 'companion', { controls: CENTRED, art }, { seconds: 0.25, ...act });
    expect(at(100, 170).a).toBe(0);
    const { r, g, b } = at(100, 60);
    return slots.find((slot) => `${COLORS[slot]}` === `${[r, g, b]}`);
  };
  const sound = { level: 0.7 };
  const acts = [{}, { sound }, { head: { blink: 1 } }, { head: { mouth: 1, blink: 1 } }];
  const all = Object.keys(COLORS);
  for (const [at, act] of acts.entries()) {
    expect(await shown(all, act)).toBe(all[at]);
    expect(await shown(all.slice(0, 2), act)).toBe(all[at % 2]);
  }
});

test('the robot and each kind of avatar stop drawing for an owner who only breathes, and wake for a blink', async ({
  page,
  open,
}) => {
  await open('companion');
  const picture = (color) => [...drawPng(2, 2, () => [...color, 255])];
  const flat = { quiet: picture([255, 0, 0]), quietShut: picture([0, 0, 255]) };
  for (const art of [{}, { model: [...doll({ kind: 'vrm1' })] }, flat]) {
    await perform(page, 'companion', { controls: CENTRED, art }, { seconds: 7, fps: 4 });
    const seen = await page.evaluate(() => {
      const { player } = stage;
      const redrawn = () => {
        player.invalidate();
        player.draw(0);
        return stage.read('#000').data;
      };
      const resting = redrawn();
      let draws = 0;
      player.skipsRepeats = true;
      stage.play({ seconds: 12, wander: 0.04 }, () => (draws += !player.hasRepeated || player.isBusy));
      stage.play({ seconds: 0.1, head: { blink: 1 } });
      const wakes = !player.hasRepeated;
      const blinks = redrawn().some((value, at) => Math.abs(value - resting[at]) > 100);
      return { draws, wakes, blinks, shows: resting.some((value, at) => at % 4 === 0 && value > 200) };
    });
    expect(seen, Object.keys(art).join()).toEqual({ draws: 0, wakes: true, blinks: true, shows: true });
  }
});

test('the robot’s edges are smooth, and its earphone passes in front of its head as it turns', async ({
  page,
  open,
}) => {
  await open('companion');
  const take = (turn) =>
    snapshot(
      page,
      'companion',
      { controls: { ...CENTRED, turn, paint: '#ff0000' }, reducedMotion: true },
      { seconds: 0.25 },
    );
  const [front, side] = [await take(0), await take(90)];
  expect(front.where(({ a, y }) => a > 20 && a < 235 && y < 160).length).toBeGreaterThan(200);
  const paintOnHead = (picture) =>
    picture.where(({ r, g, x, y }) => r > 150 && g < 100 && Math.hypot(x - 100, y - 87) < 9).length;
  expect([paintOnHead(front), paintOnHead(side) > 200]).toEqual([0, true]);
});
