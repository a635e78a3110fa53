// What is inside the binaries and models that we ship, which their npm packages do not say. LiteRT's parts
// are those named in its WebAssembly's strings, and the dependencies of its kernels in its BUILD files.
// Each copyright line is from that project's licence file or, where that names nobody, from its sources' headers.
import trainingSources from '../audio/sources.json';
import type { Licence } from './licence-texts.ts';

export interface Part {
  name: string;
  copyright: string;
  /** Absent when `note` states the terms. */
  licence?: Licence;
  note?: string;
}

export interface Embedded {
  title: string;
  /** Matches the build's inputs that bring these parts in. */
  input: RegExp;
  parts: readonly Part[];
}

function part(name: string, licence: Licence, copyright: string, note?: string): Part {
  return { name, licence, copyright: `Copyright ${copyright}`, ...(note && { note }) };
}

const EMSCRIPTEN = [
  part('Emscripten', 'MIT', '2010-2014 Emscripten authors; Joyent, Inc. and other Node contributors'),
  part('musl', 'MIT', '2005-2020 Rich Felker, et al.'),
  part(
    'libc++, libc++abi and compiler-rt',
    'Apache-2.0',
    '2009-2019 by the contributors listed in CREDITS.TXT of the LLVM Project',
    'With the LLVM exceptions.',
  ),
];

const LITERT = [
  part('LiteRT', 'Apache-2.0', '2024 Google LLC'),
  part('TensorFlow Lite', 'Apache-2.0', '2017 The TensorFlow Authors'),
  part('ML Drift', 'Apache-2.0', '2026 The ML Drift Authors'),
  part('XNNPACK', 'BSD-3-Clause', 'Facebook, Inc. and its affiliates; 2019 Google LLC'),
  part(
    'pthreadpool',
    'BSD-2-Clause',
    '2019 Google LLC; 2017 Facebook Inc.; 2015-2017 Georgia Institute of Technology',
  ),
  part('FP16', 'MIT', '2017 Facebook Inc.; 2017 Georgia Institute of Technology; 2019 Google LLC'),
  part('FXdiv', 'MIT', '2017 Facebook Inc.; 2016-2017 Marat Dukhan'),
  part('ruy', 'Apache-2.0', '2019 Google LLC; The TensorFlow Authors'),
  part('gemmlowp', 'Apache-2.0', '2015 The Gemmlowp Authors; Google Inc.'),
  part(
    'Eigen',
    'MPL-2.0',
    'Gael Guennebaud, Benoit Jacob, Benoit Steiner and the other Eigen authors',
    'Its source is at https://gitlab.com/libeigen/eigen.',
  ),
  part('FlatBuffers', 'Apache-2.0', '2014 Google Inc.'),
  part('FarmHash', 'MIT', '2014 Google, Inc.'),
  part('Abseil, with CCTZ', 'Apache-2.0', '2017 The Abseil Authors; 2016 Google Inc.'),
  part('Protocol Buffers', 'BSD-3-Clause', '2008 Google Inc.'),
  part('utf8_range', 'MIT', '2019 Yibo Cai; 2022 Google LLC'),
  part('TCMalloc', 'Apache-2.0', '2019 The TCMalloc Authors'),
  part('Gloop', 'Apache-2.0', '2026 Google LLC'),
  part('Emdawnwebgpu', 'MIT', '2024 The Emscripten Authors'),
  part("Dawn's WebGPU headers", 'BSD-3-Clause', 'The Dawn & Tint Authors; 2019 "WebGPU native" developers'),
  {
    name: 'fft2d',
    copyright: 'Copyright(C) 1997,2001 Takuya OOURA (email: ooura@kurims.kyoto-u.ac.jp).',
    note: 'You may use, copy, modify this code for any purpose and without fee. You may distribute this ORIGINAL package.',
  },
  ...EMSCRIPTEN,
];

const MEDIAPIPE = 'The MediaPipe Authors';

const TRAINING: Part[] = [
  ...trainingSources.map(({ packages, by, terms }) => ({
    name: `Debian's ${packages.join(', ')}`,
    copyright: `By ${by}`,
    note: `Terms: ${terms}.`,
  })),
  {
    name: 'ESC-10',
    copyright: 'By Karol J. Piczak, from recordings on Freesound',
    note: 'Terms: CC-BY-3.0 for the set, and CC0-1.0 for each clip that was used.',
  },
  {
    name: 'All of the above',
    copyright:
      'Excerpts were cut, varied and measured to train the network. None of their sound is in Headlight.',
    note: "Each licence is at https://spdx.org/licenses/ under the name given, and each package's full credits are in its Debian copyright file.",
  },
];

export const EMBEDDED: readonly Embedded[] = [
  {
    title: "Inside LiteRT's WebAssembly",
    input: /\/@litertjs\/core\/(dist\/index\.js|wasm\/litert_wasm_compat_internal\.(wasm|js))$/,
    parts: LITERT,
  },
  {
    title: 'The face detection model',
    input: /\/face_detection_short_range\.tflite$/,
    parts: [part('BlazeFace, short range', 'Apache-2.0', MEDIAPIPE)],
  },
  {
    title: 'The face landmark model',
    input: /\/face_mesh_solution_packed_assets\.data$/,
    parts: [
      part('MediaPipe Face Mesh', 'Apache-2.0', MEDIAPIPE),
      part(
        "MediaPipe's canonical face",
        'Apache-2.0',
        MEDIAPIPE,
        'Headlight keeps some of its points, as JSON.',
      ),
    ],
  },
  {
    title: 'The Draco decoder',
    input: /\/draco_(wasm_wrapper\.js|decoder\.wasm)$/,
    parts: [part('Draco', 'Apache-2.0', '2016 The Draco Authors'), ...EMSCRIPTEN],
  },
  {
    title: 'The Basis Universal transcoder',
    input: /\/basis_transcoder\.(js|wasm)$/,
    parts: [
      part(
        'Basis Universal™ Supercompressed GPU Texture Compression Library',
        'Apache-2.0',
        '2016-2026 Binomial LLC',
        '"Basis Universal" is a trademark of Binomial LLC. Headlight changes its loader script: two uses of Function become closures.',
      ),
      part(
        'Zstandard, with xxHash',
        'BSD-3-Clause',
        '2016-present Facebook, Inc.; Meta Platforms, Inc. and affiliates; Yann Collet',
      ),
      ...EMSCRIPTEN,
    ],
  },
  { title: 'What the beat network learned from', input: /\/pulse-weights\.json$/, parts: TRAINING },
  {
    title: "The eye network learned only from eyes that Headlight's own script draws.",
    input: /\/eye-weights\.json$/,
    parts: [],
  },
];
