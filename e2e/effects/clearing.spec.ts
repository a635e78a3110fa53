import { addModules } from './bundle.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const PLAYER = '<div style="width: 400px"><video width=400 height=225></video>';

/** Plays a stream with a sound track in the page's video, and gives the page `readClearing()`. */
async function play(page, html, properties) {
  await page.setContent(html);
  await addModules(page, 'content/page/clearing.ts');
  await page.mouse.click(1200, 700);
  await page.evaluate(async (properties) => {
    const canvas = document.createElement('canvas');
    const stream = canvas.captureStream();
    stream.addTrack(new AudioContext().createMediaStreamDestination().stream.getAudioTracks()[0]);
    setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 40);
    await Object.assign(document.querySelector('video'), properties, { srcObject: stream }).play();
    const read = watchClearing(new AbortController().signal);
    let nowMs = 0;
    globalThis.readClearing = () => {
      nowMs += 1000;
      const { text, film } = read(nowMs);
      return { texts: text.length, filmWidth: film?.width };
    };
  }, properties);
}

const expectClearing = (page, clearing) =>
  expect.poll(() => page.evaluate('readClearing()')).toEqual(clearing);

test('a film stays clear when the user mutes it', async ({ page }) => {
  await play(page, PLAYER, {});
  await expectClearing(page, { texts: 0, filmWidth: 400 });
  await page.evaluate(`document.querySelector('video').muted = true`);
  expect(await page.evaluate('readClearing()')).toEqual({ texts: 0, filmWidth: 400 });
});

test('a muted film in a player with controls of its own is left clear', async ({ page }) => {
  await play(page, `${PLAYER}<div role=slider style="height: 8px"></div></div>`, { muted: true });
  await expectClearing(page, { texts: 0, filmWidth: 400 });
});

test('a silent loop behind a heading is painted over', async ({ page }) => {
  await play(page, '<video muted loop width=900 height=500></video><h1>Welcome</h1>', {});
  await expectClearing(page, { texts: 1, filmWidth: undefined });
});
