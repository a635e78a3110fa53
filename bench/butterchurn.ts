import { createRequire } from 'node:module';
import { percentile, type Rig, VIEWPORT } from '../lab/rig/rig.ts';

const PRESETS = 7;
/** The first frames of a preset compile its shaders and fill the GPU's queue, so they are not timed. */
const FRAMES = { untimed: 5, timed: 20 };
const LEAST_MS = 1500;
const { resolve } = createRequire(import.meta.url);

const START = `{
  const canvas = Object.assign(document.createElement('canvas'), ${JSON.stringify(VIEWPORT)});
  canvas.style.cssText = 'position:fixed;inset:0';
  document.body.append(canvas);
  const visualizer = butterchurn.default.createVisualizer(new AudioContext(), canvas, { ...${JSON.stringify(VIEWPORT)}, pixelRatio: 1 });
  const presets = Object.values(butterchurnPresetsMinimal.getPresets());
  const draw = async () => {
    const wave = Uint8Array.from({ length: 1024 }, (_, at) => 128 + 60 * Math.sin(at * 0.07 + performance.now()));
    visualizer.render({ audioLevels: { timeByteArray: wave, timeByteArrayL: wave, timeByteArrayR: wave } });
    await new Promise(requestAnimationFrame);
  };
  globalThis.timePreset = async (index) => {
    visualizer.loadPreset(presets[index], 0);
    for (let frame = 0; frame < ${FRAMES.untimed}; frame++) await draw();
    const startMs = performance.now();
    let frames = 0;
    for (; frames < ${FRAMES.timed} || performance.now() - startMs < ${LEAST_MS}; frames++) await draw();
    return { frames, fps: (frames * 1000) / (performance.now() - startMs) };
  };
}; 0`;

export interface Peer {
  /** The median of the presets. */
  fps: number;
  /** Each preset's frame rate, slowest first. */
  presetsFps: number[];
  /** The fewest frames that any preset was timed over. */
  frames: number;
}

/** Times the minimal pack's first presets. No sensor runs, which favours them. */
export async function timeButterchurn(rig: Rig): Promise<Peer> {
  const page = await rig.chromium.open(rig.url);
  await page.addScriptTag({ path: resolve('butterchurn/lib/butterchurn.min.js') });
  await page.addScriptTag({ path: resolve('butterchurn-presets/lib/butterchurnPresetsMinimal.min.js') });
  await page.evaluate(START);
  const timings: Array<{ frames: number; fps: number }> = [];
  for (let index = 0; index < PRESETS; index++) timings.push(await page.evaluate(`timePreset(${index})`));
  await page.close();
  const presetsFps = timings.map(({ fps }) => fps).sort((a, b) => a - b);
  return {
    fps: percentile(presetsFps, 0.5),
    presetsFps,
    frames: Math.min(...timings.map(({ frames }) => frames)),
  };
}
