import { OneEuroFilter } from '1eurofilter';
import type { Face } from './face.ts';

const USUAL_FPS = 30;
/** Lengths are filtered in face widths, so that near and far faces behave alike. */
const TUNING: Record<keyof Face, { restHz: number; hzPerSpeed: number }> = {
  x: { restHz: 0.5, hzPerSpeed: 4 },
  y: { restHz: 0.5, hzPerSpeed: 4 },
  size: { restHz: 0.5, hzPerSpeed: 4 },
  angle: { restHz: 0.6, hzPerSpeed: 4 },
  yaw: { restHz: 0.8, hzPerSpeed: 2 },
};
const KEYS = Object.keys(TUNING) as (keyof Face)[];
const SPEED_CUTOFF_HZ = 2.5;
/** The cutoffs at no smoothing are this many times those at full smoothing. */
const SMOOTHING_RANGE = 16;

/** One Euro filters (Casiez, Roussel and Vogel, 2012): heavy at rest, light on the move. */
export class SteadyFace {
  readonly face: Face = { x: 0, y: 0, size: 1, angle: 0, yaw: 0 };
  private readonly filters = KEYS.map((key) => ({
    key,
    filter: new OneEuroFilter(USUAL_FPS, TUNING[key].restHz, 0, SPEED_CUTOFF_HZ),
  }));

  update(face: Readonly<Face>, smoothing: number, timeMs: number): void {
    const quickness = SMOOTHING_RANGE ** (0.5 - smoothing);
    for (const { key, filter } of this.filters) {
      const unit = key === 'angle' || key === 'yaw' ? 1 : face.size;
      filter.setMinCutoff(TUNING[key].restHz * quickness);
      filter.setBeta((TUNING[key].hzPerSpeed * quickness) / unit);
      this.face[key] = filter.filter(face[key], timeMs / 1000);
    }
  }

  /** The next face starts afresh, with no glide from where the last one was. */
  reset(): void {
    for (const { filter } of this.filters) filter.reset();
  }
}
