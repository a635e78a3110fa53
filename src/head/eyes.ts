import { EYE_PICTURE, lidGapIn } from './eye-network.ts';
import type { HeadFit } from './head-fit.ts';
import { type Picture, samplePlane } from './picture.ts';

/** The landmarks at each eye's corners, from the picture's left. */
const EYES = [
  [33, 133],
  [362, 263],
] as const;
type Eye = (typeof EYES)[number];
const VIEW_CM = 3.6;
/** Past this yaw, in radians, the far eye is behind the nose. */
const ONE_EYE_YAW = 0.55;

const { columns, rows } = EYE_PICTURE;
const square = new Float32Array(columns * columns);
const middleRows = square.subarray(((columns - rows) / 2) * columns, ((columns + rows) / 2) * columns);

function gapOf(picture: Picture, fit: HeadFit, eye: Eye): number {
  const [left, right] = [fit.inPicture(eye[0]), fit.inPicture(eye[1])];
  const view = {
    x: (left[0] + right[0]) / 2,
    y: (left[1] + right[1]) / 2,
    size: VIEW_CM * fit.pixelsPerCm,
    angle: Math.atan2(right[1] - left[1], right[0] - left[0]),
  };
  samplePlane(picture, picture.planes[0], view, columns, square);
  return lidGapIn(middleRows);
}

/**
 * The mean gap between the lids, in centimetres; NaN where an eye is out of the picture. The landmark
 * model draws nearly the same lids on a shut eye as on an open one, so it only says where to look.
 */
export function lidGapCm(picture: Picture, fit: HeadFit): number {
  const { yaw } = fit.head;
  const seen: readonly Eye[] = Math.abs(yaw) < ONE_EYE_YAW ? EYES : [EYES[yaw > 0 ? 0 : 1]];
  return seen.reduce((sum, eye) => sum + gapOf(picture, fit, eye), 0) / seen.length;
}
