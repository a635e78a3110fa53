// A lighthouse on a floating island, as signed distances. The turf is at y = 0, and the viewer towards +z.
import { Color, Vector3 } from 'three';
import { seededRandom } from '../../src/render/random.ts';

export interface Part {
  /** A sphere that holds the part, so that far points need not measure it. */
  centre: Vector3;
  reach: number;
  distance(x: number, y: number, z: number): number;
  /** Undefined where the surface is a lit window. */
  color(point: Vector3): Color | undefined;
}

type Shape = Part['distance'];

export const LAMP = new Vector3(-0.14, 1.36, 0);
const COTTAGE = new Vector3(0.36, 0, 0.16);
const COTTAGE_TURN = 0.55;
const [WHITE, RED, IRON, SLATE] = ['#f6efe2', '#e2402f', '#2b3350', '#33718c'].map(
  (hex) => new Color(hex),
) as [Color, Color, Color, Color];
const [GRASS, PINE, SAND, STONE, DEEP] = ['#7fbf4a', '#1f7d5c', '#e8d3a0', '#b58f78', '#5d5478'].map(
  (hex) => new Color(hex),
) as [Color, Color, Color, Color, Color];
const random = seededRandom(11);

const length = (a: number, b: number, c = 0): number => Math.sqrt(a * a + b * b + c * c);
const between = (y: number, low: number, high: number): number => Math.max(low - y, y - high);

/** A shape given round its own origin, `at`, and held by a sphere whose centre is `lift` above that. */
function part(at: Vector3, lift: number, reach: number, shape: Shape, color: Part['color']): Part {
  return {
    centre: at.clone().setY(at.y + lift),
    reach,
    distance: (x, y, z) => shape(x - at.x, y - at.y, z - at.z),
    color: (point) => color(point.clone().sub(at)),
  };
}

/** A crag that hangs point down: a cone cut by flat facets. */
function crag(x: number, top: number, z: number, radius: number, depth: number): Part {
  const facets = Array.from({ length: 26 }, (_, at) => {
    const angle = at * 2.4 + random();
    const share = random() * 0.9;
    const outward = new Vector3(Math.cos(angle), 0, Math.sin(angle));
    const onCone = outward
      .clone()
      .multiplyScalar(radius * (1 - share ** 1.6))
      .setY(-depth * share);
    const normal = outward.setY(-(radius / depth) * (0.25 + 1.6 * share)).normalize();
    return { normal, offset: normal.dot(onCone) };
  });
  const shape: Shape = (px, py, pz) => {
    let outside = between(py, -depth * 1.1, 0);
    for (const { normal, offset } of facets) {
      outside = Math.max(outside, normal.x * px + normal.y * py + normal.z * pz - offset);
    }
    return outside;
  };
  return part(new Vector3(x, top, z), -depth / 2, length(radius * 1.4, depth * 0.65), shape, (point) => {
    if (point.y > -0.012) return GRASS;
    const strata = 0.93 + 0.07 * Math.sign(Math.sin((point.y + top) * 34 + Math.sin(point.x * 5) * 1.5));
    return STONE.clone()
      .lerp(DEEP, Math.min(1, -(point.y + top) * 1.1))
      .multiplyScalar(strata);
  });
}

function pine(x: number, z: number, height: number): Part {
  const shape: Shape = (px, py, pz) => {
    const radius = length(px, pz);
    let nearest = Math.max(radius - 0.014, between(py, 0, height / 2));
    for (let tier = 0; tier < 4; tier++) {
      const tip = height * (0.58 + 0.14 * tier);
      nearest = Math.min(
        nearest,
        Math.max((radius - (tip - py) * 0.52) * 0.88, height * (0.14 + 0.19 * tier) - py),
      );
    }
    return nearest;
  };
  return part(new Vector3(x, 0, z), height / 2, height * 0.6, shape, () => PINE);
}

function bush(x: number, z: number, radius: number): Part {
  const green = PINE.clone().lerp(GRASS, 0.3 + 0.4 * random());
  return part(
    new Vector3(x, radius * 0.4, z),
    0,
    radius,
    (px, py, pz) => length(px, py, pz) - radius,
    () => green,
  );
}

const turf = part(
  new Vector3(),
  0,
  0.95,
  (x, y, z) => {
    const angle = Math.atan2(z, x);
    const edge = 0.76 + 0.03 * Math.sin(angle * 5) + 0.018 * Math.sin(angle * 11 + 1);
    return (length(Math.max(length(x, z) - edge, 0), y + 0.04) - 0.045) * 0.9;
  },
  ({ x, y, z }) => {
    const onPath = z > 0 && y > -0.005 && Math.abs(x + 0.1 - 0.08 * Math.sin(z * 8 - 2)) < 0.045 + z * 0.03;
    return onPath ? SAND : GRASS;
  },
);

