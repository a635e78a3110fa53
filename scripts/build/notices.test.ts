import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { HEAD_ASSET_SOURCES } from '../../lab/bundling/head-assets.ts';
import { inPackage } from '../../lab/system/paths.ts';
import { HEAD_ASSETS } from '../../src/head/assets.ts';
import trainingSources from '../audio/sources.json';
import { EMBEDDED } from './embedded.ts';
import { buildExtension } from './extension.ts';
import { thirdPartyNotices } from './notices.ts';

const folder = mkdtempSync(join(tmpdir(), 'headlight-'));
const inLibs = (path) => inPackage('three', 'examples/jsm/libs', path);
let inputs: string[];

beforeAll(async () => {
  inputs = [...(await buildExtension('chromium', folder)), ...HEAD_ASSET_SOURCES.values()];
}, 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('every binary and model in the build has an entry', () => {
  expect(() => thirdPartyNotices(inputs)).not.toThrow();
  // A file that is copied in, not bundled, is not among the inputs unless someone lists it.
  const copied = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (name) => statSync(join(folder, name)).isFile() && !/\.(js|css|html|json|png|webp|svg)$/.test(name),
  );
  expect(copied.length).toBeGreaterThan(0);
  for (const name of copied) {
    const source = (HEAD_ASSET_SOURCES.get(basename(name)) ?? name).replaceAll('\\', '/');
    expect(
      EMBEDDED.filter(({ input }) => input.test(source)),
      name,
    ).toHaveLength(1);
  }
});

test('no script holds WebAssembly, and Firefox gets only decoders that are as published', async () => {
  const scripts = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.js'),
  );
  expect(scripts.filter((name) => readFileSync(join(folder, name), 'latin1').includes('AGFzbQ'))).toEqual([]);
  expect(inputs.filter((input) => /meshopt_decoder\./.test(input))).toEqual([]);

  const firefox = mkdtempSync(join(tmpdir(), 'headlight-'));
  onTestFinished(() => rmSync(firefox, { recursive: true }));
  expect(thirdPartyNotices(await buildExtension('firefox', firefox))).not.toContain('Binomial');
  const decoders = readdirSync(join(firefox, 'decoders'));
  expect(decoders).toEqual(['draco_decoder.wasm', 'draco_wasm_wrapper.js']);
  for (const name of decoders)
    expect(
      readFileSync(join(firefox, 'decoders', name)).equals(readFileSync(inLibs(`draco/gltf/${name}`))),
    ).toBe(true);
});

test.each([
  ['a model', inPackage('@mediapipe/face_detection', 'face_detection_full_range.tflite')],
  ['WebAssembly', inPackage('@litertjs/core', 'wasm/litert_wasm_threaded_internal.wasm')],
  ['a script that starts WebAssembly', inPackage('@litertjs/core', 'wasm/litert_wasm_internal.js')],
  ['a library that three.js carries', 'node_modules/three/examples/jsm/libs/utif.module.js'],
  ['our own weights', 'src/head/gaze-weights.json'],
])('%s with no entry is refused by name', (_, input) => {
  expect(() => thirdPartyNotices([input])).toThrow(basename(input));
});

test("each library that LiteRT's WebAssembly names in its source paths is credited", () => {
  const wasm = readFileSync(join(folder, 'head', HEAD_ASSETS.wasm), 'latin1');
  const named = new Set(wasm.match(/(?<=third_party\/)\w+/g));
  const known = { absl: 'Abseil', ml_drift: 'ML Drift', odml: 'LiteRT', protobuf: 'Protocol Buffers' };
  const notices = thirdPartyNotices([inPackage('@litertjs/core', 'wasm', HEAD_ASSETS.wasm)]);
  expect(named.size).toBeGreaterThan(5);
  for (const name of [...named, 'XNNPACK', 'Eigen', 'gemmlowp', 'fft2d'])
    expect(notices).toMatch(new RegExp(`^${known[name] ?? name}\\b.*\\n  Copyright`, 'im'));
});

test('each licence that is named has its text, free of the package that lent it', () => {
  const notices = thirdPartyNotices([inLibs('basis/basis_transcoder.wasm'), ...HEAD_ASSET_SOURCES.values()]);
  const textOf = (licence) => notices.split(`The text of ${licence}\n\n`)[1].split('='.repeat(78))[0];
  expect(textOf('Apache-2.0')).toMatch(/^Apache License\s+Version 2\.0.*END OF TERMS/s);
  expect(textOf('MIT')).toMatch(/^Permission is hereby granted.*THE SOFTWARE\.\s*$/s);
  expect(textOf('MPL-2.0')).toContain('Exhibit B');
  expect(textOf('BSD-2-Clause')).not.toContain('endorse');
  expect(textOf('BSD-3-Clause')).toContain('Neither the name of the copyright holder');
});

test('what is not in the build is not listed', () => {
  expect(thirdPartyNotices([inLibs('draco/gltf/draco_decoder.wasm')])).toContain('The Draco Authors');
  expect(thirdPartyNotices([inLibs('draco/gltf/draco_decoder.wasm')])).not.toMatch(
    /Binomial|XNNPACK|Mozilla/,
  );
});

test("the beat network's material is named and credited in the notices", () => {
  const notices = thirdPartyNotices(inputs);
  for (const { packages, by, terms } of trainingSources) {
    expect(notices).toContain(`By ${by}\n  Terms: ${terms}.`);
    expect(terms).not.toMatch(/-N[CD]\b/);
    for (const name of packages) expect(notices).toContain(name);
  }
});
