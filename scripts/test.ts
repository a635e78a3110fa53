import { passes } from './system/package-programs.ts';
import { type ProgramName, requireProgram } from './system/programs.ts';

const EVERYWHERE: ProgramName[] = ['chromium', 'ffmpeg'];
const ON_LINUX: ProgramName[] = ['firefox', 'xvfb', 'openbox', 'xdotool', 'pulseaudio'];

/** Runs the unit tests, then the browser tests. Arguments narrow both to the files that they name. */
export async function main(filters: string[]): Promise<void> {
  const isLinux = process.platform === 'linux';
  for (const program of [...EVERYWHERE, ...(isLinux ? ON_LINUX : [])]) requireProgram(program);
  if (!isLinux)
    console.log(
      'Skipping e2e/chromium and e2e/firefox: they press real keys on an X display, so need Linux.',
    );
  const isNarrowed = filters.length > 0;
  const results = [
    passes('vitest/vitest.mjs', 'run', ...(isNarrowed ? ['--passWithNoTests'] : []), ...filters),
    passes('@playwright/test/cli.js', 'test', ...(isNarrowed ? ['--pass-with-no-tests'] : []), ...filters),
  ];
  if (results.includes(false)) throw new Error('Some tests failed.');
}
