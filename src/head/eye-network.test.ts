import { expect, test } from 'vitest';
import { EYE_PICTURE, lidGapIn } from './eye-network.ts';

const { columns, rows } = EYE_PICTURE;
const CELL_CM = 0.15;
const TAPS = [-0.375, -0.125, 0.125, 0.375];

/** A plainer eye than any that the network learned from: skin, lashes, a white and an iris. */
function eye(gapCm, { skin = 170, light = 1, gazeCm = 0 } = {}) {
  const levelAt = (x, y) => {
    const arch = 1 - (x / 1.3) ** 2;
    const [upper, lower] = [(0.25 - gapCm) * arch, 0.25 * arch];
    if (arch < 0 || y > lower || y < upper - 0.15) return skin;
    if (y < upper) return 25;
    return Math.hypot(x - gazeCm, y + 0.2) < 0.58 ? 35 : 190;
  };
  return Float32Array.from({ length: columns * rows }, (_, cell) => {
    const [x, y] = [(cell % columns) - (columns - 1) / 2, Math.floor(cell / columns) - (rows - 1) / 2];
    const taps = TAPS.flatMap((dx) => TAPS.map((dy) => levelAt((x + dx) * CELL_CM, (y + dy) * CELL_CM)));
    return (light * taps.reduce((sum, tap) => sum + tap)) / taps.length;
  });
}

test.each([{}, { skin: 70 }, { light: 0.25 }, { gazeCm: 0.6 }])(
  'the gap between the lids is read to within 2 mm, on an eye with %o',
  (looks) => {
    for (const gapCm of [0, 0.3, 0.6, 0.9])
      expect(Math.abs(lidGapIn(eye(gapCm, looks)) - gapCm)).toBeLessThan(0.2);
  },
);

test('an eye that is partly out of the picture gives no reading, and spoils no later one', () => {
  expect(lidGapIn(eye(0).fill(Number.NaN, 0, 1))).toBeNaN();
  expect(lidGapIn(eye(0.9))).toBeGreaterThan(0.7);
});
