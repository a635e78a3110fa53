import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { HEAD_ASSET_SOURCES } from '../lab/bundling/head-assets.ts';
import { inProject } from '../lab/system/paths.ts';
import { buildExtension } from './build/extension.ts';
import { BROWSERS, projectVersion } from './build/manifest.ts';
import { thirdPartyNotices } from './build/notices.ts';
import { outFolder } from './build/out-folder.ts';
import { writeListing } from './store/listing.ts';

/** All that `npm run package` needs in order to give the same zips again. */
const SOURCE = [
  '.npmrc',
  'README.md',
  'assets',
  'bin',
  'content',
  'demo',
  'docs',
  'lab',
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
async function writePackages(outdir: string): Promise<string[]> {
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
  return [...BROWSERS, 'source'].map(zipOf);
}

export async function main(args: string[]): Promise<void> {
  const outdir = outFolder(args);
  const [zips, listing] = [await writePackages(outdir), join(outdir, 'listing')];
  writeListing(listing);
  for (const path of [...zips, listing]) console.log(path);
}
