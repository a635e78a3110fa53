import { BufferAttribute, BufferGeometry } from 'three';

/** From near to far. `gap` is half the width of open water, and `pines` their count on each side. */
const RANGES = [
  { depth: 3.2, height: 0.35, gap: 0.9, pines: 9, pineHeight: 2.5 },
  { depth: 8, height: 0.8, gap: 1, pines: 22, pineHeight: 1.75 },
  { depth: 17, height: 2.3, gap: 0.9, pines: 46, pineHeight: 1.1 },
  { depth: 34, height: 7.5, gap: 0.8, pines: 0, pineHeight: 0 },
  { depth: 62, height: 16, gap: -2, pines: 0, pineHeight: 0 },
  { depth: 110, height: 28, gap: -14, pines: 0, pineHeight: 0 },
];
const COLUMNS = { fine: 44, coarse: 22 };
const NEAR_DEPTH = 5;
/** From here on, the notch under a pine's tier is smaller than a pixel. */
const FAR_DEPTH = 12;
/** Wide enough for the widest window, seen from one side and close up. */
const SPREAD = 3.4;

type Corner = [x: number, y: number, z: number];
type Range = (typeof RANGES)[number];

function addPine(corners: number[], [x, y, z]: Corner, height: number, tiers: number, isFine: boolean): void {
  // At low detail a far trunk is thinner than a pixel.
  if (isFine || z > -NEAR_DEPTH)
    corners.push(x - height * 0.02, 0, z, x + height * 0.02, 0, z, x, y + height * 0.8, z);
  for (let tier = 0; tier < tiers; tier++) {
    const share = tier / tiers;
    const base = y + height * (0.1 + 0.86 * share);
    const reach = height * 0.19 * (1.04 - share) * (1 + 0.16 * Math.sin(tier * 2.4 + x * 9));
    const left: Corner = [x - reach, base, z];
    const right: Corner = [x + reach, base + reach * 0.08, z];
    const crotch: Corner = [x, base + reach * 0.22, z];
    const tip: Corner = [x, Math.min(y + height * 1.03, base + (height * 2.1) / tiers), z];
    corners.push(
      ...(isFine && z > -FAR_DEPTH ? [left, crotch, tip, crotch, right, tip] : [left, right, tip]).flat(),
    );
  }
}

function addBank(corners: number[], range: Range, side: number, random: () => number, isFine: boolean): void {
  const { depth, height, gap, pines, pineHeight } = range;
  const span = depth + 2.6;
  const phase = random() * 20;
  const crest = (out: number): number => {
    let peaks = 0;
    for (let octave = 0; octave < 3; octave++) {
      peaks +=
        (1 - Math.abs(Math.sin((out / span) * 7 * 2.3 ** octave + phase * (octave + 1)))) / 2.6 ** octave;
    }
    return height * (1 - Math.exp((-out / span) * 5)) * (0.6 + 0.36 * peaks);
  };
  // Columns crowd towards the middle, which is nearly always in view.
  const outAt = (share: number): number => span * SPREAD * (0.16 * share + 0.84 * share ** 4);
  const z = -depth - side * 0.08 * depth;
  const columns = isFine ? COLUMNS.fine : COLUMNS.coarse;
  for (let column = 0; column < columns; column++) {
    const [inner, outer] = [outAt(column / columns), outAt((column + 1) / columns)];
    const [a, b] = [side * (gap + inner), side * (gap + outer)];
    corners.push(a, 0, z, b, 0, z, b, crest(outer), z, a, 0, z, b, crest(outer), z, a, crest(inner), z);
  }
  for (let pine = 0; pine < pines; pine++) {
    const out = 0.3 + outAt((0.75 * (pine + random() * 0.8)) / pines);
    const size = pineHeight * (0.6 + 0.4 * random()) * Math.min(1, 0.35 + out * 0.6);
    addPine(
      corners,
      [side * (gap + out), crest(out) - size * 0.1, z],
      size,
      Math.round(isFine ? 2 + 30 / depth : 1 + 22 / depth),
      isFine,
    );
  }
}

/** Shores and mountains as flats, like a stage set, standing on y = 0. */
export function landGeometry(random: () => number, isFine: boolean): BufferGeometry {
  const corners: number[] = [];
  for (const range of RANGES) for (const side of [-1, 1]) addBank(corners, range, side, random, isFine);
  return new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(corners), 3));
}