const tower = part(
  LAMP.clone().setY(0),
  0.6,
  0.72,
  (x, y, z) => {
    const radius = length(x, z);
    const shaft = Math.max(radius - 0.235 + y * 0.078, between(y, 0, 1.2));
    const plinth = Math.max(radius - 0.265, between(y, 0, 0.07));
    const corbel = Math.max((radius - 0.14 - (y - 1.12)) * 0.7, between(y, 1.1, 1.2));
    return Math.min(shaft, plinth, corbel);
  },
  ({ x, y, z }) => {
    const arch = (across: number, sill: number, height: number): number =>
      z > 0 ? Math.max(length(x - across, Math.max(y - sill - height, 0)), sill - y + 0.02) : 1;
    const window = Math.min(arch(0.03, 0.53, 0.05), arch(0.02, 0.95, 0.04));
    if (window < 0.026) return undefined;
    if (window < 0.035 || arch(0.03, 0.05, 0.12) < 0.052) return IRON;
    if (y < 0.075) return STONE;
    return y < 1.1 && Math.floor((y - 0.05) / 0.21) % 2 === 1 ? RED : WHITE;
  },
);

/** How far round a circle of the given radius a point is from the nearest of `count` posts. */
function fromPost(x: number, z: number, count: number, radius: number): number {
  const step = (2 * Math.PI) / count;
  const angle = Math.atan2(z, x);
  return Math.abs(angle - Math.round(angle / step) * step) * radius;
}

const lantern = part(
  LAMP,
  0.06,
  0.36,
  (x, y, z) => {
    const radius = length(x, z);
    const deck = Math.max(radius - 0.235, between(y, -0.16, -0.135));
    const rail = length(radius - 0.222, y + 0.05) - 0.007;
    const posts = Math.max(
      length(radius - 0.222, fromPost(x, z, 16, 0.222)) - 0.005,
      between(y, -0.15, -0.05),
    );
    const room = Math.max(radius - 0.118, between(y, -0.15, 0.1));
    const roof = Math.max((radius - (0.26 - y) * 1.02) * 0.7, 0.09 - y);
    const finial = length(x, y - 0.27, z) - 0.024;
    return Math.min(deck, rail, posts, room, roof, finial);
  },
  ({ x, y, z }) => {
    if (y > 0.088) return y > 0.245 ? SAND : RED;
    const isGlass = length(x, z) < 0.125 && y > -0.075 && fromPost(x, z, 8, 0.118) > 0.006;
    return isGlass ? undefined : IRON;
  },
);

const [COS, SIN] = [Math.cos(COTTAGE_TURN), Math.sin(COTTAGE_TURN)];
const belowRidge = (y: number, deep: number): number => (y - 0.36 + Math.abs(deep) * 0.95) * 0.72;

const cottage = part(
  COTTAGE,
  0.2,
  0.42,
  (x, y, z) => {
    const [along, deep] = [x * COS - z * SIN, x * SIN + z * COS];
    const walls = Math.max(Math.abs(along) - 0.21, Math.abs(deep) - 0.14, belowRidge(y, deep), -y);
    const roof = Math.max(
      Math.abs(belowRidge(y, deep)) - 0.014,
      Math.abs(along) - 0.235,
      Math.abs(deep) - 0.175,
    );
    const chimney = Math.max(Math.abs(along - 0.11) - 0.028, Math.abs(deep) - 0.028, between(y, 0.3, 0.45));
    return Math.min(walls, roof, chimney);
  },
  ({ x, y, z }) => {
    const [along, deep] = [x * COS - z * SIN, x * SIN + z * COS];
    if (y > 0.385) return RED;
    if (belowRidge(y, deep) > -0.016) return SLATE.clone().multiplyScalar(0.8 + 0.3 * ((y * 28) % 1));
    const across = Math.abs(along) > 0.205 ? Math.abs(deep) : Math.abs(Math.abs(along) - 0.1);
    const up = Math.abs(y - 0.115);
    if (Math.max(across, up) > 0.047) return WHITE;
    return Math.max(across, up) < 0.039 && Math.min(across, up) > 0.004 ? undefined : IRON;
  },
);

const PARTS: readonly Part[] = [
  turf,
  tower,
  lantern,
  cottage,
  crag(0.02, -0.05, 0.05, 0.6, 0.98),
  crag(-0.42, -0.05, 0.18, 0.3, 0.58),
  crag(0.45, -0.05, 0.14, 0.29, 0.66),
  crag(0.12, -0.05, 0.48, 0.25, 0.42),
  crag(-0.2, -0.05, 0.46, 0.23, 0.55),
  crag(-0.83, -0.52, 0.1, 0.1, 0.19),
  crag(0.76, -0.66, 0.2, 0.07, 0.14),
  pine(-0.56, -0.08, 0.58),
  pine(-0.62, 0.22, 0.38),
  pine(0.42, -0.36, 0.66),
  pine(0.68, -0.08, 0.42),
  bush(-0.4, 0.36, 0.07),
  bush(-0.33, 0.44, 0.045),
  bush(0.2, 0.56, 0.055),
  bush(0.28, 0.55, 0.038),
];

/** The part that the last call of `distanceToIsland` found nearest. */
export const nearest = { part: turf };

export function distanceToIsland({ x, y, z }: Vector3): number {
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of PARTS) {
    const { centre, reach } = candidate;
    if (length(x - centre.x, y - centre.y, z - centre.z) - reach >= least) continue;
    const distance = candidate.distance(x, y, z);
    if (distance >= least) continue;
    least = distance;
    nearest.part = candidate;
  }
  return least;
}
