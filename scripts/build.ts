import { buildExtension } from './build/extension.ts';
import { BROWSERS } from './build/manifest.ts';

export async function main(): Promise<void> {
  for (const browser of BROWSERS) {
    await buildExtension(browser);
    console.log(`Built dist/${browser}`);
  }
}
