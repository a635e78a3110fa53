/** A layer as a training script writes it: a row of whole numbers for each output, with the bias last. */
export interface StoredLayer {
  /** What each row is multiplied by. */
  scales: number[];
  rows: number[][];
}

/** A fully connected layer of a neural network. */
export class DenseLayer {
  readonly output: Float32Array;
  readonly #weights: Float32Array;

  /** A negative `index` counts from the last layer. */
  constructor(network: readonly StoredLayer[], index: number) {
    const stored = network.at(index);
    if (!stored) throw new Error(`The network has no weights for layer ${index}.`);
    const { scales, rows } = stored;
    this.#weights = new Float32Array(rows.length * (rows[0]?.length ?? 0));
    let at = 0;
    for (const [i, row] of rows.entries())
      for (const weight of row) this.#weights[at++] = weight * (scales[i] ?? 0);
    this.output = new Float32Array(rows.length);
  }

  run(input: Float32Array, isRectified: boolean): Float32Array {
    const weights = this.#weights;
    const output = this.output;
    for (let row = 0, at = 0; row < output.length; row++) {
      let sum = 0;
      for (let i = 0; i < input.length; i++) sum += (weights[at++] ?? 0) * (input[i] ?? 0);
      sum += weights[at++] ?? 0;
      output[row] = isRectified && sum < 0 ? 0 : sum;
    }
    return output;
  }
}
