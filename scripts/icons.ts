import { readFileSync } from 'node:fs';
import { launchHeadless } from '../lab/system/headless.ts';
import { inProject } from '../lab/system/paths.ts';

const SIZES = [16, 32, 48, 128];
/** Chrome's store shows the largest, and asks for this much clear space round its picture. */
const STORE = { size: 128, paddingPx: 16 };

/** Renders assets/icon.svg at each size that the manifest names. */
export async function main(): Promise<void> {
  const browser = await launchHeadless();
  try {
    const page = await browser.newPage();
    await page.setContent(
      `<style>body{margin:0}svg{display:block}</style>${readFileSync(inProject('assets/icon.svg'), 'utf8')}`,
    );
    for (const size of SIZES) {
      await page.setViewportSize({ width: size, height: size });
      const padding = size === STORE.size ? STORE.paddingPx : 0;
      await page.addStyleTag({ content: `body{padding:${padding}px}` });
      await page.screenshot({ path: inProject('assets/icons', `${size}.png`), omitBackground: true });
    }
  } finally {
    await browser.close();
  }
}
