// A hidden page gets no animation or video-frame callbacks, so frames come by other means.
import { firstOf } from './waiting.ts';

/** Takes a frame, and says at what rate the next ones are wanted. */
export type OnFrame = (
  frame: CanvasImageSource,
  size: { width: number; height: number },
) => Promise<'full' | 'eased'>;

const EASED_FPS = 15;

declare const MediaStreamTrackProcessor:
  | (new (init: {
      track: MediaStreamTrack;
      maxBufferSize: number;
    }) => { readable: ReadableStream<VideoFrame> })
  | undefined;

/**
 * It reads a copy of the track. Chromium slows a copy by leaving frames out, which it can undo at once; to slow a
 * camera's only track it would restart the camera.
 */
async function readProcessed(
  original: MediaStreamTrack,
  process: (track: MediaStreamTrack) => ReadableStream<VideoFrame>,
  onFrame: OnFrame,
  signal: AbortSignal,
): Promise<void> {
  const track = original.clone();
  const reader = process(track).getReader();
  const usual = track.getConstraints();
  const constraints = { full: usual, eased: { ...usual, frameRate: { max: EASED_FPS } } };
  let rate: keyof typeof constraints = 'full';
  signal.addEventListener('abort', () => {
    track.stop();
    void reader.cancel();
  });
  try {
    while (!signal.aborted) {
      const { value: frame } = await reader.read();
      if (!frame) return;
      const size = { width: frame.displayWidth, height: frame.displayHeight };
      const wanted = await onFrame(frame, size).finally(() => frame.close());
      // A track that refuses goes on at its own rate.
      if (wanted !== rate) track.applyConstraints(constraints[wanted]).catch(() => undefined);
      rate = wanted;
    }
  } finally {
    track.stop();
  }
}

async function readSampled(
  track: MediaStreamTrack,
  fps: number,
  onFrame: OnFrame,
  signal: AbortSignal,
): Promise<void> {
  const video = document.createElement('video');
  video.muted = true;
  video.srcObject = new MediaStream([track]);
  const clock = new Worker('/clock.js');
  try {
    const fullFps = Math.min(fps, track.getSettings().frameRate || fps);
    const intervalsMs = { full: 1000 / fullFps, eased: 1000 / Math.min(fullFps, EASED_FPS) };
    let rate: keyof typeof intervalsMs = 'full';
    clock.postMessage(intervalsMs[rate]);
    await Promise.race([video.play(), firstOf(signal, [])]);
    while (!signal.aborted && track.readyState === 'live') {
      if (video.videoWidth > 0 && track.enabled && !track.muted) {
        const wanted = await onFrame(video, { width: video.videoWidth, height: video.videoHeight });
        if (wanted !== rate) clock.postMessage(intervalsMs[wanted]);
        rate = wanted;
      }
      await firstOf(signal, [[clock, 'message']]);
    }
  } finally {
    clock.terminate();
    video.srcObject = null;
  }
}

/** Hands over the newest frame each time that `onFrame` is free, until the track ends or the signal aborts. */
export function readFrames(
  track: MediaStreamTrack,
  fps: number,
  onFrame: OnFrame,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  if (typeof MediaStreamTrackProcessor === 'undefined') return readSampled(track, fps, onFrame, signal);
  const process = (copy: MediaStreamTrack): ReadableStream<VideoFrame> =>
    new MediaStreamTrackProcessor({ track: copy, maxBufferSize: 1 }).readable;
  return readProcessed(track, process, onFrame, signal);
}
