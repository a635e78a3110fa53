// The built extension on the demo page, with a drawn face and made-up music, ready to be filmed or photographed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { bundlePage } from '../../lab/bundling/page.ts';
import { Rig } from '../../lab/rig/rig.ts';
import { serveDemo } from '../../lab/system/demo-server.ts';
import { startDesktop } from '../../lab/system/desktop.ts';
import type { ShippedLookId } from '../../src/settings/looks.ts';

/** How long a look takes to fade in and find its stride. */
export const SETTLE_MS = 4000;
const GLIDE_MS = 400;

const COLOR_SCHEMES: Record<ShippedLookId, 'light' | 'dark'> = {
  read: 'light',
  present: 'light',
  watch: 'dark',
  listen: 'dark',
};

/** Plays the studio's sample clip, twice as fast, in a `<video>` at the top of the page. */
const PLAY_CLIP = `import { clipPainter } from './src/studio/preview/clip-painting.ts';
const [canvas, video] = [document.createElement('canvas'), document.createElement('video')];
const paint = clipPainter(canvas);
const startMs = performance.now() + ${SETTLE_MS};
const timer = setInterval(() => (video.isConnected ? paint(Math.max(0, performance.now() - startMs) / 500) : clearInterval(timer)), 66);
Object.assign(video, { srcObject: canvas.captureStream() });
video.style.cssText = 'display: block; width: 56vw; margin: 14vh auto; border-radius: 12px';
document.querySelector('main').before(video);
video.play();`;

export interface Staged {
  rig: Rig;
  /** The demo page, with the overlay on at full quality. */
  page: Page;
  /** For files that go when the staging ends. */
  folder: string;
}

export async function staging(act: (staged: Staged) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'headlight-staging-'));
  const [stopDesktop, demo] = await Promise.all([startDesktop(), serveDemo()]);
  const rig = await Rig.start(folder, demo.origin);
  try {
    const page = await rig.chromium.open(demo.origin);
    await rig.chromium.save({ quality: 'full' });
    await rig.toggle(page, true);
    await rig.sensorsLive();
    await act({ rig, page, folder });
  } finally {
    await rig.chromium.close();
    demo.close();
    stopDesktop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Shows a look as it ships, on a page that suits it. */
export async function stageLook({ rig, page }: Staged, id: ShippedLookId): Promise<void> {
  await page.evaluate(() => document.querySelector('body > video')?.remove());
  await page.emulateMedia({ colorScheme: COLOR_SCHEMES[id] });
  await rig.chromium.save({ defaultLook: id });
  if (id === 'watch') await page.evaluate(await bundlePage({ source: PLAY_CLIP }));
}

/** As a presenter would: lights a paragraph, marks some of it in ink, and presses a shortcut. */
export async function present(page: Page): Promise<void> {
  const box = await page.locator('.lead + p + p').boundingBox();
  if (!box) throw new Error('The demo page has no second paragraph to present.');
  const at = (across: number, down: number): [number, number] => [
    box.x + across * box.width,
    box.y + down * box.height,
  ];
  const stroke = async (toolKey: string, from: [number, number], to: [number, number]): Promise<void> => {
    await page.keyboard.press(toolKey);
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 8 });
    await page.mouse.up();
  };
  await page.mouse.move(...at(0.5, 0.5), { steps: 4 });
  await setTimeout(GLIDE_MS);
  await page.keyboard.down('F2');
  await stroke('4', at(0.01, 0.5), at(0.86, 0.5));
  await stroke('2', at(1.02, 0.62), at(1.3, -1.5));
  await page.mouse.move(...at(0.5, 0.5));
  await page.keyboard.up('F2');
  await page.keyboard.press('Control+c');
  await setTimeout(GLIDE_MS);
}

/** Opens the studio on a new shader. */
export async function stageStudio({ rig }: Staged): Promise<Page> {
  const studio = await rig.chromium.open(`${rig.chromium.origin}/studio.html`);
  await studio.emulateMedia({ colorScheme: 'dark' });
  await studio.getByRole('button', { name: 'New' }).click();
  await studio.getByText('Following your head').waitFor();
  return studio;
}
