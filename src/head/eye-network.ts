import { DenseLayer } from '../maths/dense-layer.ts';
import trained from './eye-weights.json';

// The sizes here are mirrored in scripts/head/train_eyes.py, which makes the weights from drawn eyes.
export const EYE_PICTURE = { columns: 24, rows: 16 };
/** In levels of 255. Keeps the sensor's noise on a flat picture from counting as contrast. */
const LEAST_CONTRAST = 2;
const STRIDE = 2;

/** Values by row, then column, then channel. */
interface Grid {
  columns: number;
  rows: number;
  values: Float32Array;
}

/** A rectified layer that is run on every other square of `side` cells in its input. */
class Convolution {
  readonly output: Grid;
  private readonly layer: DenseLayer;
  private readonly channels: number;
  private readonly square: Float32Array;

  constructor(
    index: number,
    private readonly side: number,
    private readonly input: Grid,
  ) {
    this.layer = new DenseLayer(trained, index);
    this.channels = input.values.length / (input.columns * input.rows);
    this.square = new Float32Array(side * side * this.channels);
    const [columns, rows] = [(input.columns - side) / STRIDE + 1, (input.rows - side) / STRIDE + 1];
    this.output = { columns, rows, values: new Float32Array(columns * rows * this.layer.output.length) };
  }

  run(): void {
    const { input, output, side, channels, square } = this;
    for (let row = 0, out = 0; row < output.rows; row++) {
      for (let column = 0; column < output.columns; column++, out += this.layer.output.length) {
        for (let down = 0, at = 0; down < side; down++) {
          const first = ((row * STRIDE + down) * input.columns + column * STRIDE) * channels;
          for (let i = 0; i < side * channels; i++) square[at++] = input.values[first + i] as number;
        }
        output.values.set(this.layer.run(square, true), out);
      }
    }
  }
}

const input: Grid = { ...EYE_PICTURE, values: new Float32Array(EYE_PICTURE.columns * EYE_PICTURE.rows) };
const edges = new Convolution(0, 4, input);
const shapes = new Convolution(1, 3, edges.output);
const whole = new DenseLayer(trained, 2);
const gap = new DenseLayer(trained, 3);

/** The gap between the lids in centimetres, from the brightness of an `EYE_PICTURE`. NaN if any cell is. */
export function lidGapIn(cells: Float32Array): number {
  const mean = cells.reduce((sum, cell) => sum + cell, 0) / cells.length;
  const contrast = Math.sqrt(cells.reduce((sum, cell) => sum + (cell - mean) ** 2, 0) / cells.length);
  for (let i = 0; i < cells.length; i++)
    input.values[i] = ((cells[i] as number) - mean) / (contrast + LEAST_CONTRAST);
  edges.run();
  shapes.run();
  return Math.max(0, gap.run(whole.run(shapes.output.values, true), false)[0] as number);
}
