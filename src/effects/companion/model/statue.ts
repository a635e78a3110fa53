// A model with no skeleton has nothing to pose. If it has the outline of a person with their arms held out, its
// vertices themselves are bent to let the arms hang.
import { Box3, Float32BufferAttribute, MathUtils, Matrix3, type Mesh, Vector3 } from 'three';
import { giveWay } from '../../../platform/next-task.ts';
import { ROWS, type Run, Silhouette, type Surface } from './silhouette.ts';
import { HANGING, SPREAD } from './stance.ts';

/** A person's proportions, as shares of their height. They are wide enough for a figure that is half head. */
const PERSON = {
  mostSpan: 1.7,
  mostDepth: 0.7,
  legsBelow: 0.3,
  leastHead: 0.08,
  lowestShoulder: 0.25,
  thickestArm: 0.2,
  widestHand: 0.06,
  shortestArm: 0.07,
  mostLopsided: 0.04,
};
/** The sine of the most that an arm may point up. Anything steeper is a horn, an ear or a wave. */
const MOST_LIFT = 0.25;
const Z = new Vector3(0, 0, 1);

/** In the silhouette's cells, with x counted outwards on the arm's own side. */
interface Limb {
  side: number;
  /** Its part of each column, from the armpit's outwards. */
  runs: Run[];
  armpit: number;
  shoulderY: number;
  /** Its angle above the horizontal, in radians. */
  slope: number;
  radius: number;
}

const thickness = ({ low, high }: Run): number => high - low + 1;
const middle = ({ low, high }: Run): number => (low + high + 1) / 2;
const columnOf = (side: number, outwards: number): number => (side > 0 ? outwards : -1 - outwards);

function surfaceOf({ geometry, matrixWorld }: Mesh): Surface {
  const position = geometry.getAttribute('position');
  const points = new Float32Array(3 * (position?.count ?? 0));
  const point = new Vector3();
  for (let at = 0; at < points.length / 3; at++)
    point
      .fromBufferAttribute(position, at)
      .applyMatrix4(matrixWorld)
      .toArray(points, 3 * at);
  return {
    points,
    corners: geometry.index?.array ?? Uint32Array.from({ length: points.length / 3 }, (_, at) => at),
  };
}

/** Follows each thin thing inwards from its tip, and gives the longest that ends in something thick. */
function traceArm(shape: Silhouette, side: number): Pick<Limb, 'runs' | 'armpit'> {
  let longest = { runs: [] as Run[], armpit: 0 };
  let traces: Run[][] = [];
  for (let outwards = shape.reach - 1; outwards >= 0; outwards--) {
    const before = traces.toSorted((a, b) => b.length - a.length);
    traces = [];
    for (const run of shape.runs(columnOf(side, outwards))) {
      const runs =
        before.find(([last]) => last && last.low <= run.high + 1 && last.high >= run.low - 1) ?? [];
      if (thickness(run) <= PERSON.thickestArm * ROWS) traces.push([run, ...runs]);
      else if (runs.length > longest.runs.length && run.high > PERSON.lowestShoulder * ROWS)
        longest = { runs, armpit: outwards + 1 };
    }
  }
  return longest;
}

function findArm(shape: Silhouette, side: number): Limb | undefined {
  const { runs, armpit } = traceArm(shape, side);
  // The ends are left out of the measuring: one flares into the body, and the other is a hand.
  const shaft = runs.slice(Math.round(0.15 * runs.length), Math.round(0.75 * runs.length));
  const [inner, outer] = [shaft[0], shaft.at(-1)];
  if (!inner || !outer || runs.length < PERSON.shortestArm * ROWS) return undefined;
  const rise = (middle(outer) - middle(inner)) / (shaft.length - 1);
  const slope = Math.atan(rise);
  const radius = (thickness(inner) * Math.cos(slope)) / 2;
  const shoulderY = middle(inner) - rise * (runs.indexOf(inner) + 0.5);
  const isHeldOut = Math.cos(slope) > SPREAD && Math.sin(slope) < MOST_LIFT;
  return isHeldOut ? { side, runs, armpit, shoulderY, slope, radius } : undefined;
}

