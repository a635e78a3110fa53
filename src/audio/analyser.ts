import { SILENT_FEATURES, type SoundFeatures } from '../signals/signals.ts';
import { BAND_COUNT, BandSplitter, bandFrom, STEP_SECONDS, STEPS_PER_SECOND } from './bands.ts';
import { Meter } from './meter.ts';

/** Turns mono sound into features, a hundred steps a second, whatever the block size. */
export class SoundAnalyser {
  private readonly current: SoundFeatures = { ...SILENT_FEATURES };
  readonly features: Readonly<SoundFeatures> = this.current;

  private readonly bands: BandSplitter;
  private readonly level = new Meter(0, BAND_COUNT);
  private readonly bass = new Meter(0, bandFrom(250));
  private readonly mid = new Meter(bandFrom(250), bandFrom(2500));
  private readonly treble = new Meter(bandFrom(2500), BAND_COUNT);

  constructor(sampleRate: number) {
    this.bands = new BandSplitter(sampleRate);
  }

  push(samples: Float32Array, onStep?: (timeSeconds: number, isBeat: boolean) => void): void {
    for (let start = 0; start < samples.length; ) {
      const end = Math.min(samples.length, start + this.bands.wanted);
      if (this.bands.take(samples, start, end)) {
        const isBeat = this.step();
        onStep?.(this.bands.steps / STEPS_PER_SECOND, isBeat);
      }
      start = end;
    }
  }

  private step(): boolean {
    const { current } = this;
    const { power } = this.bands;
    const before = current.level;
    current.level = this.level.step(power);
    current.bass = this.bass.step(power);
    current.mid = this.mid.step(power);
    current.treble = this.treble.step(power);
    current.onset = current.level - before > 0.2 ? 1 : current.onset * Math.exp(-STEP_SECONDS / 0.1);
    return false;
  }
}
