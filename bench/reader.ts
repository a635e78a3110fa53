import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { decodeFrames } from '../lab/head/decode.ts';
import { type Place, writeFaceClip } from '../lab/media/face.ts';
import { CAMERA_FPS, type Report, type Rig, round } from '../lab/rig/rig.ts';
import { requireProgram } from '../lab/system/programs.ts';
import { until } from '../lab/system/until.ts';
import { captureLoad } from './endurance.ts';

export const LOOP_SECONDS = 16;
/** Longer than the tracker takes to centre itself and to slow down on a still face. */
const SETTLE_MS = 5000;
const SEES_FACE = `chrome.runtime.sendMessage({ type: 'read-face' })`;
const AS_CAMERA = `fps=${CAMERA_FPS},scale=640:480:force_original_aspect_ratio=decrease,pad=640:480:-1:-1,setsar=1,format=yuv420p`;

async function ffmpeg(from: string, filter: string, to: string): Promise<void> {
  const args = ['-v', 'error', '-y', '-i', `file:${from}`, '-an', '-filter_complex', filter, `file:${to}`];
  await promisify(execFile)(requireProgram('ffmpeg'), args);
}

/** Someone who breathes, blinks, drifts by 2° and turns a little along each line. */
function drawnReader(seconds: number): Place {
  const wave = (period: number): number => Math.sin((2 * Math.PI * seconds) / period);
  return {
    x: 0.5 + 0.006 * wave(8),
    y: 0.47 + 0.004 * wave(4),
    yaw: 0.04 * wave(4),
    pitch: 0.035 * wave(LOOP_SECONDS),
    eyesShut: seconds % 4 > 3.85,
  };
}

/** The clip plays forwards and then backwards, so that its loop has no jump. */
export async function writeReader(path: string, clip: string | undefined): Promise<void> {
  if (!clip)
    return writeFaceClip(path, { seconds: LOOP_SECONDS, fps: CAMERA_FPS, at: drawnReader, noise: 2 });
  // This says in plain words why a file cannot be read.
  for await (const _ of decodeFrames(clip)) break;
  await ffmpeg(
    clip,
    `trim=duration=${LOOP_SECONDS / 2},${AS_CAMERA},split[a][b];[b]reverse[c];[a][c]concat`,
    path,
  );
}

/** An empty chair would be cheap too. */
export async function untilSeated(rig: Rig): Promise<void> {
  await until('a face in the footage', () => rig.chromium.inBackground(SEES_FACE));
}

/** What Read costs with a seated person in the camera, against a frozen frame of the same person. */
export async function benchReader(rig: Rig, report: Report, folder: string, clip?: string): Promise<void> {
  const [seated, frozen] = [join(folder, 'seated.y4m'), join(folder, 'frozen.y4m')];
  await writeReader(seated, clip);
  await ffmpeg(seated, 'trim=end_frame=1', frozen);
  await rig.show(['headlight', 'veil'], { look: 'read', quality: 'auto' });
  const page = await rig.probedPage();
  await rig.toggle(page, true);
  const costOf = (footage: string): Promise<{ cores: number; capture: number; frames: number }> =>
    rig.filming(footage, async () => {
      await untilSeated(rig);
      await setTimeout(SETTLE_MS);
      const [[{ frames }, capture], cores] = await rig.withCores(() =>
        Promise.all([rig.measure(page, LOOP_SECONDS), captureLoad(rig, 0, LOOP_SECONDS)]),
      );
      return { cores, capture, frames };
    });
  const [still, live] = [await costOf(frozen), await costOf(seated)];
  await page.close();
  report({
    figure: 'seatedReader',
    footage: clip ? 'clip' : 'drawn',
    vsFrozen: round(live.cores / still.cores),
    cores: [round(live.cores), round(still.cores)],
    captureCores: [round(live.capture), round(still.capture)],
    frames: [live.frames, still.frames],
  });
}
