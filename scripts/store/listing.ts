import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../lab/system/paths.ts';
import { BROWSERS, manifestFor } from '../build/manifest.ts';
import { formOf, formText, ICON_FILE, POLICY_FILE } from './forms.ts';
import { PICTURES_FOLDER } from './pictures.ts';

/** Fills a folder with all that the stores' listing forms ask for. */
export function writeListing(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const browser of BROWSERS)
    writeFileSync(join(folder, `${browser}.txt`), formText(formOf(browser, manifestFor(browser))));
  cpSync(inProject(PICTURES_FOLDER), folder, { recursive: true });
  cpSync(inProject('assets/icons/128.png'), join(folder, ICON_FILE));
  cpSync(inProject('docs/privacy.md'), join(folder, POLICY_FILE));
}
