import copyFragment from './copy.frag.glsl';
import type { Gpu, Sampling } from './gpu.ts';
import type { Pool } from './pool.ts';
import type { Readable } from './texture.ts';

export interface Copy {
  /** The part of the source to show: width, height, left, bottom. A negative size mirrors it. */
  window: Float32Array;
  /** Draws wherever the Gpu is aimed. */
  draw(): void;
}

export type Copier = (from: Readable, sampling: Sampling, toLinear?: boolean) => Copy;

export async function createCopier(gpu: Gpu, pool: Pool): Promise<Copier> {
  const program = await pool.program(gpu, copyFragment);
  return (from, sampling, toLinear = false): Copy => {
    const window = Float32Array.of(1, 1, 0, 0);
    const feeds = {
      uSource: { from, sampling },
      uWindow: window,
      uToLinear: Float32Array.of(Number(toLinear)),
    };
    return { window, draw: program.connect(feeds) };
  };
}
