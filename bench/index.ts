import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Report, Rig, round } from '../lab/rig/rig.ts';
import { serveDemo } from '../lab/system/demo-server.ts';
import { startDesktop } from '../lab/system/desktop.ts';
import { fromCommandLine } from '../lab/system/paths.ts';
import { BUILT_IN_EFFECTS, builtInEffect } from '../src/effects/catalog.ts';
import { isShipped, SHIPPED_LOOKS } from '../src/settings/looks.ts';
import { defaultCaptureLoad, measureDrain, reportDrain } from './battery.ts';
import { type Baselines, benchEffects, benchLooks, measureBaselines } from './effects.ts';
import { benchImport, benchSoak, benchTabs } from './endurance.ts';
import { benchFirefox } from './firefox.ts';
import { benchFloor } from './floor.ts';
import { benchInk } from './ink.ts';
import { benchLatency } from './latency.ts';
import { measureLens } from './lens.ts';
import { benchReader, writeReader } from './reader.ts';
import { benchStartUp } from './start-up.ts';
import { benchVideo, lazyFilm } from './video.ts';
import { measureLooks, reportWakeUps, type Wakings, writeCountingBuild } from './wake-ups.ts';

const SOAK = { brief: [30, 400], full: [500, 1200] } as const;

function inWords(line: Record<string, unknown>): string {
  const [first, ...rest] = Object.entries(line);
  return `${String(first?.[1]).padEnd(16)}${rest.map(([name, value]) => `${name} ${value}`).join('   ')}`;
}

export async function main(args: string[]): Promise<void> {
  const options = {
    json: { type: 'boolean' },
    soak: { type: 'boolean' },
    only: { type: 'string' },
    effects: { type: 'string' },
    against: { type: 'string' },
    reader: { type: 'string' },
    looks: { type: 'string' },
  } as const;
  const { values } = parseArgs({ args, options });
  const report: Report = (line) => console.log(values.json ? JSON.stringify(line) : inWords(line));
  const ids = values.effects?.split(',') ?? BUILT_IN_EFFECTS.map(({ id }) => id);
  const lookIds = values.looks?.split(',') ?? SHIPPED_LOOKS.map(({ id }) => id);
  const [clip, against] = [values.reader, values.against].map((path) => path && fromCommandLine(path));
  const [changes, everyMs] = SOAK[values.soak ? 'full' : 'brief'];
  const folder = mkdtempSync(join(tmpdir(), 'headlight-bench-'));
  const film = lazyFilm();
  let baselines: Promise<Baselines> | undefined;
  const baselinesOf = (rig: Rig): Promise<Baselines> => {
    baselines ??= measureBaselines(rig, report);
    return baselines;
  };
  /** In a second browser, while the first is idle. */
  const inAnother = async <Result>(
    { url }: Rig,
    name: string,
    setUp: Parameters<typeof Rig.start>[2],
    act: (rig: Rig) => Promise<Result>,
  ): Promise<Result> => {
    const other = await Rig.start(join(folder, name), url, setUp);
    return act(other).finally(() => other.chromium.close());
  };
  const parts: Record<string, (rig: Rig) => Promise<void>> = {
    effects: async (rig) => benchEffects(rig, report, ids, await baselinesOf(rig), film),
    looks: async (rig) => benchLooks(rig, report, lookIds, await baselinesOf(rig), film),
    video: (rig) => benchVideo(rig, report, film),
    async lens(rig): Promise<void> {
      await rig.show(['lens'], { quality: 'auto', camera: false });
      const page = await rig.chromium.open(rig.url);
      await rig.toggle(page, true);
      report({ figure: 'lens', browser: 'chromium', ...(await measureLens(page)) });
      await page.close();
      await rig.chromium.save({ camera: true });
    },
    latency: (rig) => benchLatency(rig, report),
    ink: (rig) => benchInk(rig, report),
    'start-up': (rig) => benchStartUp(rig, report),
    tabs: (rig) => benchTabs(rig, report),
    soak: (rig) => benchSoak(rig, report, changes, everyMs),
    import: (rig) => benchImport(rig, report),
    async battery(rig): Promise<void> {
      const moving = await measureDrain(rig, 'moving', film);
      const still = { isStill: true, extension: join(folder, 'chromium') };
      reportDrain(
        report,
        moving,
        await inAnother(rig, 'still', still, (other) => measureDrain(other, 'resting', film)),
      );
    },
    reader: (rig) =>
      inAnother(rig, 'reader', { isStill: true, extension: join(folder, 'chromium') }, (other) =>
        benchReader(other, report, folder, clip),
      ),
    async 'wake-ups'(rig): Promise<void> {
      const seated = join(folder, 'sitting.y4m');
      await writeReader(seated, clip);
      const measure = async (name: string, build: string): Promise<Wakings> => {
        const extension = await writeCountingBuild(build, join(folder, `${name}-build`));
        return inAnother(rig, name, { extension, seated }, (other) => measureLooks(other, lookIds, film));
      };
      const ours = await measure('counted', join(folder, 'chromium'));
      reportWakeUps(
        report,
        clip ? 'clip' : 'drawn',
        ours,
        against ? await measure('rival', against) : undefined,
      );
    },
    floor: (rig) =>
      against
        ? inAnother(rig, 'floor', { extension: against }, (other) => benchFloor(report, rig, other))
        : benchFloor(report, rig),
    firefox: (rig) => benchFirefox(join(folder, 'firefox'), rig.url, report, film),
  };
  const names =
    values.only?.split(',') ??
    (values.soak ? ['soak'] : values.effects ? ['effects'] : values.against ? [] : Object.keys(parts));
  const unknown = names.find((name) => !parts[name]) ?? ids.find((id) => !builtInEffect(id));
  let rig: Rig | undefined;
  let stop = (): void => undefined;
  try {
    if (unknown)
      throw new Error(`"${unknown}" is no effect, and none of the parts: ${Object.keys(parts).join(', ')}.`);
    const unknownLook = lookIds.find((id) => !isShipped(id));
    if (unknownLook !== undefined)
      throw new Error(
        `"${unknownLook}" is none of the looks: ${SHIPPED_LOOKS.map(({ id }) => id).join(', ')}.`,
      );
    const [stopDesktop, demo] = await Promise.all([startDesktop(), serveDemo()]);
    stop = (): void => {
      demo.close();
      stopDesktop();
    };
    rig = await Rig.start(folder, demo.origin);
    for (const name of names) await parts[name]?.(rig);
    if (against) {
      const ours = await defaultCaptureLoad(rig);
      const theirs = await inAnother(rig, 'against', { extension: against }, defaultCaptureLoad);
      report({
        figure: 'captureAgainst',
        ratio: round(ours / theirs),
        coreShare: [round(ours), round(theirs)],
      });
    }
  } finally {
    await rig?.chromium.close();
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
