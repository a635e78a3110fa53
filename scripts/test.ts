import { passes } from './system/package-programs.ts';
import { type ProgramName, requirePrograms } from './system/programs.ts';

const EVERYWHERE: ProgramName[] = ['chromium', 'ffmpeg'];
const ON_LINUX: ProgramName[] = ['firefox', 'xvfb', 'openbox', 'xdotool', 'pulseaudio'];

/** Runs the unit tests and the browser tests. Arguments narrow both to the files that they name. */
export async function main(filters: string[]): Promise<void> {
  const isLinux = process.platform === 'linux';
  requirePrograms([...EVERYWHERE, ...(isLinux ? ON_LINUX : [])]);
  if (!isLinux)
    console.log(
      'Skipping e2e/chromium and e2e/firefox: they press real keys on an X display, so need Linux.',
    );
  // A filter may well match nothing in some of the runs.
  const mayBeEmpty = filters.length > 0 || !isLinux;
  const playwright = (project: string): Promise<boolean> =>
    passes(
      '@playwright/test/cli.js',
      'test',
      ...filters,
      `--project=${project}`,
      ...(mayBeEmpty ? ['--pass-with-no-tests'] : []),
    );
  // The unit tests take one core for a minute, and Firefox's first tests leave one free.
  const unit = passes('vitest/vitest.mjs', 'run', ...filters, ...(mayBeEmpty ? ['--passWithNoTests'] : []));
  const results = [...(await Promise.all([unit, playwright('firefox')])), await playwright('chromium')];
  if (results.includes(false)) throw new Error('Some tests failed.');
}
