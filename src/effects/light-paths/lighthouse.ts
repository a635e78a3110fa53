import { Path, Vector2 } from 'three';

const CURVE_POINTS = 20;
const LAMP = new Vector2(0, -46);
const TOWER = { top: -30, bottom: 42, topRadius: 8.5, bottomRadius: 16 };

const line = (...xy: number[]): Vector2[] =>
  Array.from({ length: xy.length / 2 }, (_, index) => new Vector2().fromArray(xy, index * 2));

const arc = (x: number, y: number, radius: number, fromDegrees = 0, toDegrees = 360): Vector2[] =>
  new Path()
    .absarc(x, y, radius, (fromDegrees * Math.PI) / 180, (toDegrees * Math.PI) / 180)
    .getPoints(CURVE_POINTS * 2);

function towerRadius(y: number): number {
  const down = (y - TOWER.top) / (TOWER.bottom - TOWER.top);
  return TOWER.topRadius + (TOWER.bottomRadius - TOWER.topRadius) * down;
}

const stripe = (y: number): Vector2[] =>
  new Path()
    .moveTo(-towerRadius(y + 9), y + 9)
    .quadraticCurveTo(3, y + 8, towerRadius(y), y)
    .getPoints(CURVE_POINTS);

function ray(degrees: number, reach: number): Vector2[] {
  const direction = new Vector2(1, 0).rotateAround(new Vector2(), (degrees * Math.PI) / 180);
  return [15, reach].map((distance) => LAMP.clone().addScaledVector(direction, distance));
}

const wave = (y: number, halfWidth: number, phase: number): Vector2[] =>
  Array.from({ length: 81 }, (_, index) => {
    const x = (index / 40 - 1) * halfWidth;
    return new Vector2(x, y + 2.8 * Math.sin(x / 6.5 + phase));
  });

const gull = (x: number, y: number, span: number): Vector2[] =>
  new Path()
    .moveTo(x - span, y)
    .quadraticCurveTo(x - span * 0.4, y - span * 0.6, x, y + span * 0.2)
    .quadraticCurveTo(x + span * 0.4, y - span * 0.6, x + span, y)
    .getPoints(CURVE_POINTS);

/** The default drawing: a lighthouse in a roundel of radius 100, with y down. */
export function lighthouse(): Vector2[][] {
  const { top, bottom, topRadius, bottomRadius } = TOWER;
  const rock = new Path()
    .moveTo(-48, 55)
    .bezierCurveTo(-34, 52, -32, bottom, -18, bottom)
    .lineTo(18, bottom)
    .bezierCurveTo(34, bottom, 36, 53, 52, 55);
  return [
    arc(0, 0, 100, 90, 450),
    line(
      -bottomRadius,
      bottom,
      -topRadius,
      top,
      -13,
      -35,
      -13,
      -38,
      13,
      -38,
      13,
      -35,
      topRadius,
      top,
      bottomRadius,
      bottom,
    ),
    ...[-22, -6, 10].map(stripe),
    [...line(-4, bottom), ...arc(0, 32, 4, 180, 360), ...line(4, bottom)],
    [...line(-8, -38), ...arc(0, -54, 8, 180, 360), ...line(8, -38)],
    line(-10.5, -54, 10.5, -54),
    line(0, -62, 0, -70),
    arc(LAMP.x, LAMP.y, 3.2),
    ...[0, 1].flatMap((side) =>
      [-13, 0, 13].map((degrees) => ray(side ? 180 - degrees : degrees, 76 + degrees * 0.75)),
    ),
    rock.getPoints(CURVE_POINTS),
    wave(61, 70, 0),
    wave(72, 57, 2),
    wave(83, 38, 4),
    gull(-56, 6, 9),
    gull(-70, 20, 6),
    gull(58, 12, 7),
  ];
}
