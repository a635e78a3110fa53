import { expect, test, vi } from 'vitest';
import { ColourCrop } from './colour-crop.ts';
import { FrameReader } from './frame-reader.ts';

const SIZE = { width: 16, height: 16 };

/** Each plane is [samples a side, the bytes of a grey sample, those of an orange one]. Orange is top right. */
class StoredFrame {
  visibleRect = SIZE;
  constructor(format, fullRange, planes) {
    Object.assign(this, { format, colorSpace: { fullRange }, planes });
  }
  allocationSize = () => 1024;
  async copyTo(bytes) {
    let end = 0;
    return this.planes.map(([side, grey, orange]) => {
      const offset = end;
      for (let i = 0; i < side * side; i++, end += grey.length) {
        bytes.set(i % side >= side / 2 && i < (side * side) / 2 ? orange : grey, end);
      }
      return { offset, stride: side * grey.length };
    });
  }
}
vi.stubGlobal('VideoFrame', StoredFrame);
vi.stubGlobal(
  'OffscreenCanvas',
  class {
    getContext = () => ({});
  },
);

test.each([
  [
    'I420',
    false,
    [
      [16, [102], [123]],
      [8, [128], [91]],
      [8, [128], [175]],
    ],
  ],
  [
    'I420',
    true,
    [
      [16, [100], [124]],
      [8, [128], [86]],
      [8, [128], [182]],
    ],
  ],
  [
    'NV12',
    false,
    [
      [16, [102], [123]],
      [8, [128, 128], [91, 175]],
    ],
  ],
  ['RGBA', true, [[16, [100, 100, 100, 255], [200, 100, 50, 255]]]],
  ['BGRX', true, [[16, [100, 100, 100, 0], [50, 100, 200, 0]]]],
])('a camera that sends %s (full range: %s) is seen in its true colours', async (...stored) => {
  const picture = await new FrameReader().read(new StoredFrame(...stored), SIZE);
  const colourAt = (x, y) => [...new ColourCrop(1).cut(picture, { x, y, size: 2, angle: 0 })];
  expect(colourAt(12, 4)).toEqual([200, 100, 50].map((level) => expect.closeTo(level, -0.6)));
  expect(colourAt(4, 4)).toEqual(Array(3).fill(expect.closeTo(100, -0.6)));
  expect(colourAt(12, 12)).toEqual(Array(3).fill(expect.closeTo(100, -0.6)));
  expect(colourAt(20, 4)).toEqual([Number.NaN, Number.NaN, Number.NaN]);
});
