import { clamp } from '../maths/smoothing.ts';
import type { GestureReading } from '../signals/gestures.ts';
import type { FaceInFrame, HeadOptions } from '../signals/head-options.ts';
import type { HeadPose } from '../signals/signals.ts';
import type { Detector, Follower } from './face.ts';
import { FaceLock } from './face-lock.ts';
import type { FaceMesh } from './face-mesh.ts';
import { FrameReader } from './frame-reader.ts';
import { GestureDetector } from './gesture-detector.ts';
import type { Picture, Size } from './picture.ts';
import { PoseMapper, usualRest } from './pose.ts';
import type { Sitter } from './seat.ts';
import { SeatMemory } from './seat-memory.ts';
import { SteadyFace } from './steady-face.ts';
import { Stillness } from './stillness.ts';
import { TurnReader } from './turn-reader.ts';

export interface HeadReading {
  present: boolean;
  /** Smoothed, unmirrored, before recentring. Without a face, where it was last. */
  face: FaceInFrame;
  /** Mirrored, recentred, scaled and clamped. Eases to centre without a face. */
  pose: HeadPose;
  /** Only on a frame that was looked at. */
  gestures?: GestureReading;
  /** The head is still or long gone, so this frame was passed over and the reading is the last one again. */
  isRepeat?: boolean;
}

/** Stands in for the time between frames when the clock starts, or starts again. */
const USUAL_FRAME_MS = 1000 / 30;
/** A still head is looked at on every other frame of a camera at 30 a second. */
const STILL_GAP_MS = 50;
/** A noisy picture adds to the user's smoothing. */
const NOISE_SMOOTHING = { gain: 3, most: 0.3 };

/** Frames in, readings out, by any detector and follower, and a landmark model if there is one. */
export class HeadPipeline {
  private readonly reader = new FrameReader();
  private readonly steady = new SteadyFace();
  private readonly mapper = new PoseMapper();
  private readonly stillness = new Stillness();
  private readonly gestures = new GestureDetector();
  private lock: FaceLock;
  private mesh: Promise<FaceMesh | undefined> | undefined;
  private turns: TurnReader | undefined;
  private frameSize: Size = { width: 0, height: 0 };
  private face = usualRest({ width: 4, height: 3 });
  private lastFrameMs = Number.POSITIVE_INFINITY;
  /** Only ever runs forwards, though a camera's timestamps may not. */
  private clockMs = 0;
  private disposed = false;
  private busy: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly detector: Detector,
    private readonly follower: Follower,
    private options: HeadOptions,
    /** Called once, when landmarks are first wanted. */
    private readonly loadMesh?: () => Promise<FaceMesh | undefined>,
    private readonly seats = new SeatMemory(),
  ) {
    this.lock = new FaceLock(detector, follower);
  }

  get isEased(): boolean {
    return this.stillness.isStill && !this.turns?.isExpressing;
  }

  configure(options: HeadOptions): void {
    this.options = options;
  }

  /** Loads the landmark model if it is wanted, so that no frame has to wait for it. */
  async prepare(): Promise<void> {
    if (!this.options.landmarks || this.mesh) return;
    this.mesh = this.loadMesh?.();
    const mesh = await this.mesh;
    this.turns = mesh && new TurnReader(mesh);
  }

  /** One call at a time. A frame with no size, as from a video that has not started, changes nothing. */
  async track(frame: CanvasImageSource, size: Size, timeMs: number): Promise<HeadReading> {
    if (this.disposed || !(size.width > 0 && size.height > 0)) return this.reading(false);
    if (size.width !== this.frameSize.width || size.height !== this.frameSize.height) this.resize(size);
    const elapsedMs = timeMs >= this.lastFrameMs ? timeMs - this.lastFrameMs : USUAL_FRAME_MS;
    if (this.isEased && elapsedMs < STILL_GAP_MS)
      return { ...this.reading(this.stillness.hasFace), isRepeat: true };
    this.lastFrameMs = timeMs;
    this.clockMs += elapsedMs;

    const finding = this.find(frame, size, elapsedMs);
    this.busy = finding;
    const found = await finding;
    this.stillness.update(found, this.clockMs);
    if (found) {
      const forNoise = Math.min(NOISE_SMOOTHING.most, NOISE_SMOOTHING.gain * (this.turns?.noise ?? 0));
      this.steady.update(found, this.options.smoothing + forNoise, this.clockMs);
      const { x, y, size: width, yaw, pitch } = this.steady.face;
      this.face = {
        x: clamp(x / size.width, 0, 1),
        y: clamp(y / size.height, 0, 1),
        width: width / size.width,
        ...(yaw !== undefined && { yaw: -yaw, pitch }),
      };
    } else this.steady.reset();
    this.mapper.update(found && this.steady.face, size, this.options, elapsedMs, this.turns?.expression);
    const evidence = this.turns?.evidence;
    const seen = evidence ? { evidence, pose: this.mapper.pose, face: this.face } : null;
    const gestures = this.gestures.update(seen, this.options.gestures, elapsedMs);
    return { ...this.reading(found !== null), gestures };
  }

  /** Safe while a frame is being tracked: the models are freed once that is done. */
  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    const free = async (): Promise<void> => {
      this.detector.dispose();
      (await this.mesh)?.dispose();
    };
    this.busy.then(free, free);
  }

  private async find(frame: CanvasImageSource, size: Size, elapsedMs: number): Promise<Sitter | null> {
    await this.prepare();
    let picture: Promise<Picture> | undefined;
    const read = (): Promise<Picture> => {
      picture ??= this.reader.read(frame, size);
      return picture;
    };
    const { lock, turns, clockMs } = this;
    const face = await lock.update(read, clockMs, this.stillness.isStill);
    if (face && turns && this.options.landmarks)
      return (await turns.update(await read(), face, lock, clockMs, elapsedMs)) ?? face;
    turns?.reset();
    return face;
  }

  private reading(present: boolean): HeadReading {
    const pose = { ...this.mapper.pose, gesturing: Number(this.gestures.isGesturing) };
    return { present, face: this.face, pose };
  }

  private resize({ width, height }: Size): void {
    this.frameSize = { width, height };
    this.lock = new FaceLock(this.detector, this.follower);
    this.steady.reset();
    this.turns?.reset();
    this.stillness.reset();
    this.mapper.takeSeat(this.seats.seatFor(this.frameSize));
  }
}
