import { approach, clamp } from '../maths/smoothing.ts';
import type { FaceInFrame, HeadOptions } from '../signals/head-options.ts';
import { CENTRED_HEAD, type HeadPose, TURN_TO_EDGE } from '../signals/signals.ts';
import { HEAD_NAMES, HEAD_SIGNALS } from '../signals/table.ts';
import { EXPRESSIONS, type Expression, NEUTRAL } from './expression.ts';
import type { Head } from './face.ts';
import type { Size } from './picture.ts';
import { Seat, type Sitter } from './seat.ts';

/** A face at arm's length from a usual webcam, against the picture's mean side. */
const USUAL_FACE = 0.25;
/** A comfortable lean, in face widths: about 15 cm sideways, 9 cm up or down. */
const LEAN_WIDTHS = { x: 1, y: 0.6 };
/** Close to the camera, a lean must reach the screen's edge before the face leaves the picture. */
const MOST_LEAN_OF_PICTURE = 0.3;
/** A lean also turns the head against the camera, which moves the aim by itself. So only this much is added. */
const LEAN_IN_AIM = 0.6;
const LEAVE_MS = 350;
const ARRIVE_MS = 90;
/** Steps between runs of the landmark model are rounded off. A blink is too quick for that. */
const EXPRESSION_MS: Expression = { mouth: 25, smile: 60, brows: 60, blink: 10 };
const AXES = HEAD_NAMES.filter((name) => name !== 'presence' && !(name in NEUTRAL));
const UNBOUNDED = new Set([
  'roll',
  'yaw',
  'pitch',
  'seatYaw',
  'seatPitch',
  'placeX',
  'placeY',
  'sensitivity',
]);

/** Where a face is reported before there has been one. */
export function usualRest({ width, height }: Size): FaceInFrame {
  return { x: 0.5, y: 0.5, width: USUAL_FACE * Math.sqrt(height / width) };
}

/** Turns a face in the picture into what the user sees in a mirror, and eases as it comes and goes. */
export class PoseMapper {
  readonly pose: HeadPose = { ...CENTRED_HEAD, presence: 0 };
  private readonly target = { ...this.pose };
  /** What is left of the jump when the face came or went. Only this eases, so following gains no lag. */
  private readonly gap = { ...this.pose };
  private seat = new Seat();
  private seen: 'nothing' | 'place' | 'turn' = 'nothing';

  update(
    face: Readonly<Sitter> | null,
    picture: Size,
    options: HeadOptions,
    elapsedMs: number,
    expression = NEUTRAL,
  ): void {
    const { pose, target, gap } = this;
    const seen = !face ? 'nothing' : face.yaw === undefined ? 'place' : 'turn';
    this.seat.update(face, elapsedMs / 1000);
    if (face && this.seat.centre) this.aim(face, this.seat.centre, picture, options);
    const easeMs = face ? ARRIVE_MS : LEAVE_MS;
    for (const axis of AXES) {
      const goal = face ? target[axis] : 0;
      gap[axis] = approach(seen === this.seen ? gap[axis] : pose[axis] - goal, 0, elapsedMs, easeMs);
      pose[axis] = goal + gap[axis];
      if (!UNBOUNDED.has(axis)) pose[axis] = clamp(pose[axis], HEAD_SIGNALS[axis].range[0], 1);
    }
    for (const name of EXPRESSIONS)
      pose[name] = approach(pose[name], expression[name], elapsedMs, EXPRESSION_MS[name]);
    pose.presence = approach(pose.presence, face ? 1 : 0, elapsedMs, easeMs);
    this.seen = seen;
  }

  /** For another camera, or another size of picture. */
  takeSeat(seat: Seat): void {
    this.seat = seat;
  }

  private aim(face: Readonly<Sitter>, found: Head, picture: Size, options: HeadOptions): void {
    const { target } = this;
    const { sensitivity } = options;
    const stored = options.centre && options.centre.width > 0 ? options.centre : null;
    const rest = stored
      ? { x: stored.x * picture.width, y: stored.y * picture.height, size: stored.width * picture.width }
      : found;
    const leanX = Math.min(rest.size * LEAN_WIDTHS.x, picture.width * MOST_LEAN_OF_PICTURE);
    const leanY = Math.min(rest.size * LEAN_WIDTHS.y, picture.height * MOST_LEAN_OF_PICTURE);
    const x = ((rest.x - face.x) / leanX) * sensitivity;
    const y = ((rest.y - face.y) / leanY) * sensitivity;
    target.x = clamp(x, -1, 1);
    target.y = clamp(y, -1, 1);
    target.distance = clamp(Math.log2(rest.size / face.size), -1, 1);
    const first = (!stored && this.seat.first) || rest;
    target.seatY = clamp(((first.y - rest.y) / leanY) * sensitivity, -1, 1);
    target.seatDistance = clamp(Math.log2(first.size / rest.size), -1, 1);
    // Clockwise in the picture is anticlockwise in a mirror.
    target.roll = clamp(face.angle, -Math.PI / 2, Math.PI / 2);
    target.yaw = 0 - (face.yaw ?? 0);
    target.pitch = face.pitch ?? 0;
    target.seatYaw = face.yaw === undefined ? 0 : (stored?.yaw ?? -found.yaw);
    target.seatPitch = face.yaw === undefined ? 0 : (stored?.pitch ?? found.pitch);
    target.placeX = (picture.width / 2 - face.x) / face.size;
    target.placeY = (picture.height / 2 - face.y) / face.size;
    target.sensitivity = sensitivity;

    let [aimX, aimY] = [x, y];
    if (face.yaw !== undefined) {
      const turnX = (target.yaw - target.seatYaw) / TURN_TO_EDGE.yaw;
      const turnY = (target.pitch - target.seatPitch) / TURN_TO_EDGE.pitch;
      aimX = turnX * sensitivity + x * LEAN_IN_AIM;
      aimY = turnY * sensitivity + y * LEAN_IN_AIM;
    }
    target.aimX = clamp(aimX, -1, 1);
    target.aimY = clamp(aimY, -1, 1);
  }
}
