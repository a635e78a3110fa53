import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { percentile, type Report, type Rig, round } from '../lab/rig/rig.ts';
import { xdotool } from '../lab/system/desktop.ts';
import { epochMs } from '../src/protocol/stream.ts';
import { withScriptCpu } from './effects.ts';
import { watchRow } from './screen.ts';

const DISPLAY_FRAME_MS = 1000 / 60;
/** A row of the screen, along which the real mouse moves in steps. */
const ROW = { x: 100, y: 500, width: 1000 };
const STEP_PX = 20;
/** No whole number of frames, so that the steps fall at every point of one. */
const STEP_MS = 71;
/** The default ink. */
const COLOUR = [0xff, 0x2e, 0x63];

/** The least that a page can do to follow the pointer. */
const OWN_DOT = `const dot = document.body.appendChild(document.createElement('div'));
  dot.style.cssText = 'position: fixed; left: -4px; top: -4px; width: 8px; height: 8px; background: rgb(${COLOUR})';
  onpointermove = ({ clientX, clientY }) => { dot.style.translate = clientX + 'px ' + clientY + 'px'; };`;

/** From each move of the mouse until the screen has that colour under it. */
async function delaysMs(): Promise<number[]> {
  const [moves, changes] = await watchRow(ROW, async () => {
    const made: Array<{ x: number; atMs: number }> = [];
    for (let x = STEP_PX; x < ROW.width; x += STEP_PX) {
      xdotool('mousemove', ROW.x + x, ROW.y);
      made.push({ x, atMs: epochMs() });
      await setTimeout(STEP_MS);
    }
    await setTimeout(4 * STEP_MS);
    return made;
  });
  return moves.map(({ x, atMs }) => {
    const shown = changes.find(({ row }) =>
      COLOUR.every((value, at) => Math.abs((row[x * 3 + at] ?? 0) - value) < 40),
    );
    return shown ? shown.atMs - atMs : Number.POSITIVE_INFINITY;
  });
}

async function drawing<Result>(act: () => Promise<Result>): Promise<Result> {
  xdotool('mousemove', ROW.x, ROW.y, 'keydown', 'F2', 'sleep', 0.5, 'mousedown', 1);
  return act().finally(() => xdotool('mouseup', 1, 'key', 'x', 'keyup', 'F2'));
}

/** The script that a frame of the display takes while the mouse makes a long wavy line. */
async function scriptMsOf(page: Page): Promise<number> {
  const moves = Array.from({ length: 150 }, (_, step) => [
    ...['mousemove', ROW.x + 4 * step, Math.round(ROW.y + 90 * Math.sin(step / 5))],
    ...['sleep', DISPLAY_FRAME_MS / 1000],
  ]);
  const [tookMs, scriptMs] = await withScriptCpu(page, async () => {
    const startMs = performance.now();
    xdotool(...moves.flat());
    return performance.now() - startMs;
  });
  return scriptMs / (tookMs / DISPLAY_FRAME_MS);
}

/** How far ink trails the pointer on the filmed screen: alone, in Present, and against a page's own element. */
export async function benchInk(rig: Rig, report: Report): Promise<void> {
  const page = await rig.chromium.open(rig.url);
  await page.evaluate(`{ ${OWN_DOT} }`);
  const pageOwnMedianMs = round(percentile(await delaysMs(), 0.5), 1);
  await page.reload();
  for (const look of ['marks', 'present']) {
    await (look === 'marks' ? rig.show([look]) : rig.chromium.save({ defaultLook: look, quality: 'auto' }));
    await rig.toggle(page, true);
    await rig.sensorsLive();
    await setTimeout(3000);
    const delays = await drawing(delaysMs);
    report({
      figure: 'inkToPixels',
      look,
      onScreenMedianMs: round(percentile(delays, 0.5), 1),
      onScreenP95Ms: round(percentile(delays, 0.95), 1),
      pageOwnMedianMs,
      limitMs: round(2 * DISPLAY_FRAME_MS, 1),
      samples: delays.length,
      scriptCpuMs: round(await drawing(() => scriptMsOf(page))),
      pointingScriptCpuMs: round(await scriptMsOf(page)),
    });
    await rig.toggle(page, false);
  }
  await page.close();
}
