import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { xdotool } from '../../lab/system/desktop.ts';
import { inPackage, inProject } from '../../lab/system/paths.ts';
import { test, unzip } from '../extension/workplace.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');

test('the source archive builds the same zips, byte for byte, in another folder and time zone', async ({
  workplace,
}) => {
  const source = unzip(workplace.zips.source, workplace.newFolder());
  symlinkSync(inProject('node_modules'), join(source, 'node_modules'));
  execFileSync(process.execPath, ['scripts/run.mjs', 'package'], {
    cwd: source,
    env: { ...process.env, TZ: 'Pacific/Auckland' },
  });
  for (const zip of Object.values(workplace.zips)) {
    expect(
      readFileSync(join(source, 'dist', zip.slice(dirname(zip).length))).equals(readFileSync(zip)),
      zip,
    ).toBe(true);
  }
});

test('the extensions ask for little, expose nothing, and credit what they bundle', ({ workplace }) => {
  const [chromium, firefox] = [workplace.chromium, workplace.firefox].map((folder) =>
    JSON.parse(read(folder, 'manifest.json')),
  );
  expect(chromium.permissions).toEqual([
    'activeTab',
    'scripting',
    'storage',
    'unlimitedStorage',
    'offscreen',
  ]);
  expect(firefox.permissions).toEqual(['activeTab', 'scripting', 'storage', 'unlimitedStorage']);
  expect(firefox.browser_specific_settings.gecko.data_collection_permissions).toEqual({ required: ['none'] });
  for (const key of [
    'host_permissions',
    'content_scripts',
    'web_accessible_resources',
    'externally_connectable',
  ]) {
    expect([chromium[key], firefox[key]], key).toEqual([undefined, undefined]);
  }
  const notices = read(workplace.chromium, 'THIRD-PARTY-NOTICES.txt');
  for (const name of ['three', 'headtrackr', 'preact', '@litertjs/core', '@mediapipe/face_detection'])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test('no script hides data in Base64, and Firefox gets each library’s own files unchanged', ({
  workplace,
}) => {
  for (const folder of [workplace.chromium, workplace.firefox]) {
    const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
    expect(scripts).toContain('overlay.js');
    expect(scripts.filter((name) => /[A-Za-z0-9+/]{400}/.test(read(folder, name)))).toEqual([]);
  }
  const sources = {
    decoders: inPackage('three', 'examples/jsm/libs/draco/gltf'),
    head: inPackage('@litertjs/core', 'wasm'),
  };
  for (const [folder, source] of Object.entries(sources)) {
    const names = readdirSync(join(workplace.firefox, folder)).filter((name) => /\.(js|wasm)$/.test(name));
    const isSame = (name) =>
      readFileSync(join(workplace.firefox, folder, name)).equals(readFileSync(join(source, name)));
    expect(names.map(isSame), folder).toEqual([true, true]);
  }
});

test('the popup loads no three.js, and the default effect and the robot no loaders', ({ workplace }) => {
  const withImports = (path) => {
    const code = read(path);
    return (
      code +
      [...code.matchAll(/(?:from|import)"(\.[^"]+)"/g)]
        .map(([, name]) => withImports(join(dirname(path), name)))
        .join('')
    );
  };
  const holds = (file, text) => withImports(join(workplace.chromium, file)).includes(text);
  expect(['popup.js', 'studio.js'].map((file) => holds(file, 'WebGLRenderer'))).toEqual([false, true]);
  expect(
    ['overlay.js', 'effects/headlight.js', 'effects/companion.js', 'effects/model-loader.js'].map((file) =>
      holds(file, 'GLTFLoader'),
    ),
  ).toEqual([false, false, false, true]);
});

for (const [browser, flags] of Object.entries({ Chromium: [], Firefox: ['--firefox'] })) {
  test(`the headlight command, from its npm package, opens ${browser} with the extension running`, async ({
    workplace,
  }) => {
    const folder = workplace.newFolder();
    const [{ filename }] = JSON.parse(
      execFileSync('npm', ['pack', '--json', '--pack-destination', folder], { cwd: inProject() }),
    );
    execFileSync('tar', ['-xzf', filename], { cwd: folder });
    // The dependencies lie beside the package, as npm would hoist them.
    symlinkSync(inProject('node_modules'), join(folder, 'node_modules'));
    const command = spawn(join(folder, 'package/bin/headlight.mjs'), flags, {
      cwd: folder,
      env: { ...process.env, HEADLIGHT_HOME: folder },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const exited = once(command, 'exit');
    const welcomeWindow = () => xdotool('search', '--name', `Welcome to Headlight.*${browser}`);
    try {
      await expect(welcomeWindow).toPass({ timeout: 90_000, intervals: [300] });
    } finally {
      command.kill();
      await exited;
    }
    await expect(() => expect(welcomeWindow).toThrow()).toPass();
  });
}
