import { type Picture, type Plane, readableCanvas, type Size } from './picture.ts';

/** Where a channel lies: in which of the frame's planes, at which byte of a sample of how many. */
type Channel = readonly [plane: number, byte: number, step: number];
type Layout = readonly [Channel, Channel, Channel];

const I420: Layout = [
  [0, 0, 1],
  [1, 0, 1],
  [2, 0, 1],
];
const NV12: Layout = [
  [0, 0, 1],
  [1, 0, 2],
  [1, 1, 2],
];
const RGBX: Layout = [
  [0, 1, 4],
  [0, 2, 4],
  [0, 0, 4],
];
const BGRX: Layout = [
  [0, 1, 4],
  [0, 0, 4],
  [0, 2, 4],
];
const LAYOUTS: Partial<Record<VideoPixelFormat, Layout>> = { I420, NV12, RGBX, RGBA: RGBX, BGRX, BGRA: BGRX };
/** What must go through a canvas is scaled down to this area. */
const CANVAS_PIXELS = 400 * 300;

function planesOf(layout: Layout, stored: PlaneLayout[], { width, height }: Size): Picture['planes'] {
  const planeOf = ([plane, byte, step]: Channel): Plane => {
    const { offset = 0, stride = 0 } = stored[plane] ?? {};
    // Colour has half as many samples each way as brightness.
    const shrink = plane === 0 ? 1 : 2;
    return {
      width: Math.ceil(width / shrink),
      height: Math.ceil(height / shrink),
      offset: offset + byte,
      step,
      stride,
    };
  };
  return [planeOf(layout[0]), planeOf(layout[1]), planeOf(layout[2])];
}

/** Whether the frame is stored as it is shown: not stretched, turned or flipped. */
function isPlain(
  frame: VideoFrame & { rotation?: number; flip?: boolean },
  { width, height }: Size,
): boolean {
  return (
    frame.visibleRect?.width === width &&
    frame.visibleRect.height === height &&
    !frame.rotation &&
    !frame.flip
  );
}

/**
 * Gets at a frame's pixels. Drawing a video frame on a canvas converts all of it to RGB, which can
 * cost more than the detector does, so its planes are copied as they are wherever that is possible.
 */
export class FrameReader {
  private bytes = new Uint8Array(0);
  private readonly canvas = readableCanvas(1, 1);

  /** The picture holds until the next read. */
  async read(frame: CanvasImageSource, size: Size): Promise<Picture> {
    if (typeof VideoFrame === 'undefined') return this.draw(frame, size);
    if (frame instanceof VideoFrame) return this.copy(frame, size);
    if (!(frame instanceof HTMLVideoElement) || frame.readyState < frame.HAVE_CURRENT_DATA)
      return this.draw(frame, size);
    const shown = new VideoFrame(frame, { timestamp: 0 });
    return this.copy(shown, size).finally(() => shown.close());
  }

  private async copy(frame: VideoFrame, size: Size): Promise<Picture> {
    const layout = frame.format && LAYOUTS[frame.format];
    if (!layout || !isPlain(frame, size)) return this.draw(frame, size);
    if (this.bytes.length < frame.allocationSize()) this.bytes = new Uint8Array(frame.allocationSize());
    const yuv = frame.colorSpace.fullRange ? 'full-range-yuv' : 'yuv';
    const planes = planesOf(layout, await frame.copyTo(this.bytes), size);
    const colours = layout === I420 || layout === NV12 ? yuv : 'rgb';
    return { width: size.width, height: size.height, data: this.bytes, planes, colours };
  }

  private draw(frame: CanvasImageSource, size: Size): Picture {
    const { canvas } = this.canvas;
    const scale = Math.min(1, Math.sqrt(CANVAS_PIXELS / (size.width * size.height)));
    const [width, height] = [Math.ceil(size.width * scale), Math.ceil(size.height * scale)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.canvas.drawImage(frame, 0, 0, width, height);
    const { data } = this.canvas.getImageData(0, 0, width, height);
    const planes = planesOf(RGBX, [{ offset: 0, stride: width * 4 }], canvas);
    return { width: size.width, height: size.height, data, planes, colours: 'rgb' };
  }
}
