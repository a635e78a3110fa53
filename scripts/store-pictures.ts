import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { inProject } from '../lab/system/paths.ts';
import { SHIPPED_LOOKS } from '../src/settings/looks.ts';
import { GENERAL } from '../src/ui/english/general.ts';
import { present, SETTLE_MS, stageLook, stageStudio, staging } from './film/staging.ts';
import { PICTURES_FOLDER, SCREENSHOTS, type StorePicture, TILES } from './store/pictures.ts';

/** The icon and the name on a night sky, for the real stars to be drawn round. */
function tileHtml(): string {
  return `<style>
    html { overflow: hidden; background: radial-gradient(at 50% 40%, #33296e, #0e0f1c 85%); }
    body { display: flex; gap: 3vw; align-items: center; justify-content: center; height: 100vh; background: none; }
    svg { width: min(22vw, 34vh); }
    h1 { margin: 0; color: #fffaf0; font: 650 min(11.5vw, 20vh) Inter, system-ui, sans-serif; }
  </style>${readFileSync(inProject('assets/icon.svg'), 'utf8')}<h1>${GENERAL.name}</h1>`;
}

async function photograph(
  page: Page,
  { file, width, height }: StorePicture,
  act?: (page: Page) => Promise<void>,
): Promise<void> {
  await page.setViewportSize({ width, height });
  await setTimeout(SETTLE_MS);
  await act?.(page);
  await page.screenshot({ path: inProject(PICTURES_FOLDER, file), quality: 92 });
}

/** Takes the stores' screenshots and tiles from the built extension. */
export function main(): Promise<void> {
  return staging(async (staged) => {
    const { rig, page } = staged;
    for (const { id } of SHIPPED_LOOKS) {
      await stageLook(staged, id);
      await photograph(page, SCREENSHOTS[id], id === 'present' ? present : undefined);
    }
    await page.evaluate((html) => {
      document.body.innerHTML = html;
    }, tileHtml());
    await rig.show(['talking-stars'], { 'effect/talking-stars/opacity': 0.6 });
    for (const tile of Object.values(TILES)) await photograph(page, tile);
    await page.close();
    await photograph(await stageStudio(staged), SCREENSHOTS.studio);
  });
}
