import { createHeadTracker, type HeadReading, type HeadTracker } from '../head/tracker.ts';
import type { HeadEngine, HeadOptions } from '../signals/head-options.ts';
import { epochMs } from '../signals/stream.ts';
import { readFrames } from './camera-frames.ts';
import type { DeviceJob } from './device.ts';

export interface CameraUse {
  framesPerSecond: number;
  /** Read for each frame, so changes apply at once. */
  options(): HeadOptions;
  onReading(reading: HeadReading, atMs: number, engine: HeadEngine): void;
}

/** Opens a camera and tracks the head in its frames. */
export function cameraJob({
  framesPerSecond,
  options,
  onReading,
}: CameraUse): Pick<DeviceJob, 'sensor' | 'open' | 'read'> {
  return {
    sensor: 'camera',
    open: (deviceId) =>
      navigator.mediaDevices.getUserMedia({
        video: { deviceId, width: 640, height: 480, frameRate: framesPerSecond },
      }),
    async read(stream, delivered, signal): Promise<void> {
      let tracker: HeadTracker | undefined;
      let applied: HeadOptions | undefined;
      const [track] = stream.getVideoTracks() as [MediaStreamTrack];
      try {
        await readFrames(
          track,
          framesPerSecond,
          async (frame, size) => {
            const atMs = epochMs();
            const wanted = options();
            delivered();
            if (!tracker || wanted.engine !== applied?.engine) {
              tracker?.dispose();
              tracker = undefined;
              tracker = await createHeadTracker(wanted, `${location.origin}/head/`);
            } else if (wanted !== applied) tracker.configure(wanted);
            applied = wanted;
            const reading = await tracker.track(frame, size, atMs);
            if (!signal.aborted) onReading(reading, atMs, tracker.engine);
          },
          signal,
        );
      } finally {
        tracker?.dispose();
      }
    },
  };
}
