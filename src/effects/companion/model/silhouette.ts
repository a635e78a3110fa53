import type { Box3 } from 'three';

/** Cells in the silhouette's height. */
export const ROWS = 128;

/** A model's vertices in the world, three numbers to each, and its triangles as triples of them. */
export interface Surface {
  points: Float32Array;
  corners: ArrayLike<number>;
}

/** Filled cells from `low` up to `high`, inclusive. */
export interface Run {
  low: number;
  high: number;
}

/** A model's shape as seen from the front, on a grid. Column 0 starts at its middle, and row 0 at its bottom. */
export class Silhouette {
  /** Columns on each side of the middle. */
  readonly reach: number;
  readonly cellSize: number;
  readonly #middleX: number;
  readonly #bottomY: number;
  readonly #cells: Uint8Array;

  constructor({ min, max }: Box3) {
    this.cellSize = (max.y - min.y) / ROWS;
    this.#middleX = (min.x + max.x) / 2;
    this.#bottomY = min.y;
    this.reach = Math.ceil((max.x - this.#middleX) / this.cellSize) + 1;
    this.#cells = new Uint8Array(2 * this.reach * ROWS);
  }

  /** The world's x in cells, with a fraction. */
  across(x: number): number {
    return (x - this.#middleX) / this.cellSize;
  }

  up(y: number): number {
    return (y - this.#bottomY) / this.cellSize;
  }

  add({ points, corners }: Surface): void {
    const x = (corner: number): number => this.across(points[3 * (corners[corner] ?? 0)] ?? 0);
    const y = (corner: number): number => this.up(points[3 * (corners[corner] ?? 0) + 1] ?? 0);
    for (let at = 0; at + 2 < corners.length; at += 3) {
      const [x0, x1, x2] = [x(at), x(at + 1), x(at + 2)];
      const [y0, y1, y2] = [y(at), y(at + 1), y(at + 2)];
      // A triangle is filled where it crosses the middle of a column.
      const last = Math.min(Math.max(x0, x1, x2), this.reach);
      for (
        let line = Math.ceil(Math.max(Math.min(x0, x1, x2), -this.reach) - 0.5) + 0.5;
        line <= last;
        line++
      ) {
        const crossings = [
          crossing(line, x0, y0, x1, y1),
          crossing(line, x1, y1, x2, y2),
          crossing(line, x2, y2, x0, y0),
        ];
        const heights = crossings.filter(Number.isFinite);
        const start = (line - 0.5 + this.reach) * ROWS;
        const [low, high] = [Math.max(0, Math.min(...heights)), Math.min(ROWS - 1, Math.max(...heights))];
        if (low <= high) this.#cells.fill(1, start + Math.floor(low), start + Math.floor(high) + 1);
      }
    }
  }

  /** What is filled in a column, from the bottom up. */
  runs(column: number): Run[] {
    const runs: Run[] = [];
    for (let row = 0; row < ROWS; row++) {
      if (!this.#cells[(column + this.reach) * ROWS + row]) continue;
      const last = runs.at(-1);
      if (last?.high === row - 1) last.high = row;
      else runs.push({ low: row, high: row });
    }
    return runs;
  }
}

/** The height at which an edge crosses an upright line, or NaN. */
function crossing(line: number, fromX: number, fromY: number, toX: number, toY: number): number {
  const share = (line - fromX) / (toX - fromX);
  return share >= 0 && share <= 1 ? fromY + share * (toY - fromY) : Number.NaN;
}
