import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { buildExtension } from './build/extension.ts';
import { HEAD_ASSET_SOURCES } from './build/head-assets.ts';
import { BROWSERS, projectVersion } from './build/manifest.ts';
import { thirdPartyNotices } from './build/notices.ts';
import { inProject } from './system/paths.ts';

/** All that `npm run package` needs in order to give the same zips again. */
const SOURCE = [
  '.npmrc',
  'README.md',
  'assets',
  'bin',
  'content',
  'demo',
  'docs',
  'manifest.json',
  'package-lock.json',
  'package.json',
  'popup',
  'scripts',
  'src',
  'tsconfig.json',
];

/** A zip holds local times, so this is built from local parts and is the same in every zone. */
const FIXED_TIME = new Date(2000, 0, 1);

function filesUnder(folder: string, path: string): string[] {
  if (statSync(join(folder, path)).isFile()) return [path];
  return readdirSync(join(folder, path)).flatMap((name) =>
    filesUnder(folder, path ? `${path}/${name}` : name),
  );
}

function writeZip(path: string, folder: string, roots: string[]): void {
  const names = roots.flatMap((root) => filesUnder(folder, root)).sort();
  const entries = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
  writeFileSync(path, zipSync(entries, { level: 6, mtime: FIXED_TIME }));
}

/** Builds both extensions under `outdir` and zips them and their source there. Returns the zips' paths. */
export async function writePackages(outdir: string): Promise<Record<string, string>> {
  mkdirSync(outdir, { recursive: true });
  const zipOf = (name: string): string => join(outdir, `headlight-${projectVersion()}-${name}.zip`);
  for (const browser of BROWSERS) {
    const folder = join(outdir, browser);
    const inputs = await buildExtension(browser, folder);
    writeFileSync(
      join(folder, 'THIRD-PARTY-NOTICES.txt'),
      thirdPartyNotices([...inputs, ...HEAD_ASSET_SOURCES.values()]),
    );
    writeZip(zipOf(browser), folder, ['']);
  }
  writeZip(zipOf('source'), inProject(), SOURCE);
  return Object.fromEntries([...BROWSERS, 'source'].map((name) => [name, zipOf(name)]));
}

export async function main(): Promise<void> {
  for (const path of Object.values(await writePackages(inProject('dist')))) console.log(path);
}
