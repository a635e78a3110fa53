import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import { BUNDLE_OPTIONS } from '../../scripts/build/options.ts';
import { inProject } from '../../scripts/system/paths.ts';

/** Puts the exports of the project's modules on the page's `globalThis`. */
export async function addModules(page: Page, ...paths: string[]): Promise<void> {
  const contents = paths.map(
    (path, index) => `import * as m${index} from './${path}'; Object.assign(globalThis, m${index});`,
  );
  const stdin = { contents: contents.join('\n'), resolveDir: inProject() };
  const { outputFiles } = await build({ ...BUNDLE_OPTIONS, stdin, write: false });
  await page.addScriptTag({ content: outputFiles?.[0]?.text });
}
