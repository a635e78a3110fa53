import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { type Report, type Rig, round } from '../lab/rig/rig.ts';
import { until } from '../lab/system/until.ts';
import { BUILT_IN_EFFECTS } from '../src/effects/catalog.ts';

const MEGABYTE = 2 ** 20;
const TABS = 20;
const USUAL_IMPORT = 100;

type HeapUsage = { usedSize: number; backingStorageSize: number };

async function heapAfterCollecting(
  send: (method: 'HeapProfiler.collectGarbage' | 'Runtime.getHeapUsage') => Promise<unknown>,
): Promise<number> {
  await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = (await send('Runtime.getHeapUsage')) as HeapUsage;
  return (usedSize + backingStorageSize) / MEGABYTE;
}

async function heapMegabytes(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  return heapAfterCollecting((method) => devtools.send(method)).finally(() => devtools.detach());
}

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

/** The part of the page's heap that is compiled code. It grows as the browser optimises more of what has run. */
async function codeMegabytes(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  const chunks: string[] = [];
  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await devtools.send('HeapProfiler.takeHeapSnapshot').finally(() => devtools.detach());
  const { snapshot, nodes }: HeapSnapshot = JSON.parse(chunks.join(''));
  const fields = snapshot.meta.node_fields;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const code = snapshot.meta.node_types[0].indexOf('code');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (nodes[at + type] === code) bytes += nodes[at + size] ?? 0;
  return bytes / MEGABYTE;
}

/** Steps through the gallery, and compares the memory of the page and of the capture page after a warm-up with that at the end. */
export async function benchSoak(rig: Rig, report: Report, changes: number, everyMs: number): Promise<void> {
  await rig.show(['headlight']);
  const page = await rig.probedPage();
  await rig.toggle(page, true);
  const stepThrough = async (
    count: number,
  ): Promise<Record<'heap' | 'code' | 'objects' | 'captureHeap' | 'gpuObjects', number>> => {
    for (let change = 1; change <= count; change++) {
      // Every third change shows two layers.
      const steps = change % 3 === 0 ? [change, change + 4] : [change];
      await rig.show(steps.map((step) => BUILT_IN_EFFECTS[step % BUILT_IN_EFFECTS.length]?.id ?? ''));
      await setTimeout(everyMs);
    }
    await rig.show(['headlight']);
    const { gpuObjects } = await rig.measure(page, 3);
    await rig.sensorsLive();
    const captureHeap = await rig.chromium.inTarget('capture.html', (capture) =>
      heapAfterCollecting((method) => capture.send(method)),
    );
    const [heap, code] = [await heapMegabytes(page), await codeMegabytes(page)];
    return {
      heap: round(heap),
      code: round(code),
      objects: round(heap - code),
      captureHeap: round(captureHeap),
      gpuObjects,
    };
  };
  const warm = await stepThrough(2 * BUILT_IN_EFFECTS.length);
  const end = await stepThrough(changes);
  const minutes = round((changes * everyMs) / 60_000, 1);
  report({
    figure: 'soak',
    changes,
    minutes,
    heapRatio: round(end.heap / warm.heap),
    heapMb: [warm.heap, end.heap],
    gpuObjects: [warm.gpuObjects, end.gpuObjects],
    captureHeapMb: [warm.captureHeap, end.captureHeap],
    objectsRatio: round(end.objects / warm.objects),
    objectsMb: [warm.objects, end.objects],
    codeMb: [warm.code, end.code],
  });
  await page.close();
}

/** The share of a core that the capture page's process takes. */
export function captureLoad(rig: Rig, settleSeconds = 2, seconds = 3): Promise<number> {
  return rig.chromium.inTarget('capture.html', async (capture) => {
    await capture.send('Performance.enable');
    const read = async (name: string): Promise<number> => {
      const { metrics } = await capture.send<{ metrics: Array<{ name: string; value: number }> }>(
        'Performance.getMetrics',
      );
      return metrics.find((metric) => metric.name === name)?.value ?? Number.NaN;
    };
    await setTimeout(settleSeconds * 1000);
    const [cpuSeconds, atSeconds] = [await read('ProcessTime'), await read('Timestamp')];
    await setTimeout(seconds * 1000);
    return ((await read('ProcessTime')) - cpuSeconds) / ((await read('Timestamp')) - atSeconds);
  });
}

export async function benchTabs(rig: Rig, report: Report): Promise<void> {
  const pages: Page[] = [];
  await rig.show(['headlight']);
  const openUpTo = async (count: number): Promise<number> => {
    while (pages.length < count) {
      pages.push(await rig.chromium.open(rig.url));
      await rig.toggle(pages.at(-1) as Page, true);
    }
    await rig.sensorsLive();
    return captureLoad(rig);
  };
  const [one, many] = [await openUpTo(1), await openUpTo(TABS)];
  const contexts: number[] = [];
  for (const page of pages) contexts.push(await rig.chromium.liveContexts(page));
  report({
    figure: 'twentyTabs',
    captureVsOneTab: round(many / one),
    coreShare: round(one),
    hiddenTabsWithContext: contexts.slice(0, -1).filter(Boolean).length,
    visibleTabContexts: contexts.at(-1),
  });
  for (const page of pages) await page.close();
}

function accountExport(count: number): string {
  const lines = Array.from(
    { length: 150 },
    (_, line) => `float wave${line}(float x) { return sin(x * ${line}.0); }`,
  );
  const shaders = Array.from({ length: count }, (_, index) => ({
    info: { name: `Shader ${index}`, username: 'bench' },
    renderpass: [
      {
        type: 'image',
        name: 'Image',
        inputs: [],
        outputs: [],
        code: `${lines.join('\n')}\nvoid mainImage(out vec4 c, vec2 p) { c = vec4(${index}); }`,
      },
    ],
  }));
  return JSON.stringify({ shaders });
}

export async function benchImport(rig: Rig, report: Report): Promise<void> {
  const cost = async (count: number): Promise<{ ms: number; megabytes: number }> => {
    const studio = await rig.chromium.open(`${rig.chromium.origin}/studio.html`);
    const input = studio.locator('.shelf input[type=file]');
    await input.waitFor({ state: 'attached' });
    const before = await heapMegabytes(studio);
    await input.evaluate((element) => element.addEventListener('change', () => performance.mark('chosen')));
    await input.setInputFiles({
      name: 'account.json',
      mimeType: 'application/json',
      buffer: Buffer.from(accountExport(count)),
    });
    const isListed = (wanted: number): number | false =>
      document.querySelector('[aria-label="Your shaders"]')?.children.length === wanted &&
      performance.measure('import', 'chosen').duration;
    const ms = await until('the import', () => studio.evaluate(isListed, count));
    const megabytes = (await heapMegabytes(studio)) - before;
    await studio.close();
    await rig.chromium.inBackground(
      `new Promise((done) => { indexedDB.open('library').onsuccess = ({ target }) => { target.result.transaction('shaders', 'readwrite').objectStore('shaders').clear().onsuccess = () => done(0); }; })`,
    );
    return { ms, megabytes };
  };
  const [usual, tenfold] = [await cost(USUAL_IMPORT), await cost(10 * USUAL_IMPORT)];
  report({
    figure: 'tenfoldImport',
    timeRatio: round(tenfold.ms / usual.ms, 1),
    heapRatio: round(tenfold.megabytes / usual.megabytes, 1),
    ms: [round(usual.ms, 0), round(tenfold.ms, 0)],
  });
}
