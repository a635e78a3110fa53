import type { BuildOptions } from 'esbuild';
import { inProject } from '../system/paths.ts';
import { decodersPlugin } from './decoders.ts';
import { glslPlugin } from './glsl.ts';

export const BUNDLE_OPTIONS = {
  absWorkingDir: inProject(),
  bundle: true,
  format: 'iife',
  // Stated here because esbuild reads no tsconfig.json inside node_modules, where an installed copy is.
  jsx: 'automatic',
  jsxImportSource: 'preact',
  target: ['chrome123', 'firefox140'],
  plugins: [glslPlugin, decodersPlugin],
  // A module's path goes into the names of chunks, and a real path would differ between machines.
  preserveSymlinks: true,
  logLevel: 'warning',
} satisfies BuildOptions;
