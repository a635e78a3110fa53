import { doll } from '../../src/effects/companion/doll.fixture.ts';
import { unpackGlb } from '../../src/effects/companion/glb.fixture.ts';
import { drawPng } from '../effects/snapshot.ts';
import { expectAccessible } from '../extension/axe.ts';
import { expect, test } from '../extension/chromium.ts';
import {
  compressedFile,
  DOLL_SETTINGS,
  dollParts,
  expectBustAtEase,
  isSpeaking,
  largeDollFile,
  meshoptFile,
} from '../extension/doll.ts';
import { inked, look, OFTEN } from '../extension/pixels.ts';
import { expectPreview, importFiles, isBlue, isGreen, textFile } from '../extension/studio.ts';

const window = { width: 1200, height: 800 };

test('a large VRM shows its terms, outlasts a damaged file, and shows its progress and then stands in on a strict page, which gets the loaders only then', async ({
  launch,
  site,
}) => {
  const app = await launch({ window, granted: ['microphone'], microphone: 'music.wav' });
  await app.save({ ...DOLL_SETTINGS, camera: false, microphone: false });
  const page = await app.lightUp(site.strictPage());
  const hasLoaders = () =>
    app.inContentScript(page, `Boolean(globalThis[Symbol.for('headlight')].modelLoader)`);
  await expect.poll(() => inked(page), OFTEN).toBeGreaterThan(0.01);
  expect(await hasLoaders()).toBe(false);

  // The GPU seems busy until the test says otherwise, so the model is slow to start on any machine.
  const GPU_IS_DONE = 'WebGL2RenderingContext.prototype.getSyncParameter';
  await app.inContentScript(
    page,
    `globalThis.isDone = ${GPU_IS_DONE}; ${GPU_IS_DONE} = function () { return this.UNSIGNALED; }; 0`,
  );

  const studio = await app.studio();
  const input = studio.locator('.details input[type=file]').first();
  await input.setInputFiles(largeDollFile());
  await expect(studio.getByRole('region', { name: 'Author and terms' })).toContainText(
    'Author<b>A. Maker</b>',
  );
  await expectAccessible(studio);
  await input.setInputFiles(textFile('cut.vrm', doll({ kind: 'vrm1' }).subarray(0, 999)));
  await expect(studio.getByRole('log')).toContainText('cut.vrm: The model is damaged: the file is cut short');
  await studio.close();

  await page.bringToFront();
  const progressBar = async () =>
    (await look(page)).filter(({ x, y, grey }) => y > 0.8 && x > 0.55 && x < 0.62 && grey < 60).length;
  await expect.poll(progressBar, OFTEN).toBeGreaterThan(0);
  await app.inContentScript(page, `${GPU_IS_DONE} = isDone; 0`);
  await expect.poll(progressBar, OFTEN).toBe(0);
  const parts = async () => dollParts(await page.screenshot());
  await expect(async () => expectBustAtEase(await parts())).toPass(OFTEN);
  expect([isSpeaking(await parts()), await hasLoaders()]).toEqual([false, true]);
  await app.save({ microphone: true });
  await expect.poll(async () => isSpeaking(await parts()), OFTEN).toBe(true);
});

test('the studio takes a .gltf with its files from anywhere, decodes meshopt, Draco and KTX2, and swaps in pictures with a way back', async ({
  launch,
}) => {
  const app = await launch({ window });
  await app.save({ camera: false, microphone: false });
  const studio = await app.studio();
  const { document, binary } = unpackGlb(doll());
  document.buffers[0].uri = 'doll.bin';
  await importFiles(studio, textFile('doll.bin', binary), textFile('doll.gltf', JSON.stringify(document)));
  await expect(studio.getByRole('heading', { name: 'Companion' })).toBeVisible();
  await expect(studio.getByText('doll.gltf', { exact: true })).toBeVisible();

  await importFiles(studio, meshoptFile());
  await expectPreview(studio, isBlue, 0.02);
  await importFiles(studio, compressedFile());
  await expectPreview(studio, isGreen, 0.02);

  const blue = drawPng(8, 8, () => [0, 0, 255, 255]);
  await importFiles(studio, textFile('me talking.png', blue), textFile('me.png', blue));
  await expect(studio.locator('.field', { hasText: 'Talking picture' })).toContainText('me talking.png');
  await expectPreview(studio, isBlue, 0.05);
  await studio.getByRole('button', { name: 'Undo' }).last().click();
  await expect(studio.getByText('packed.glb', { exact: true })).toBeVisible();
});
