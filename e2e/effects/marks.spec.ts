import { expect, perform, test } from './stage.ts';

const MIDDLE = { x: 240, y: 150 };

/** Does these things, lets some time pass, and counts the bright lines from the middle of the screen to its right. */
function linesAfter(page, deeds, seconds) {
  return page.evaluate(
    ({ deeds, seconds, MIDDLE }) => {
      for (const deed of deeds) stage.player.layers[0].scene.onlooker.take(deed);
      stage.play({ seconds, fps: 20 });
      const { data, width } = stage.read('#000', innerWidth, innerHeight);
      const isBright = (x) => Math.max(...data.subarray((MIDDLE.y * width + x) * 4).slice(0, 3)) > 150;
      const starts = Array.from({ length: 100 }, (_, at) => MIDDLE.x + at);
      return starts.filter((x) => isBright(x) && !isBright(x - 1));
    },
    { deeds, seconds, MIDDLE },
  );
}

const click = { is: 'click', button: 'left', at: MIDDLE };

test('a click is one ring that spreads and goes, and a double click is two', async ({ page, open }) => {
  await open('marks');
  await perform(page, 'marks', { isSample: false });
  const [early, late] = [await linesAfter(page, [click], 0.15), await linesAfter(page, [], 0.25)];
  expect([early.length, late.length]).toEqual([1, 1]);
  expect(late[0]).toBeGreaterThan(early[0] + 4);
  expect(await linesAfter(page, [click, { is: 'double-click', at: MIDDLE }], 0.3)).toHaveLength(2);
  expect(await linesAfter(page, [], 1)).toEqual([]);
  const atRest = () => [stage.player.isBusy, stage.player.compositor.planes.some(({ isBlank }) => !isBlank)];
  expect(await page.evaluate(atRest)).toEqual([false, false]);

  await perform(page, 'marks', { isSample: false, reducedMotion: true });
  const still = await linesAfter(page, [click], 0.15);
  expect(still).toHaveLength(1);
  expect(await linesAfter(page, [], 0.25)).toEqual(still);
});

test('marks are as sharp when the picture is drawn at half its size', async ({ page, open }) => {
  await open('marks');
  const pictures = [];
  for (const pixelRatio of [1, 0.5]) {
    await perform(page, 'marks', { pixelRatio }, { seconds: 2 });
    pictures.push(await page.evaluate(() => stage.read('#000', innerWidth, innerHeight).data.join()));
  }
  expect(pictures[0]).toContain('255,46,99');
  expect(pictures[1] === pictures[0]).toBe(true);
});

test('while the other layers wait for the pen, a pause of the pen ends their wait', async ({
  page,
  open,
}) => {
  await open('marks');
  await perform(page, 'marks', { isSample: false });
  const follows = await page.evaluate((at) => {
    const [live] = stage.player.layers;
    const stroke = [
      { is: 'ink-key', isHeld: true },
      { is: 'pen-down', at },
      { is: 'pen-move', at },
    ];
    for (const deed of stroke) live.scene.onlooker.take(deed);
    return [0.02, 0.2, 0.2].map((seconds) => {
      stage.player.drawPatches(live, seconds);
      return live.scene.followsHand();
    });
  }, MIDDLE);
  expect(follows).toEqual([true, true, false]);
});
