import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Tally } from '../lab/rig/probe.ts';
import { percentile, type Report, type Rig, round } from '../lab/rig/rig.ts';
import { builtInEffect } from '../src/effects/catalog.ts';
import { pathOf } from '../src/settings/keys.ts';
import { tuningOf } from '../src/settings/look.ts';
import { SHIPPED_LOOKS } from '../src/settings/looks.ts';
import { timeButterchurn } from './butterchurn.ts';
import { changedShare } from './pictures.ts';
import { presenting } from './presenting.ts';
import { addVideo, type Film } from './video.ts';

const SETTLE_MS = { full: 1000, auto: 3000 };
const SECONDS = { full: 1.5, finished: 1, auto: 3 };
const KEEPS_UP = 0.9;
/** Veil waits a second, and then takes another to frost over. The band waits as long for a new face to settle. */
const VARIANT_MS = 2000;

/** Other settings of an effect that cost something else, each under its own name. */
const VARIANTS: Record<string, Record<string, Record<string, unknown>>> = {
  headlight: {
    band: { 'effect/headlight/control/shape': 'band' },
    fit: { 'effect/headlight/control/shape': 'fit' },
  },
  // From a stored centre with a face a third of the size, the user is always too close.
  veil: {
    frosted: {
      'effect/veil/control/tooClose': true,
      'effect/veil/control/delay': 1,
      centre: { x: 0.5, y: 0.47, width: 0.07 },
    },
  },
};

/** These draw only when their picture changes, so their frames are those that the page gets under them. */
const SKIP_REPEATS = ['veil', 'veil frosted', 'headlight band', 'headlight fit', 'marks', 'read'];
const WITH_BAND = ['headlight band', 'read'];
/** The swaying face does not move the light that fits, and Marks draws nothing without a hand. */
const WITH_HAND = ['headlight fit', 'present busy'];

/** A scene that draws nothing leaves WebGL alone, so its frames are those of the overlay's loop. */
const framesOf = ({ displayFrames, frames, ticks }: Tally): number => displayFrames || frames || ticks;
const fpsOf = (tally: Tally): number => framesOf(tally) / tally.seconds;

/** The processor time, in milliseconds, that the page's thread gives to any script while `act` runs. */
export async function withScriptCpu<Result>(
  page: Page,
  act: () => Promise<Result>,
): Promise<[Result, number]> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? Number.NaN);
  };
  const [before, result, after] = [await read(), await act(), await read()];
  await devtools.detach();
  return [result, after - before];
}

export interface Baselines {
  floorFps: number;
  floorFrameMs: number;
  floorScriptCpuMs: number;
  butterchurnFps: number;
}

async function settle(rig: Rig, quality: 'full' | 'auto', waitMs = SETTLE_MS[quality]): Promise<void> {
  await rig.chromium.save({ quality });
  await setTimeout(waitMs);
  await rig.sensorsLive();
}

/** The time that a frame takes at full resolution until the GPU has finished it, which no display caps. */
async function frameMsOf(rig: Rig, page: Page): Promise<number> {
  return percentile((await rig.measure(page, SECONDS.finished, true)).finishedMs, 0.5) || 0;
}

async function litPage(rig: Rig): Promise<Page> {
  await rig.show(['headlight']);
  const page = await rig.probedPage();
  await rig.toggle(page, true);
  await rig.sensorsLive();
  return page;
}

export async function measureBaselines(rig: Rig, report: Report): Promise<Baselines> {
  const peer = await timeButterchurn(rig);
  const page = await litPage(rig);
  await rig.standIn(page, ['head', 'sound'], '() => ({ draw() {} })');
  await settle(rig, 'full');
  const [floor, cpuMs] = await withScriptCpu(page, () => rig.measure(page, SECONDS.auto));
  const [floorFps, floorFrameMs] = [fpsOf(floor), await frameMsOf(rig, page)];
  const floorScriptCpuMs = cpuMs / floor.frames;
  await page.close();
  report({
    figure: 'baselines',
    floorFps: round(floorFps, 1),
    butterchurnFps: round(peer.fps, 1),
    floorFrameMs: round(floorFrameMs),
    floorScriptCpuMs: round(floorScriptCpuMs),
    butterchurnPresetsFps: peer.presetsFps.map((fps) => round(fps, 1)),
    butterchurnFrames: peer.frames,
  });
  return { floorFps, floorFrameMs, floorScriptCpuMs, butterchurnFps: peer.fps };
}

function figuresOf(
  rig: Rig,
  page: Page,
  baselines: Baselines,
  name: string,
): Promise<Record<string, number>> {
  if (WITH_HAND.includes(name)) return presenting(() => measureFigures(rig, page, baselines, name));
  if (!WITH_BAND.includes(name)) return measureFigures(rig, page, baselines, name);
  return rig.nodding(async () => {
    await setTimeout(VARIANT_MS);
    return measureFigures(rig, page, baselines, name);
  });
}

