import type { Preferences } from '../src/settings/schema.ts';

/** Counts an effect's time or beats on screen, and says when the next favourite is due. */
export class Cycle {
  #seconds = 0;
  #beats = 0;
  #beatCount: number | undefined;

  restart(): void {
    this.#seconds = 0;
    this.#beats = 0;
  }

  isDue(settings: Preferences, elapsedSeconds: number, beatCount: number): boolean {
    const newBeats = beatCount - (this.#beatCount ?? beatCount);
    this.#beatCount = beatCount;
    this.#seconds += elapsedSeconds;
    // The count jumps when sound starts or stops arriving, which is no beat.
    if (newBeats > 0 && newBeats <= 2) this.#beats += newBeats;
    const isDue =
      settings.cycle === 'seconds'
        ? this.#seconds >= settings.cycleSeconds
        : this.#beats >= settings.cycleBeats;
    if (isDue || settings.cycle === 'off') this.restart();
    return isDue && settings.cycle !== 'off';
  }
}
