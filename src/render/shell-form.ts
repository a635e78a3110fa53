import { BufferAttribute, BufferGeometry } from 'three';

const TURNS = 2.5;
/** Each turn is this many times the size of the one inside it. */
const GROWTH = 2.35;
/** The whorl's radius, as a share of its distance from the axis. Each turn overlaps the last a little. */
const GIRTH = 0.47;
const THICKNESS = 0.95;
const RIBS_PER_TURN = 18;
const RIB_DEPTH = 0.065;
/** The last rings roll over the lip and into the mouth: each one's size, and how far it lies past the lip. */
const MOUTH = [
  { size: 1.06, radians: 0.05 },
  { size: 0.9, radians: 0.08 },
  { size: 0.72, radians: -0.06 },
  { size: 0, radians: -0.35 },
];

/**
 * A sculpture of an ammonite: a ribbed logarithmic spiral in the x-y plane, about 1 in radius.
 * Its `rib` attribute is a whole number at each crest, so that a shader can draw ribs on a coarse mesh.
 */
export function shellForm(ringsPerRib: number, columns: number): BufferGeometry {
  const rings: typeof MOUTH = [];
  // Only the outer turns are large enough to show ribs, so the inner ones get fewer rings.
  for (let turn = 0; turn < TURNS; turn += turn < 1.45 ? 1 / (RIBS_PER_TURN * ringsPerRib) : 1 / 16) {
    const rib = turn < 1.45 ? RIB_DEPTH * Math.cos(turn * RIBS_PER_TURN * 2 * Math.PI) : 0;
    rings.unshift({ size: 1 + rib, radians: -turn * 2 * Math.PI });
  }
  rings.unshift({ size: 0, radians: -TURNS * 2 * Math.PI - 0.2 });
  rings.push(...MOUTH);

  const positions: number[] = [];
  const ribs: number[] = [];
  const corners: number[] = [];
  rings.forEach(({ size, radians }, ring) => {
    const distance = 0.82 * GROWTH ** (radians / (2 * Math.PI));
    const girth = distance * GIRTH * size;
    for (let column = 0; column < columns; column++) {
      const around = (column / columns) * 2 * Math.PI;
      const radius = distance + girth * Math.cos(around);
      // The ribs sweep forwards towards the keel.
      const angle = radians + 0.1 * size * Math.cos(around) ** 3;
      positions.push(
        radius * Math.cos(angle),
        radius * Math.sin(angle),
        girth * THICKNESS * Math.sin(around),
      );
      ribs.push((radians / (2 * Math.PI)) * RIBS_PER_TURN);
      const here = ring * columns + column;
      const next = ring * columns + ((column + 1) % columns);
      if (ring > 0) corners.push(here, next, next - columns, here, next - columns, here - columns);
    }
  });
  const geometry = new BufferGeometry().setAttribute(
    'position',
    new BufferAttribute(new Float32Array(positions), 3),
  );
  geometry.setAttribute('rib', new BufferAttribute(new Float32Array(ribs), 1));
  geometry.setIndex(corners).center().computeVertexNormals();
  return geometry;
}
