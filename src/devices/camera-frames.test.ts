import { afterEach, expect, test, vi } from 'vitest';
import { readFrames } from './camera-frames.ts';

afterEach(() => vi.unstubAllGlobals());

/** A camera that has this many frames to give, and then ends. */
function camera(frames) {
  const copy = { stop: vi.fn(), getConstraints: () => ({ width: 640, frameRate: 30 }), rates: [] };
  copy.applyConstraints = async ({ width, frameRate }) => copy.rates.push([width, frameRate]);
  const readable = ReadableStream.from(Array.from({ length: frames }, () => ({ close() {} })));
  vi.stubGlobal(
    'MediaStreamTrackProcessor',
    class {
      readable = readable;
    },
  );
  return { track: { clone: () => copy }, copy };
}

test('frames come more slowly while the tracker is eased, and at the full rate as soon as it is not', async () => {
  const wanted = ['full', 'eased', 'eased', 'full', 'full'];
  const { track, copy } = camera(wanted.length);
  await readFrames(track, 30, async () => wanted.shift(), new AbortController().signal);
  expect(copy.rates).toEqual([
    [640, { max: 15 }],
    [640, 30],
  ]);
  expect(copy.stop).toHaveBeenCalled();
});

test('off lets go of the camera at once, although the tracker is still busy with a frame', async () => {
  const [{ track, copy }, life] = [camera(2), new AbortController()];
  await new Promise((onFrame) => readFrames(track, 30, () => new Promise(onFrame), life.signal));
  expect(copy.stop).not.toHaveBeenCalled();
  life.abort();
  expect(copy.stop).toHaveBeenCalled();
});
