import type { SeatMemory } from '../head/seat-memory.ts';
import { createHeadTracker, type HeadReading } from '../head/tracker.ts';
import { epochMs } from '../protocol/stream.ts';
import type { HeadEngine, HeadOptions } from '../signals/head-options.ts';
import { type OnFrame, readFrames } from './camera-frames.ts';
import type { DeviceJob } from './device.ts';

export interface CameraUse {
  framesPerSecond: number;
  /** Read for each frame, so changes apply at once. */
  options(): HeadOptions;
  /** Read for each new tracker. */
  seats?(): SeatMemory;
  onReading(reading: HeadReading, atMs: number, engine: HeadEngine): void;
}

/** Opens a camera and tracks the head in its frames. */
export function cameraJob({
  framesPerSecond,
  options,
  seats,
  onReading,
}: CameraUse): Pick<DeviceJob, 'sensor' | 'open' | 'read'> {
  return {
    sensor: 'camera',
    open: (deviceId) =>
      navigator.mediaDevices.getUserMedia({
        video: { deviceId, width: 640, height: 480, frameRate: framesPerSecond },
      }),
    async read(stream, delivered, signal): Promise<void> {
      const [track] = stream.getVideoTracks() as [MediaStreamTrack];
      // Each pass is one engine. It loads before any frame is taken, so that none is held for that long.
      while (!signal.aborted) {
        let applied = options();
        const tracker = await createHeadTracker(applied, `${location.origin}/head/`, seats?.());
        const superseded = new AbortController();
        const onFrame: OnFrame = async (frame, size) => {
          const atMs = epochMs();
          if (options().engine !== applied.engine) {
            superseded.abort();
            return 'full';
          }
          if (options() !== applied) {
            applied = options();
            tracker.configure(applied);
          }
          const reading = await tracker.track(frame, size, atMs);
          if (signal.aborted) return 'full';
          delivered();
          if (!reading.isRepeat) onReading(reading, atMs, tracker.engine);
          return tracker.isEased ? 'eased' : 'full';
        };
        const reading = AbortSignal.any([signal, superseded.signal]);
        await readFrames(track, framesPerSecond, onFrame, reading).finally(() => tracker.dispose());
        if (!superseded.signal.aborted) return;
      }
    },
  };
}
