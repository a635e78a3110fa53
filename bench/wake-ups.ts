// How often a look wakes the processor while a person sits in a quiet room. A laptop pays that whatever its GPU.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { bundlePage } from '../lab/bundling/page.ts';
import { type Report, type Rig, round } from '../lab/rig/rig.ts';
import type { WakeUps } from '../lab/rig/wake-counter.ts';
import { readThreads } from '../lab/system/context-switches.ts';
import { SHIPPED_LOOKS } from '../src/settings/looks.ts';
import { LOOP_SECONDS, untilSeated } from './reader.ts';
import { addVideo, type Film } from './video.ts';

const OFF_SECONDS = 4;
/** Longer than a picture takes to glide to a halt. */
const SETTLE_MS = 6000;

type Counts = Record<string, number>;

/** Copies a Chromium build, with the counter at the top of each script that runs for as long as a look does. */
export async function writeCountingBuild(build: string, folder: string): Promise<string> {
  cpSync(build, folder, { recursive: true });
  const counter = await bundlePage({ file: 'lab/rig/wake-counter.ts' });
  for (const script of ['overlay.js', 'capture.js', 'background.js'].map((name) => join(folder, name)))
    writeFileSync(script, counter + readFileSync(script, 'utf8'));
  return folder;
}

/** By place and kind, such as `pageTimers`. */
async function readNamed({ chromium }: Rig, page: Page): Promise<Counts> {
  const places: Record<string, WakeUps | undefined> = {
    page: await chromium.inContentScript(page, 'wakeUps'),
    capture: (await chromium.targetId('capture.html'))
      ? await chromium.inTarget('capture.html', (capture) => capture.evaluate<WakeUps>('wakeUps'))
      : undefined,
    background: await chromium.inBackground('wakeUps'),
  };
  return Object.fromEntries(
    Object.entries(places).flatMap(([place, wakeUps]) =>
      Object.entries(wakeUps ?? {}).map(([kind, count]) => [
        place + kind.charAt(0).toUpperCase() + kind.slice(1),
        count,
      ]),
    ),
  );
}

/** Voluntary context switches a second, by the kind of process, and the cores that the browser keeps busy meanwhile. */
async function countSwitches(rig: Rig, seconds: number): Promise<{ byProcess: Counts; cores: number }> {
  const { processInfo } = await rig.chromium.devtools.send('SystemInfo.getProcessInfo');
  // A service is named as `video_capture.mojom.VideoCaptureService`.
  const kinds = new Map(processInfo.map(({ id, type }) => [id, type.replace(/\..*/, '')]));
  const [byProcess, cores] = await rig.withCores(async () => {
    const [before, startMs] = [readThreads([...kinds.keys()]), performance.now()];
    await setTimeout(seconds * 1000);
    const [after, elapsedSeconds] = [readThreads([...kinds.keys()]), (performance.now() - startMs) / 1000];
    const rates: Counts = {};
    for (const [id, { processId, switches }] of after) {
      const kind = kinds.get(processId) ?? '';
      rates[kind] = (rates[kind] ?? 0) + (switches - (before.get(id)?.switches ?? 0)) / elapsedSeconds;
    }
    return rates;
  });
  return { byProcess, cores };
}

const sumOf = (counts: Counts): number => Object.values(counts).reduce((sum, count) => sum + count, 0);

function inBrief(rates: Counts): string[] {
  return Object.entries(rates)
    .filter(([, rate]) => rate >= 0.5)
    .sort(([, a], [, b]) => b - a)
    .map(([name, rate]) => `${name} ${round(rate, 1)}`);
}

export interface Waking {
  named: number;
  switches: number;
  cores: number;
  namedBy: string[];
  switchesBy: string[];
}

/** By look, and for `off`. */
export type Wakings = Map<string, Waking>;

/** What wakes the browser, each a second, with whatever now shows on the page. */
export async function measureWaking(rig: Rig, page: Page | undefined, seconds: number): Promise<Waking> {
  const read = async (): Promise<Counts> => (page ? readNamed(rig, page) : {});
  const [startMs, before] = [performance.now(), await read()];
  const { byProcess, cores } = await countSwitches(rig, seconds);
  const [elapsedSeconds, after] = [(performance.now() - startMs) / 1000, await read()];
  const named = Object.fromEntries(
    Object.entries(after).map(([name, count]) => [name, (count - (before[name] ?? 0)) / elapsedSeconds]),
  );
  return {
    named: round(sumOf(named), 1),
    switches: round(sumOf(byProcess), 0),
    cores: round(cores, 3),
    namedBy: inBrief(named),
    switchesBy: inBrief(byProcess),
  };
}

/** The rig's build must be a counting one. Watch has a paused film to light. */
export async function measureLooks(rig: Rig, ids: readonly string[], film: Film): Promise<Wakings> {
  const page = await rig.chromium.open(rig.url);
  await setTimeout(OFF_SECONDS * 1000);
  const wakings = new Map([['off', await measureWaking(rig, undefined, OFF_SECONDS)]]);
  for (const { id, layers } of SHIPPED_LOOKS.filter((look) => ids.includes(look.id))) {
    const removeFilm = id === 'watch' ? await addVideo(page, await film()) : undefined;
    await rig.show(layers, { look: id, quality: 'auto' });
    await rig.toggle(page, true);
    await rig.sensorsLive();
    if (removeFilm) await page.evaluate('film.pause()');
    if (id === 'read' || id === 'present') await untilSeated(rig);
    await setTimeout(SETTLE_MS);
    wakings.set(id, await measureWaking(rig, page, LOOP_SECONDS));
    await rig.toggle(page, false);
    await removeFilm?.();
  }
  await page.close();
  return wakings;
}

export function reportWakeUps(
  report: Report,
  footage: 'clip' | 'drawn',
  ours: Wakings,
  theirs?: Wakings,
): void {
  for (const [of, waking] of ours) {
    report({ figure: 'wakeUps', of, footage, ...waking });
    const other = theirs?.get(of);
    if (!other) continue;
    const ratios = of !== 'off' && {
      namedRatio: round(waking.named / other.named),
      switchesRatio: round(waking.switches / other.switches),
      coresRatio: round(waking.cores / other.cores),
    };
    report({ figure: 'wakeUpsAgainst', of, ...ratios, ...other });
  }
}
