// The script that an empty overlay runs for each frame, beside that of another build.
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { percentile, type Report, type Rig, round } from '../lab/rig/rig.ts';
import { withScriptCpu } from './effects.ts';

const ROUNDS = 3;
const SETTLE_MS = 1000;
const SECONDS = 3;
/** It draws nothing, and counts its frames. */
const EMPTY_SCENE = '() => ({ draw() { globalThis.emptyFrames = (globalThis.emptyFrames ?? 0) + 1; } })';

/** One measurement, on a fresh page. The probe's own script counts too where there is one. */
async function scriptCpuMsOf(rig: Rig, isProbed: boolean): Promise<number> {
  await rig.show(['headlight'], { quality: 'full' });
  const page: Page = await (isProbed ? rig.probedPage() : rig.chromium.open(rig.url));
  await rig.toggle(page, true);
  await rig.sensorsLive();
  await rig.standIn(page, ['head', 'sound'], EMPTY_SCENE);
  await setTimeout(SETTLE_MS);
  await rig.sensorsLive();
  const countFrames = async (): Promise<number> =>
    isProbed
      ? (await rig.measure(page, SECONDS)).frames
      : rig.chromium.inContentScript(
          page,
          `emptyFrames = 0; new Promise((done) => setTimeout(() => done(emptyFrames), ${SECONDS * 1000}))`,
        );
  const [frames, cpuMs] = await withScriptCpu(page, countFrames);
  await page.close();
  return cpuMs / frames;
}

/** The builds take turns, so that a change in the machine's load falls on both. */
export async function benchFloor(report: Report, ours: Rig, theirs?: Rig): Promise<void> {
  for (const isProbed of [true, false]) {
    const builds = [ours, ...(theirs ? [theirs] : [])].map((rig) => ({ rig, samples: [] as number[] }));
    for (let turn = 0; turn < ROUNDS; turn++)
      for (const { rig, samples } of builds) samples.push(await scriptCpuMsOf(rig, isProbed));
    const [ms = Number.NaN, otherMs] = builds.map(({ samples }) => percentile(samples, 0.5));
    report({
      figure: 'floor',
      isProbed,
      scriptCpuMs: round(ms, 3),
      ...(otherMs && { againstMs: round(otherMs, 3), ratio: round(ms / otherMs) }),
      samplesMs: builds.map(({ samples }) => samples.map((sample) => round(sample, 3))),
    });
  }
}
