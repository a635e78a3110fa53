// One sky that runs from morning on the left, through sunset, to night. Lengths are in picture heights.
import { PNG } from 'pngjs';
import { Color, MathUtils } from 'three';
import { seededRandom } from '../../src/render/random.ts';

const { smoothstep, clamp } = MathUtils;

/** For each role, its colour in the morning, at sunset and at night. */
const PALETTE = {
  zenith: ['#2f8cf0', '#5b3fa8', '#070b2e'],
  middle: ['#7cc6ff', '#f2688a', '#161f63'],
  horizon: ['#e2f4ff', '#ffc46e', '#34449c'],
  cloudTop: ['#ffffff', '#ffc9a0', '#5f72cc'],
  cloudFoot: ['#a6cbf5', '#b4559a', '#171c56'],
};
const SUN = { x: 1.53, y: 0.62, radius: 0.065 };
const MOON = { x: 2.75, y: 0.6, radius: 0.048 };
const SUNLIGHT = new Color('#fffbe6');
const MOONLIGHT = new Color('#e6eeff');
/** Banks of cloud from far to near: the height of their tops, and the size of their puffs. */
const BANKS = [
  { top: 0.37, puff: 0.035 },
  { top: 0.28, puff: 0.055 },
  { top: 0.16, puff: 0.08 },
  { top: 0.02, puff: 0.11 },
];
const STARS = 420;

interface Disc {
  x: number;
  y: number;
  radius: number;
}

function outside(disc: Disc, x: number, y: number): number {
  return Math.sqrt((x - disc.x) ** 2 + (y - disc.y) ** 2) - disc.radius;
}

function colorAt(role: keyof typeof PALETTE, x: number): Color {
  const [morning, sunset, night] = PALETTE[role].map((hex) => new Color(hex)) as [Color, Color, Color];
  // Mixed as they are seen: in linear light the brighter hour would swamp the darker.
  for (const color of [morning, sunset, night]) color.convertLinearToSRGB();
  return morning.lerp(sunset, smoothstep(x, 1.05, 1.68)).lerp(night, smoothstep(x, 1.84, 2.4));
}

export function paintSky(width: number, height: number): PNG {
  const random = seededRandom(5);
  const span = width / height;
  const banks = BANKS.map(({ top, puff }) => ({
    top,
    puffs: Array.from({ length: Math.ceil(span / puff) + 1 }, (_, at) => ({
      x: (at + random() * 0.6) * puff,
      y: top - puff * (0.7 + 0.45 * Math.sin(at * 0.8 + top * 40)),
      radius: puff * (0.65 + 0.5 * random()),
    })),
  }));
  const stars = Array.from({ length: STARS }, () => ({
    x: span * (0.7 + 0.3 * random()),
    y: 0.4 + 0.6 * random(),
    radius: 0.0003 + 0.0024 * random() ** 5,
  }));
  const cover = (distance: number): number => clamp(0.5 - distance * height, 0, 1);
  const image = new PNG({ width, height });
  for (let column = 0; column < width; column++) {
    const x = column / height;
    const [zenith, middle, horizon] = [colorAt('zenith', x), colorAt('middle', x), colorAt('horizon', x)];
    const [cloudTop, cloudFoot] = [colorAt('cloudTop', x), colorAt('cloudFoot', x)];
    const isNear = (disc: Disc): boolean => Math.abs(disc.x - x) < disc.radius + 0.003;
    const nearStars = stars.filter(isNear);
    const nearBanks = banks.map(({ top, puffs }) => ({ top, puffs: puffs.filter(isNear) }));
    for (let row = 0; row < height; row++) {
      const y = 1 - row / height;
      const color = horizon
        .clone()
        .lerp(middle, smoothstep(y, 0.3, 0.66))
        .lerp(zenith, smoothstep(y, 0.55, 1.05));
      for (const star of nearStars) color.lerp(MOONLIGHT, cover(outside(star, x, y)) * smoothstep(x, 2, 2.4));
      const [fromSun, fromMoon] = [outside(SUN, x, y), outside(MOON, x, y)];
      color.lerp(SUNLIGHT, Math.max(cover(fromSun), 0.6 * Math.exp(-Math.abs(fromSun) * 13)));
      const crescent = cover(Math.max(fromMoon, -outside(MOON, x + 0.022, y - 0.012)));
      color.lerp(MOONLIGHT, Math.max(crescent, 0.16 * Math.exp(-Math.max(fromMoon, 0) * 16)));
      nearBanks.forEach(({ top, puffs }, nearness) => {
        const distance = Math.min(...puffs.map((puff) => outside(puff, x, Math.max(y, puff.y))));
        const cloud = cloudTop.clone().lerp(cloudFoot, smoothstep(top - y + nearness * 0.02, -0.03, 0.2));
        color.lerp(cloud.lerp(horizon, 0.45 - 0.15 * nearness), cover(distance));
      });
      image.data.set([color.r * 255, color.g * 255, color.b * 255, 255], (row * width + column) * 4);
    }
  }
  return image;
}
