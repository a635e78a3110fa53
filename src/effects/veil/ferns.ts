import { BufferAttribute, BufferGeometry } from 'three';

/** Four vertices each must fit a 16-bit index. */
const MOST_NEEDLES = 9000;
const FERNS = 110;
/** The pane on which ferns keep clear of one another, in cells. On other screens they meet less neatly. */
const PANE = { width: 160, height: 96, cellsPerUnit: 124 };
const GOLDEN_RATIO = 0.618034;
/** Between barbs, in units of the screen's mean side, as all lengths here are. */
const STEP = 0.0068;
const BARB_RADIANS = 0.85;
/** How far a fern grows in the whole of the freeze. */
const GROWTH = 0.5;

interface Shoot {
  /** From the fern's root. */
  x: number;
  y: number;
  heading: number;
  /** How far it turns along its length, in radians. */
  curl: number;
  length: number;
  /** When it starts to grow, from 0 to 1. */
  born: number;
  weight: number;
}

/** Frost ferns that grow in from the screen's edges, a quad for each needle. Any first part of it is evenly spread. */
export function growFerns(random: () => number): BufferGeometry {
  const places = new Float32Array(MOST_NEEDLES * 16);
  const traits = new Float32Array(MOST_NEEDLES * 16);
  const indices = new Uint16Array(MOST_NEEDLES * 6);
  /** In fractions of the screen. */
  const root = { x: 0, y: 0 };
  const owners = new Uint16Array(PANE.width * PANE.height);
  let needles = 0;
  let fronds = 0;

  /** Claims the glass ahead of a shoot, and gives how far it is free: crystals stop where they meet. */
  function claim({ x, y, heading }: Shoot, frond: number, length: number): number {
    for (let reach = STEP; reach <= length; reach += STEP) {
      const column = Math.floor(root.x * PANE.width + (x + Math.cos(heading) * reach) * PANE.cellsPerUnit);
      const row = Math.floor(root.y * PANE.height + (y + Math.sin(heading) * reach) * PANE.cellsPerUnit);
      if (column < 0 || column >= PANE.width || row < 0 || row >= PANE.height) continue;
      const cell = row * PANE.width + column;
      owners[cell] ||= frond;
      if (owners[cell] !== frond) return reach - STEP / 2;
    }
    return length;
  }

  /** Adds one needle, and moves the shoot to its end. */
  function advance(shoot: Shoot, length: number, turn: number, endWeight: number): void {
    const first = needles * 4;
    for (let corner = 0; corner < 4; corner++) {
      if (corner === 2) {
        shoot.x += Math.cos(shoot.heading + turn / 2) * length;
        shoot.y += Math.sin(shoot.heading + turn / 2) * length;
        shoot.heading += turn;
        shoot.born += length / GROWTH;
        shoot.weight = endWeight;
      }
      const at = (first + corner) * 4;
      places[at] = root.x;
      places[at + 1] = root.y;
      places[at + 2] = shoot.x;
      places[at + 3] = shoot.y;
      traits[at] = shoot.heading;
      traits[at + 1] = shoot.born;
      traits[at + 2] = shoot.weight;
    }
    // Writes past the end are dropped, which cuts the last fern short.
    for (let index = 0; index < 6; index++)
      indices[needles * 6 + index] = first + (index % 3) + (index > 2 ? 1 : 0);
    needles++;
  }

  /** A long barb has barbs of its own. */
  function featherBarb(barb: Shoot, length: number, curl: number): void {
    const pieces = Math.round(length / (STEP * 1.3));
    for (let piece = 0; piece < pieces; piece++) {
      const left = 1 - (piece + 1) / pieces;
      const side = piece % 2 ? 1 : -1;
      const spur = { ...barb, heading: barb.heading + side * BARB_RADIANS, weight: 0.3 };
      advance(spur, STEP * (0.8 + 1.2 * left * random()), 0, 0);
      advance(barb, length / pieces, curl / pieces, 0.7 * left);
    }
  }

  function growBarb(stem: Shoot, frond: number, side: number, longest: number): void {
    const barb = { ...stem, heading: stem.heading + side * BARB_RADIANS, weight: 0.35 + 0.5 * random() };
    const length = claim(barb, frond, longest);
    const curl = stem.curl * 0.15 - side * 0.3;
    if (length > STEP * 5 && random() < 0.3) {
      featherBarb(barb, length, curl);
      return;
    }
    const pieces = length > STEP * 3 ? 2 : 1;
    for (let left = pieces - 1; left >= 0; left--)
      advance(barb, length / pieces, curl / pieces, barb.weight * left * 0.7);
  }

  function growFrond(stem: Shoot): void {
    const frond = ++fronds;
    const steps = Math.ceil(stem.length / STEP);
    for (let step = 0; step < steps && claim(stem, frond, STEP) === STEP; step++) {
      const left = 1 - step / steps;
      // A frond is widest near its foot, with a ragged edge, and curls most at its tip.
      const width = stem.length * 0.5 * Math.sqrt(1.1 - left) * left ** 0.8 + STEP * 0.6;
      const side = step % 2 ? 1 : -1;
      growBarb(stem, frond, side, width * (0.75 + 0.75 * random()));
      growBarb(stem, frond, -side, width * (0.55 + 0.5 * random()));
      advance(stem, STEP, (stem.curl * 2 * (1.1 - left)) / steps, 0.25 + 0.75 * left);
    }
  }

  for (let fern = 0; fern < FERNS; fern++) {
    const around = ((fern * GOLDEN_RATIO + 0.02) % 1) * 4;
    const edge = Math.floor(around);
    const along = around - edge;
    root.x = [along, 1, 1 - along, 0][edge] ?? 0;
    root.y = [0, along, 1, 1 - along][edge] ?? 0;
    // A pane is coldest in its corners, so ferns grow longest there.
    const cornerness = Math.abs(along * 2 - 1);
    growFrond({
      x: 0,
      y: 0,
      heading: ((edge + 1) * Math.PI) / 2 + (along - 0.5) * 1.5 + (random() - 0.5) * 0.9,
      curl: (random() < 0.5 ? -1 : 1) * (0.4 + 0.8 * random()),
      length: (0.13 + 0.13 * random()) * (0.8 + 0.9 * cornerness ** 2) * (1 - (0.5 * fern) / FERNS),
      born: random() * 0.12,
      weight: 1,
    });
  }
  return new BufferGeometry()
    .setIndex(new BufferAttribute(indices.subarray(0, needles * 6), 1))
    .setAttribute('place', new BufferAttribute(places, 4))
    .setAttribute('traits', new BufferAttribute(traits, 4));
}