async function measureFigures(
  rig: Rig,
  page: Page,
  baselines: Baselines,
  name: string,
): Promise<Record<string, number>> {
  const measure = (seconds: number): Promise<Tally> =>
    rig.measure(page, seconds, false, SKIP_REPEATS.includes(name));
  await settle(rig, 'full');
  const [full, frameMs] = [await measure(SECONDS.full), await frameMsOf(rig, page)];
  // Automatic quality has nothing to find where the effect keeps up at full size.
  await settle(
    rig,
    'auto',
    fpsOf(full) > KEEPS_UP * baselines.floorFps ? SETTLE_MS.full / 2 : SETTLE_MS.auto,
  );
  const [[auto, cpuMs], cores] = await rig.withCores(() => withScriptCpu(page, () => measure(SECONDS.auto)));
  const frames = framesOf(auto);
  return {
    vsFloor: round(fpsOf(auto) / baselines.floorFps),
    vsButterchurn: round(fpsOf(full) / baselines.butterchurnFps, 1),
    scriptMs: round(auto.scriptMs / frames),
    scale: auto.frames > 0 ? round((auto.canvasWidth + 0.5) / auto.viewWidth) : 1,
    scriptCpuMs: round(cpuMs / frames),
    longTasks: auto.longTasksMs.length,
    frameMs: round(frameMs),
    costMs: round(Math.max(0, frameMs - baselines.floorFrameMs)),
    cores: round(cores),
    addedScriptCpuMs: round(cpuMs / frames - baselines.floorScriptCpuMs),
    fullFps: round(fpsOf(full), 1),
    drawnFps: round(full.frames / full.seconds, 1),
  };
}

function controlKeys(effect: string, controls: Record<string, unknown> = {}): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(controls).map(([id, value]) => [pathOf.control(effect, id), value]),
  );
}

async function withKeys<Result>(
  rig: Rig,
  keys: Record<string, unknown>,
  act: () => Promise<Result>,
): Promise<Result> {
  await rig.chromium.save(keys);
  // Null is the effect's own default.
  return act().finally(() =>
    rig.chromium.save(Object.fromEntries(Object.keys(keys).map((key) => [key, null]))),
  );
}

export async function benchEffects(
  rig: Rig,
  report: Report,
  ids: readonly string[],
  baselines: Baselines,
  film: Film,
): Promise<void> {
  const unlit = await rig.chromium.open(rig.url);
  const bare = await unlit.screenshot().finally(() => unlit.close());
  const page = await litPage(rig);
  const costsMs = new Map<string, number | undefined>();
  for (const effect of ids) {
    const removeVideo = builtInEffect(effect)?.needsVideo
      ? await addVideo(page, await film(), { isMuted: true })
      : undefined;
    await rig.show([effect]);
    const figures = await figuresOf(rig, page, baselines, effect);
    report({ effect, ...figures });
    costsMs.set(effect, figures.costMs);
    for (const [name, keys] of Object.entries(VARIANTS[effect] ?? {}))
      report({
        variant: `${effect} ${name}`,
        ...(await withKeys(rig, keys, async () => {
          await setTimeout(VARIANT_MS);
          const ofVariant = await figuresOf(rig, page, baselines, `${effect} ${name}`);
          return { ...ofVariant, drawnShare: changedShare(bare, await page.screenshot()) };
        })),
      });
    await removeVideo?.();
  }
  await page.close();
  const [spotlightMs, galaxyMs] = [costsMs.get('headlight'), costsMs.get('galaxy')];
  if (spotlightMs !== undefined && galaxyMs)
    report({ figure: 'spotlight', vsGalaxy: round(spotlightMs / galaxyMs) });
}

/** Each shipped look as a new user gets it; Watch and Listen hear a film that the page plays. */
export async function benchLooks(
  rig: Rig,
  report: Report,
  ids: readonly string[],
  baselines: Baselines,
  film: Film,
): Promise<void> {
  const page = await litPage(rig);
  for (const { id, layers, tunings } of SHIPPED_LOOKS.filter((look) => ids.includes(look.id))) {
    const removeMedia =
      id === 'watch' || id === 'listen'
        ? await addVideo(page, await film(), { isSoundOnly: id === 'listen' })
        : undefined;
    await rig.show(layers, { look: id });
    const figures = await figuresOf(rig, page, baselines, id);
    report({ look: id, ...figures });
    if (id === 'present')
      report({ variant: 'present busy', ...(await figuresOf(rig, page, baselines, 'present busy')) });
    if (id === 'listen') {
      let partsMs = 0;
      for (const effect of layers) {
        await rig.show([effect]);
        partsMs += await withKeys(rig, controlKeys(effect, tuningOf({ tunings }, effect).controls), () =>
          settle(rig, 'full').then(() => frameMsOf(rig, page)),
        );
      }
      report({
        figure: 'threeLayers',
        vsParts: round((figures.frameMs ?? 0) / partsMs),
        frameMs: figures.frameMs,
        partsMs: round(partsMs),
        // Each part's frame holds the floor, where the look's holds it once.
        costVsParts: round((figures.costMs ?? 0) / (partsMs - layers.length * baselines.floorFrameMs)),
      });
    }
    await removeMedia?.();
  }
  await page.close();
}
