import { expect, perform, test } from './stage.ts';

test.use({ viewport: { width: 390, height: 300 } });

const FACE_ON = { tilt: 0, size: 1, across: 0.5, up: 0.5, spin: 1 };

test('100,000 stars orbit, faster near the core', async ({ page, open }) => {
  await open('galaxy');
  const { points, inner, outer } = await page.evaluate(async (controls) => {
    const STEPS = 720;
    // The fine detail round a ring is its stars; the gas is smooth at this scale.
    const ringsAfter = (seconds) => {
      stage.play({ seconds, fps: 16 });
      const { data, width, height } = stage.read('#000');
      return [0.3, 0.7].map((share) =>
        Array.from({ length: 15 }, (_, lane) => {
          const radius = share * width * 0.46 + lane - 7;
          const ring = Array.from({ length: STEPS }, (_, step) => {
            const angle = (step / STEPS) * 2 * Math.PI;
            const [x, y] = [width / 2 + radius * Math.cos(angle), height / 2 - radius * Math.sin(angle)];
            return data[(Math.floor(y) * width + Math.floor(x)) * 4 + 1];
          });
          return ring.map((value, step) => value - (ring.at(step - 3) + ring[(step + 3) % STEPS]) / 2);
        }),
      );
    };
    await stage.show('galaxy', { controls, pixelRatio: 2 });
    const { info } = stage.player.renderer;
    info.autoReset = false;
    info.reset();
    stage.player.draw(0);
    const { points } = info.render;
    const [before, after] = [ringsAfter(0.25), ringsAfter(0.75)];
    const [inner, outer] = before.map((lanes, ring) => {
      const likeness = Array.from({ length: 40 }, (_, shift) =>
        lanes.flatMap((lane, at) =>
          lane.map((value, step) => value * after[ring][at][(step + shift) % STEPS]),
        ),
      ).map((products) => products.reduce((sum, product) => sum + product));
      return likeness.indexOf(Math.max(...likeness));
    });
    return { points, inner, outer };
  }, FACE_ON);
  expect(points).toBeGreaterThanOrEqual(100_000);
  expect(outer).toBeGreaterThan(2);
  expect(inner).toBeGreaterThan(outer * 1.5);
});

test('the faint stars take turns to be redrawn, and twelve frames bring them all up to date', async ({
  page,
  open,
}) => {
  await open('galaxy');
  const changes = await page.evaluate(async (controls) => {
    await stage.show('galaxy', { controls });
    stage.play({ seconds: 0.25, fps: 4 });
    // The first frame draws them all, so the next starts a round.
    stage.player.draw(0.25);
    let last = stage.read('#000').data;
    return Array.from({ length: 4 }, (_, round) => {
      for (let frame = round === 0 ? 1 : 0; frame < 4; frame++) stage.player.draw(0);
      const { data } = stage.read('#000');
      const hasChanged = data.some((byte, at) => Math.abs(byte - last[at]) > 1);
      last = data;
      return hasChanged;
    });
  }, FACE_ON);
  expect(changes).toEqual([true, true, true, false]);
});

test('it is warm at the core and blue at the rim, the same at any pixel ratio, and swells with the bass', async ({
  page,
  open,
}) => {
  await open('galaxy');
  const look = async (setup, sound = {}) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await perform(page, 'galaxy', { controls: FACE_ON, ...setup }, { seconds: 0.25, fps: 4, sound });
    return page.evaluate(() => {
      stage.player.draw(0);
      const { data } = stage.read('#000', 130, 100);
      const sums = { light: 0, reach: 0, coreWarmth: 0, rimWarmth: 0 };
      for (let pixel = 0; pixel < 130 * 100; pixel++) {
        const radius = Math.hypot((pixel % 130) - 65, Math.floor(pixel / 130) - 50);
        const [red, , blue] = data.subarray(pixel * 4, pixel * 4 + 3);
        sums.light += red + blue;
        sums.reach += (red + blue) * radius;
        if (radius < 8) sums.coreWarmth += red - blue;
        if (radius > 35) sums.rimWarmth += red - blue;
      }
      return { ...sums, reach: sums.reach / sums.light };
    });
  };
  const usual = await look({ pixelRatio: 1 });
  expect(usual.coreWarmth).toBeGreaterThan(0);
  expect(usual.rimWarmth).toBeLessThan(0);
  for (const setup of [{ pixelRatio: 2 }, { pixelRatio: 0.6, detail: 0.25 }]) {
    const other = await look(setup);
    expect(other.reach / usual.reach).toBeCloseTo(1, 1);
    expect(other.light / usual.light).toBeCloseTo(1, 1);
  }
  expect((await look({ pixelRatio: 1 }, { bass: 1 })).reach / usual.reach).toBeGreaterThan(1.06);
});
