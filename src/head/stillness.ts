import { difference, type Face } from './face.ts';

/** In face widths: about a quarter of a centimetre, or a turn of two degrees. */
const STILL_WIDTHS = 0.016;
const STILL_AFTER_MS = 1500;
/** Someone who has been gone for this long has left, and was not merely missed. */
const AWAY_AFTER_MS = 10_000;

/** Notices when the user has stopped moving or has left, so that the tracker can slow down. */
export class Stillness {
  private place: Face | null = null;
  /** When the face last moved or left. One that has yet to be found is looked for at the full rate. */
  private sinceMs = Number.POSITIVE_INFINITY;
  isStill = false;

  get hasFace(): boolean {
    return this.place !== null;
  }

  /** Starts again, as for another camera. */
  reset(): void {
    [this.place, this.sinceMs, this.isStill] = [null, Number.POSITIVE_INFINITY, false];
  }

  update(face: Readonly<Face> | null, timeMs: number): void {
    const { place } = this;
    if (face && place ? difference(place, face) > STILL_WIDTHS : face !== place) {
      this.place = face && { ...face };
      this.sinceMs = timeMs;
    }
    this.isStill = timeMs - this.sinceMs > (face ? STILL_AFTER_MS : AWAY_AFTER_MS);
  }
}
