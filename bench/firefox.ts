import { setTimeout } from 'node:timers/promises';
import { launchFirefox } from '../lab/drive/firefox.ts';
import { type Report, round, VIEWPORT } from '../lab/rig/rig.ts';
import { xdotool } from '../lab/system/desktop.ts';
import { until } from '../lab/system/until.ts';
import { BUILT_IN_EFFECTS } from '../src/effects/catalog.ts';
import { measureLens } from './lens.ts';
import { changedShare } from './pictures.ts';
import { addVideo, droppedPercent, type Film } from './video.ts';

const SETTLE_MS = 2000;
/** These wait for a face to look away, or for a click or a key. */
const BLANK_AT_REST = ['veil', 'marks'];
/** Firefox's toolbars. */
const CHROME_HEIGHT_PX = 86;

const FRAME_RATE = `(async () => {
  const startMs = await new Promise(requestAnimationFrame);
  let [frames, nowMs] = [0, startMs];
  for (; nowMs - startMs < 1200; frames++) nowMs = await new Promise(requestAnimationFrame);
  return (frames * 1000) / (nowMs - startMs);
})()`;

/** Steps through the gallery by its shortcut, on a fresh profile. Firefox's fake camera has no face, so the sweep moves each effect. */
export async function benchFirefox(
  extension: string,
  url: string,
  report: Report,
  film: Film,
): Promise<void> {
  const browser = await launchFirefox(
    extension,
    {},
    { ...VIEWPORT, height: VIEWPORT.height + CHROME_HEIGHT_PX },
  );
  try {
    await until('the set-up page', async () => (await browser.pages()).length > 1);
    const page = await browser.newPage();
    await page.goto(url);
    const press = async (keys: string): Promise<void> => {
      await page.bringToFront();
      await until('the page to have the focus', () => page.evaluate('document.hasFocus()'));
      xdotool('key', keys);
    };
    const rate = async (): Promise<number> => Number(await page.evaluate(FRAME_RATE));
    const [bare, barePicture] = [await rate(), await page.screenshot()];
    for (const [index, { id, needsVideo }] of BUILT_IN_EFFECTS.entries()) {
      await press(index === 0 ? 'alt+shift+o' : 'alt+shift+j');
      const removeVideo = needsVideo ? await addVideo(page, await film()) : undefined;
      await setTimeout(SETTLE_MS);
      if (id === 'lens') {
        report({ figure: 'lens', browser: 'firefox', ...(await measureLens(page)) });
        continue;
      }
      const [first, fps, last] = [await page.screenshot(), await rate(), await page.screenshot()];
      const reportAgainst = (without: Uint8Array, shown: Uint8Array): void => {
        const drawnShare = changedShare(without, shown);
        if (drawnShare === 0 && !BLANK_AT_REST.includes(id))
          throw new Error(`${id} drew nothing in Firefox.`);
        report({
          firefox: id,
          vsBarePage: round(fps / bare),
          drawnShare,
          movedShare: changedShare(first, last),
        });
      };
      if (!removeVideo) {
        reportAgainst(barePicture, last);
        continue;
      }
      const droppedOn = await droppedPercent(page);
      // Paused, the film is the same in both pictures.
      await page.evaluate('film.pause()');
      const lit = await page.screenshot();
      await press('alt+shift+o');
      await page.waitForFunction('!document.querySelector("[data-headlight]")');
      reportAgainst(await page.screenshot(), lit);
      await page.evaluate('film.play()');
      report({
        figure: 'videoFrames',
        browser: 'firefox',
        droppedOff: await droppedPercent(page),
        droppedOn,
      });
      await removeVideo();
      await press('alt+shift+o');
    }
  } finally {
    await browser.close();
  }
}
