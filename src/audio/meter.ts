import { approach } from '../signals/smoothing.ts';
import { STEP_SECONDS } from './bands.ts';

/** The loudness of a run of bands, 0 to 1 against its own recent peak. */
export class Meter {
  private peak = 0;
  private value = 0;

  constructor(
    private readonly firstBand: number,
    private readonly endBand: number,
  ) {}

  step(power: Float64Array): number {
    let sum = 0;
    for (let band = this.firstBand; band < this.endBand; band++) sum += power[band] ?? 0;
    const amplitude = Math.sqrt(sum);
    this.peak = Math.max(amplitude, approach(this.peak, 0, STEP_SECONDS, 5), 0.003);
    const target = amplitude / this.peak;
    this.value = approach(this.value, target, STEP_SECONDS, target > this.value ? 0.01 : 0.12);
    return this.value;
  }
}
