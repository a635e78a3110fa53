import { spawnSync } from 'node:child_process';
import { inProject } from './paths.ts';

/** Runs a script of one of the project's packages, and says whether it succeeded. */
export function passes(script: string, ...args: string[]): boolean {
  const options = {
    cwd: inProject(),
    stdio: 'inherit',
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  } as const;
  return spawnSync(process.execPath, [inProject('node_modules', script), ...args], options).status === 0;
}
