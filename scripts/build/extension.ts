import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { copyDecoders } from '../../lab/bundling/decoders.ts';
import { copyHeadAssets } from '../../lab/bundling/head-assets.ts';
import { BUNDLE_OPTIONS } from '../../lab/bundling/options.ts';
import { inProject } from '../../lab/system/paths.ts';
import { BUILT_IN_EFFECTS } from '../../src/effects/catalog.ts';
import { SHIPPED_ART_FOLDER, shippedFiles } from '../../src/effects/shipped-art.ts';
import { EFFECT_SCRIPTS, effectScriptsPlugin, sharedThreePlugin } from './effect-scripts.ts';
import { englishMessages } from './locale.ts';
import { type BrowserName, manifestFor } from './manifest.ts';

const SCRIPTS = {
  background: 'src/background/index.ts',
  overlay: 'content/index.ts',
  frame: 'content/input/frame.ts',
  'frame-film': 'content/media/film-in-frame.ts',
  'frame-scroll': 'content/scrolling/in-frame.ts',
  'frame-sound': 'content/media/sound-in-frame.ts',
  'page-world': 'content/page-world/index.ts',
  clock: 'src/devices/clock.worker.ts',
  tap: 'src/devices/tap.worklet.ts',
};

const PAGES = {
  popup: 'popup/index.tsx',
  capture: 'src/capture/index.ts',
  welcome: 'src/studio/welcome/index.tsx',
  studio: 'src/studio/index.tsx',
  stage: 'src/stage/index.tsx',
};

function pageHtml(name: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Headlight</title>
<link rel="icon" href="icons/32.png">
<link rel="stylesheet" href="${name}.css">
<script type="module" src="${name}.js"></script>
<body></body>
</html>
`;
}

/** Writes one browser's extension, and returns the source files that went into it. */
export async function buildExtension(
  browser: BrowserName,
  outdir: string = inProject('dist', browser),
): Promise<string[]> {
  await rm(outdir, { recursive: true, force: true });
  await mkdir(join(outdir, '_locales/en'), { recursive: true });
  const common = {
    ...BUNDLE_OPTIONS,
    outdir,
    minify: true,
    metafile: true,
    legalComments: 'none',
    // A page could otherwise pose as three's developer tools, with an element of that id.
    define: { BROWSER: JSON.stringify(browser), __THREE_DEVTOOLS__: 'undefined' },
  } satisfies BuildOptions;
  const effects = await build({
    ...common,
    ...EFFECT_SCRIPTS,
    plugins: [effectScriptsPlugin, ...common.plugins],
  });
  const sharedThree = sharedThreePlugin(Object.keys(effects.metafile.inputs));
  const bundles = Promise.all([
    effects,
    build({ ...common, entryPoints: SCRIPTS, plugins: [sharedThree, ...common.plugins] }),
    build({
      ...common,
      entryPoints: PAGES,
      format: 'esm',
      splitting: true,
      chunkNames: 'chunks/[name]-[hash]',
    }),
  ]);
  await Promise.all([
    bundles,
    writeFile(join(outdir, 'manifest.json'), JSON.stringify(manifestFor(browser), null, 2)),
    writeFile(join(outdir, '_locales/en/messages.json'), JSON.stringify(englishMessages(), null, 2)),
    ...Object.keys(PAGES).map((name) => writeFile(join(outdir, `${name}.html`), pageHtml(name))),
    ...['icons', 'thumbnails'].map((folder) =>
      cp(inProject('assets', folder), join(outdir, folder), { recursive: true }),
    ),
    ...BUILT_IN_EFFECTS.filter((effect) => shippedFiles(effect).size > 0).map(({ id }) =>
      cp(inProject('src/effects', id, SHIPPED_ART_FOLDER), join(outdir, SHIPPED_ART_FOLDER, id), {
        recursive: true,
      }),
    ),
    copyHeadAssets(join(outdir, 'head')),
  ]);
  // See the trait `decodesKtx2`.
  const decoders = await copyDecoders(browser === 'firefox' ? ['draco'] : ['draco', 'basis'], outdir);
  return [...(await bundles).flatMap(({ metafile }) => Object.keys(metafile.inputs)), ...decoders];
}
