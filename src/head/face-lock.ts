import { clamp } from '../signals/smoothing.ts';
import { type Detection, type Detector, type Face, type Follower, type Square, widthsApart } from './face.ts';
import type { Picture } from './picture.ts';
import { viewOfFace, wholeView, zoomedViews } from './views.ts';

/** Scores: worth a closer look; enough to call a new face; enough to keep a known one where it was expected. */
const SCORE = { hint: 0.35, found: 0.72, kept: 0.45 };
/** The follower's likeness: no need to ask the detector early; still the face, though the detector misses it. */
const LIKENESS = { sure: 0.75, held: 0.5 };
const CHECK_EVERY_MS = 160;
const SEARCH_EVERY_MS = 90;
/** Each frame earns this share of a look, and only a few can be saved up. That bounds the cost. */
const LOOKS_A_FRAME = 0.36;
const MOST_SAVED_LOOKS = 4;
/** A slow camera earns too few looks, so one is granted after this long. */
const LONGEST_WAIT_MS = 240;
const LOST_AFTER_MS = 300;
/** How long the follower's word alone keeps a face, as behind a hand. */
const LONGEST_HOLD_MS = 4000;
/** The detector's own scatter, in face widths. A follower this near it is only nudged. */
const SCATTER_WIDTHS = 0.12;
const NUDGE = 0.12;
const SAME_FACE_WIDTHS = 0.75;

/** Keeps hold of one person: follows them on every frame, and has the detector check a few times a second. */
export class FaceLock {
  private face: Face | null = null;
  private lastKnown: Face | null = null;
  /** Another face seen beside ours, which must not be mistaken for it. */
  private bystander: Detection | null = null;
  private savedLooks = MOST_SAVED_LOOKS;
  private searches = 0;
  private misses = 0;
  private lookedMs = Number.NEGATIVE_INFINITY;
  private detectedMs = 0;
  private seenMs = 0;

  constructor(
    private readonly detector: Detector,
    private readonly follower: Follower,
  ) {}

  /** The face in this frame, if any. `take` is not called for a frame that need not be read. */
  async update(take: () => Picture, timeMs: number): Promise<Readonly<Face> | null> {
    this.savedLooks = Math.min(MOST_SAVED_LOOKS, this.savedLooks + LOOKS_A_FRAME);
    if (this.face) await this.keep(this.face, take(), timeMs);
    else if (this.mayLook(timeMs, SEARCH_EVERY_MS)) await this.search(take(), timeMs);
    return this.face;
  }

  private mayLook(timeMs: number, everyMs: number): boolean {
    return timeMs - this.lookedMs >= (this.savedLooks >= 1 ? everyMs : LONGEST_WAIT_MS);
  }

  private look(picture: Picture, view: Square, timeMs: number): Promise<Detection[]> {
    this.savedLooks = Math.max(-1, this.savedLooks - 1);
    this.lookedMs = timeMs;
    return this.detector.detect(picture, view);
  }

  private async keep(face: Face, picture: Picture, timeMs: number): Promise<void> {
    const likeness = this.follower.follow(picture, face);
    if (likeness >= LIKENESS.held && timeMs - this.detectedMs < LONGEST_HOLD_MS) this.seenMs = timeMs;
    const unsure = likeness < LIKENESS.sure && this.savedLooks >= 2;
    if (!this.mayLook(timeMs, unsure || likeness === 0 ? 0 : CHECK_EVERY_MS)) return;

    const faces = await this.look(picture, viewOfFace(face), timeMs);
    const ours = this.recognise(face, faces);
    if (ours) {
      this.bystander = faces.find((other) => other !== ours && other.score >= SCORE.found) ?? null;
      correct(face, ours, likeness);
      this.anchor(face, picture, timeMs);
      return;
    }
    // The face may have outrun both the follower and the close view.
    if (
      likeness < LIKENESS.held &&
      this.misses++ === 0 &&
      (await this.find(picture, wholeView(picture), timeMs))
    )
      return;
    if (timeMs - this.seenMs < LOST_AFTER_MS) return;
    this.lastKnown = face;
    this.face = this.bystander = null;
    this.searches = 0;
  }

  private recognise(face: Face, faces: Detection[]): Detection | undefined {
    return faces
      .filter((other) => other.score >= SCORE.kept && difference(face, other) < SAME_FACE_WIDTHS)
      .filter((other) => !this.bystander || difference(face, other) < difference(this.bystander, other))
      .sort((a, b) => difference(face, a) - difference(face, b))[0];
  }

  /** Every other search takes in the whole picture; those between zoom in on one part after another. */
  private async search(picture: Picture, timeMs: number): Promise<void> {
    const turn = this.searches++;
    const zoomed = zoomedViews(picture);
    const closer = this.lastKnown && turn % 4 === 1 ? viewOfFace(this.lastKnown) : null;
    const tile = Math.floor(turn / (this.lastKnown ? 4 : 2)) % zoomed.length;
    await this.find(picture, (turn % 2 === 1 && (closer ?? zoomed[tile])) || wholeView(picture), timeMs);
  }

  /** Takes up the likeliest face in `view`, if a second, closer look agrees. */
  private async find(picture: Picture, view: Square, timeMs: number): Promise<boolean> {
    const known = this.face ?? this.lastKnown;
    const appeal = (face: Detection): number =>
      (face.score * face.size) / (1 + (known ? difference(known, face) : 0));
    const hints = (await this.look(picture, view, timeMs)).filter((face) => face.score >= SCORE.hint);
    const hint = hints.sort((a, b) => appeal(b) - appeal(a))[0];
    if (!hint) return false;
    const faces = await this.look(picture, viewOfFace(hint), timeMs);
    const found = faces.find(
      (face) => face.score >= SCORE.found && widthsApart(face, hint) < SAME_FACE_WIDTHS,
    );
    if (!found) return false;
    this.anchor(found, picture, timeMs);
    return true;
  }

  private anchor(face: Face, picture: Picture, timeMs: number): void {
    this.face = face;
    this.follower.anchor(picture, face);
    this.detectedMs = this.seenMs = timeMs;
    this.misses = 0;
  }
}

/** How unlike two faces are in place and size, in face widths. */
function difference(face: Square, other: Square): number {
  return widthsApart(face, other) + Math.abs(Math.log(other.size / face.size)) / 2;
}

/** Pulls the followed face towards the detected one: gently while they agree, wholly once they do not. */
function correct(face: Face, detected: Face, likeness: number): void {
  const doubt = Math.max((difference(face, detected) / SCATTER_WIDTHS) ** 2 / 2, (1 - likeness) ** 2 * 3);
  const pull = clamp(doubt, NUDGE, 1);
  face.x += (detected.x - face.x) * pull;
  face.y += (detected.y - face.y) * pull;
  face.size += (detected.size - face.size) * pull;
  face.angle += (detected.angle - face.angle) * pull;
  face.yaw = detected.yaw;
}