/** Both arms, where the shape also has a head above them and two legs below. */
function findArms(shape: Silhouette): Limb[] {
  const [left, right] = [findArm(shape, 1), findArm(shape, -1)];
  if (!left || !right) return [];
  const isEven = [left.shoulderY - right.shoulderY, left.armpit - right.armpit].every(
    (difference) => Math.abs(difference) < PERSON.mostLopsided * ROWS,
  );
  const spine = shape.runs(0);
  const hasHead = (spine.at(-1)?.high ?? 0) > left.shoulderY + left.radius + PERSON.leastHead * ROWS;
  const hasLegs = spine.some(
    ({ low }, at) =>
      low - (spine[at - 1]?.high ?? -1) > 2 && (spine[at - 1]?.high ?? 0) < PERSON.legsBelow * ROWS,
  );
  return isEven && hasHead && hasLegs ? [left, right] : [];
}

/** How much a place belongs to the arm, from 0 to 1. It blends into the body round the shoulder. */
function shareOf({ runs, armpit, shoulderY, slope, radius }: Limb, outwards: number, up: number): number {
  const [x, y] = [outwards - armpit, up - shoulderY];
  const along = x * Math.cos(slope) + y * Math.sin(slope);
  const off = Math.abs(y * Math.cos(slope) - x * Math.sin(slope));
  // A vertex may lie between the columns that were sampled, so the neighbours count too.
  const near = x < 0 ? [] : runs.slice(Math.max(0, Math.floor(x) - 1), Math.floor(x) + 2);
  const isInArm = near.some(({ low, high }) => up > low - 2 && up < high + 3);
  // A thumb or a finger may stand apart from the trace.
  const isInHand = x > 0.6 * runs.length && off < PERSON.widestHand * ROWS;
  const belonging = isInArm || isInHand ? 1 : 1 - MathUtils.smoothstep(off, 1.1 * radius, 1.7 * radius);
  return belonging * MathUtils.smoothstep(along, -radius, 1.2 * radius);
}

function bendMesh(mesh: Mesh, { points }: Surface, shape: Silhouette, arms: readonly Limb[]): void {
  const normals = mesh.geometry.getAttribute('normal');
  const bent = {
    position: new Float32Array(points.length),
    normal: new Float32Array(normals ? points.length : 0),
  };
  const toLocal = mesh.matrixWorld.clone().invert();
  const normalToWorld = new Matrix3().getNormalMatrix(mesh.matrixWorld);
  const normalToLocal = normalToWorld.clone().invert();
  const hanging = Math.atan2(HANGING.upper.y, HANGING.upper.x);
  const [point, fromShoulder, normal] = [new Vector3(), new Vector3(), new Vector3()];
  for (let at = 0; at < points.length; at += 3) {
    point.fromArray(points, at);
    const [across, up] = [shape.across(point.x), shape.up(point.y)];
    const arm = arms[across > 0 ? 0 : 1] as Limb;
    const turn = arm.side * (hanging - arm.slope) * shareOf(arm, Math.abs(across), up);
    fromShoulder.set(across - arm.side * arm.armpit, up - arm.shoulderY, 0).multiplyScalar(shape.cellSize);
    point.sub(fromShoulder).add(fromShoulder.applyAxisAngle(Z, turn));
    point.applyMatrix4(toLocal).toArray(bent.position, at);
    if (!normals) continue;
    normal.fromBufferAttribute(normals, at / 3).applyMatrix3(normalToWorld);
    normal.applyAxisAngle(Z, turn).applyNormalMatrix(normalToLocal).toArray(bent.normal, at);
  }
  // Two meshes may share a geometry, as a left arm and its mirror image do.
  mesh.geometry = mesh.geometry
    .clone()
    .setAttribute('position', new Float32BufferAttribute(bent.position, 3));
  if (normals) mesh.geometry.setAttribute('normal', new Float32BufferAttribute(bent.normal, 3));
}

/** The meshes' world matrices must be up to date. Returns whether it was such a person. */
export async function lowerStatueArms(meshes: readonly Mesh[]): Promise<boolean> {
  const surfaces = new Map<Mesh, Surface>();
  const bounds = new Box3();
  for (const mesh of meshes) {
    const surface = surfaceOf(mesh);
    surfaces.set(mesh, surface);
    bounds.union(new Box3().setFromArray(surface.points));
    await giveWay();
  }
  const { x, y, z } = bounds.getSize(new Vector3());
  if (!(Number.isFinite(y) && x < PERSON.mostSpan * y && z < PERSON.mostDepth * y)) return false;

  const shape = new Silhouette(bounds);
  for (const surface of surfaces.values()) {
    shape.add(surface);
    await giveWay();
  }
  const arms = findArms(shape);
  if (arms.length === 0) return false;
  for (const [mesh, surface] of surfaces) {
    bendMesh(mesh, surface, shape, arms);
    await giveWay();
  }
  return true;
}
