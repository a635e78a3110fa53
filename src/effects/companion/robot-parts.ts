// The robot's parts are all smooth and convex. robot.vert.glsl wraps a flat disc round the side of each that shows.
import { BufferGeometry, Float32BufferAttribute, type Vector3Tuple } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { JOINTS } from './robot-clips.ts';

/** What carries a part, in the order of `uCarriers`: the joints that clips move, and two that only hold a tilt. */
export const CARRIERS = [...JOINTS, 'scarf', 'scarfEnd'] as const;
/** As in robot.vert.glsl. */
const FINISH = { head: 0, body: 1, paint: 2, lamp: 3, shadow: 4 };

interface Part {
  carrier: (typeof CARRIERS)[number];
  finish: number;
  centre: Vector3Tuple;
  halfSize: Vector3Tuple;
  /** 2 is an ellipsoid, and more squares it off like a cushion. */
  squareness?: number;
  /** A thickness added all round. */
  padding?: number;
  /** The segments of the disc's rim, and its rings. */
  mesh: [segments: number, rings: number];
}

const painted = (
  carrier: Part['carrier'],
  centre: Vector3Tuple,
  halfSize: Vector3Tuple,
  mesh: Part['mesh'],
  padding = 0,
): Part => ({ carrier, finish: FINISH.paint, centre, halfSize, mesh, padding });

const HEAD: Part = {
  carrier: 'head',
  finish: FINISH.head,
  centre: [0, 0.4, 0],
  halfSize: [0.62, 0.47, 0.46],
  squareness: 2.7,
  mesh: [88, 12],
};
const BODY: Part = {
  carrier: 'body',
  finish: FINISH.body,
  centre: [0, -0.5, 0],
  halfSize: [0.36, 0.36, 0.31],
  mesh: [56, 8],
};
const SHADOW: Part = { ...BODY, finish: FINISH.shadow, mesh: [32, 12] };
const SCARF = painted('scarf', [0, 0, 0], [0.25, 0.02, 0.25], [60, 7], 0.06);
const SCARF_END = painted('scarfEnd', [0, 0, 0], [0.065, 0.14, 0.035], [26, 4]);
const ARMS = (['leftArm', 'rightArm'] as const).map((arm) =>
  painted(arm, [0, -0.19, 0], [0.095, 0.185, 0.105], [36, 5]),
);
const ON_HEAD: Part[] = [
  ...[-1, 1].map((side) => painted('head', [side * 0.62, 0.38, 0], [0.11, 0.2, 0.2], [36, 5])),
  painted('antenna', [0, 0, 0], [0.07, 0.045, 0.07], [20, 3]),
  painted('antenna', [0, 0.13, 0], [0.004, 0.09, 0.004], [14, 3], 0.015),
  { ...painted('antenna', [0, 0.24, 0], [0.075, 0.075, 0.075], [26, 4]), finish: FINISH.lamp },
];

/**
 * The canvas has no depth buffer, so this order decides what hides what. A small part that can pass behind the head or
 * the body is drawn twice: whole before that, and again after it, but only where it stands out in front of it.
 */
const BACK_TO_FRONT: Array<[part: Part, inFrontOf?: Part]> = [
  [SHADOW],
  ...[SCARF_END, ...ARMS, ...ON_HEAD].map((part): [Part] => [part]),
  [BODY],
  [SCARF],
  ...[SCARF_END, ...ARMS].map((part): [Part, Part] => [part, BODY]),
  [HEAD],
  ...ON_HEAD.map((part): [Part, Part] => [part, HEAD]),
];

/** Inner rings have fewer segments: on software WebGL, slivers cost far more than the pixels that they cover. */
function unitDisc(rimSegments: number, rings: number): BufferGeometry {
  const corners = [0, 0, 0];
  const triangles: number[] = [];
  let inner = { first: 0, count: 1 };
  for (let ring = 1; ring <= rings; ring++) {
    const radius = ring / rings;
    const outer = { first: corners.length / 3, count: Math.round(rimSegments * radius) };
    for (let at = 0; at < outer.count; at++) {
      const angle = (2 * Math.PI * at) / outer.count;
      corners.push(radius * Math.cos(angle), radius * Math.sin(angle), 0);
    }
    // Walks round both rings, always stepping along the one that lags.
    for (let [inside, outside] = [0, 0]; outside < outer.count || (ring > 1 && inside < inner.count); ) {
      triangles.push(inner.first + (inside % inner.count), outer.first + (outside % outer.count));
      const isOuterStep = ring === 1 || (outside + 0.5) / outer.count < (inside + 0.5) / inner.count;
      triangles.push(
        isOuterStep ? outer.first + (++outside % outer.count) : inner.first + (++inside % inner.count),
      );
    }
    inner = outer;
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(corners, 3))
    .setIndex(triangles);
}

/** `fineness` is a factor on each disc's segments and rings. */
export function robotGeometry(fineness: number): BufferGeometry {
  const placeOf = ({ centre, carrier }: Part): number[] => [...centre, CARRIERS.indexOf(carrier)];
  const shapeOf = ({ halfSize, squareness = 2 }: Part): number[] => [...halfSize, squareness];
  return mergeGeometries(
    BACK_TO_FRONT.map(([part, host]) => {
      const disc = unitDisc(part.mesh[0] * fineness, Math.round(part.mesh[1] * fineness));
      const attributes = {
        aPlace: placeOf(part),
        aShape: shapeOf(part),
        aHostPlace: placeOf(host ?? part),
        aHostShape: shapeOf(host ?? part),
        aTraits: [part.finish, part.padding ?? 0, host ? 1 : 0],
      };
      for (const [name, values] of Object.entries(attributes)) {
        const repeated = Array.from({ length: disc.getAttribute('position').count }, () => values).flat();
        disc.setAttribute(name, new Float32BufferAttribute(repeated, values.length));
      }
      return disc;
    }),
  );
}
