import { PNG } from 'pngjs';
import { Color, MathUtils, Vector3 } from 'three';
import { distanceToIsland, LAMP, nearest } from './island.ts';

const tone = (hex: string, strength: number): Color => new Color(hex).multiplyScalar(strength);
const toward = (x: number, y: number, z: number): Vector3 => new Vector3(x, y, z).normalize();

/** Morning, sunset and night. `lamps` is how brightly the windows and the beam burn. */
export const HOURS = [
  {
    slot: 'first',
    toSun: toward(0.62, 0.62, 0.55),
    sun: tone('#fff2d9', 1.15),
    sky: tone('#a9cdff', 0.55),
    below: tone('#e6e4ff', 0.6),
    lamps: 0,
  },
  {
    slot: 'second',
    toSun: toward(-0.92, 0.2, 0.22),
    sun: tone('#ffa04f', 2.3),
    sky: tone('#9a7be0', 0.48),
    below: tone('#ff8f8a', 0.5),
    lamps: 0.35,
  },
  {
    slot: 'third',
    toSun: toward(0.85, 0.5, 0),
    sun: tone('#8fb8ff', 0.72),
    sky: tone('#4a60d4', 0.4),
    below: tone('#6672d8', 0.5),
    lamps: 1,
  },
];
type Hour = (typeof HOURS)[number];

const FLAME = new Color('#ffc766');
const DARK_GLASS = new Color('#5f9fc9');
/** Where lamplight falls from: the lantern, the tower's door and the cottage's windows. */
const LAMPS = [LAMP.clone().setZ(0.25), new Vector3(-0.1, 0.24, 0.4), new Vector3(0.48, 0.12, 0.42)];
const VIEW = { height: 3.05, middle: 0.3, tilt: 0.27 };
const FORWARD = new Vector3(0, -Math.sin(VIEW.tilt), -Math.cos(VIEW.tilt));
const UP = new Vector3(0, Math.cos(VIEW.tilt), -Math.sin(VIEW.tilt));
const TOUCH = 0.0006;
const probe = new Vector3();

function distanceAlong(origin: Vector3, direction: Vector3, length: number): number {
  return distanceToIsland(probe.copy(origin).addScaledVector(direction, length));
}

function march(origin: Vector3): Vector3 | undefined {
  for (let length = 0; length < 3; ) {
    const distance = distanceAlong(origin, FORWARD, length);
    if (distance < TOUCH) return probe.clone();
    length += distance;
  }
  return undefined;
}

function normalAt(point: Vector3): Vector3 {
  const slope = (axis: Vector3): number =>
    distanceAlong(point, axis, 0.001) - distanceAlong(point, axis, -0.001);
  return toward(slope(toward(1, 0, 0)), slope(toward(0, 1, 0)), slope(toward(0, 0, 1)));
}

/** How much of the sun shows: a near miss casts a penumbra. */
function sunlit(point: Vector3, toSun: Vector3): number {
  let share = 1;
  for (let length = 0.015; length < 1.8 && share > 0.01; ) {
    const distance = distanceAlong(point, toSun, length);
    share = Math.min(share, (22 * distance) / length);
    length += Math.max(distance, 0.006);
  }
  return MathUtils.smoothstep(share, 0, 1);
}

function openness(point: Vector3, normal: Vector3): number {
  const steps = [0.02, 0.05, 0.1, 0.18];
  const clear = steps.map((step) => MathUtils.clamp(distanceAlong(point, normal, step) / step, 0, 1));
  return (clear.reduce((sum, share) => sum + share) / steps.length) ** 1.3;
}

function shade(point: Vector3, normal: Vector3, albedo: Color | undefined, open: number, hour: Hour): Color {
  const light = hour.below
    .clone()
    .lerp(hour.sky, normal.y * 0.5 + 0.5)
    .multiplyScalar(open);
  const facing = normal.dot(hour.toSun);
  const lifted = point.clone().addScaledVector(normal, 0.004);
  if (facing > 0) light.add(hour.sun.clone().multiplyScalar(facing * sunlit(lifted, hour.toSun)));
  for (const lamp of LAMPS) {
    const toLamp = lamp.clone().sub(point);
    const falling = Math.max(normal.dot(toLamp) / toLamp.length(), 0) / (1 + 45 * toLamp.lengthSq()) ** 1.3;
    light.add(FLAME.clone().multiplyScalar(2.4 * hour.lamps * falling));
  }
  light.multiply(albedo ?? DARK_GLASS);
  return albedo ? light : light.lerp(FLAME.clone().multiplyScalar(3), hour.lamps);
}

/** The lamp's halo and its two beams, as an opacity, at an offset from it in the picture. */
function glare(across: number, up: number): number {
  const along = Math.abs(across);
  const halfWidth = 0.05 + 0.15 * along;
  const beam = 1 - MathUtils.smoothstep(Math.abs(up + 0.05 * across), halfWidth * 0.55, halfWidth);
  const halo = Math.exp(-Math.hypot(across, up) * 7);
  const fading = Math.max(0, 1 - along / (across > 0 ? 1.34 : 1.06)) ** 1.4;
  return Math.min(1, 0.62 * beam * fading * MathUtils.smoothstep(along, 0.05, 0.14) + 0.8 * halo);
}

function toByte(light: number): number {
  return 255 * (light / (1 + light ** 4) ** 0.25) ** (1 / 2.2);
}

/** One cut-out for each of HOURS, from one march through the geometry. */
export function renderIsland(width: number, height: number): PNG[] {
  const images = HOURS.map(() => new PNG({ width, height }));
  for (let pixel = 0; pixel < width * height; pixel++) {
    const across = (((pixel % width) - width / 2) / height) * VIEW.height;
    const up = (0.5 - Math.floor(pixel / width) / height) * VIEW.height + VIEW.middle;
    const point = march(new Vector3(across, 0, 0).addScaledVector(UP, up).addScaledVector(FORWARD, -1.5));
    const albedo = point && nearest.part.color(point);
    const normal = point && normalAt(point);
    const open = point && normal ? openness(point, normal) : 0;
    HOURS.forEach((hour, at) => {
      const veil = glare(across - LAMP.x, up - LAMP.dot(UP)) * hour.lamps ** 2;
      // Clear pixels take a neutral colour, as scaling down mixes it into the edge.
      const color =
        point && normal
          ? shade(point, normal, albedo, open, hour).lerp(FLAME.clone().multiplyScalar(2), veil * veil * 0.6)
          : hour.sky
              .clone()
              .multiplyScalar(0.5)
              .lerp(FLAME.clone().multiplyScalar(2), Math.min(1, veil * 40));
      const bytes = [...color.toArray().map(toByte), point ? 255 : 255 * veil];
      images[at]?.data.set(bytes, pixel * 4);
    });
  }
  return images;
}
