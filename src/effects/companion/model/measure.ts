import { Box3, type Mesh, type Object3D, SkinnedMesh, Vector3 } from 'three';
import { t } from '../../../render/art-english.ts';
import type { Character } from '../character.ts';
import { ModelError } from './glb.ts';
import { placeOf } from './poses.ts';
import { descendantsOf } from './rig.ts';
import type { Humanoid } from './stance.ts';

/** Skinning every vertex of a large model to measure it would stall the page. */
const MEASURED_VERTICES = 8000;
/** Shares of the height from the shoulder joints to the top of the hair. */
const BUST = { headroom: 0.12, chest: 0.5 };
/** How much wider than its joints a pair of shoulders is, with a margin. */
const SHOULDER_WIDTH = 1.75;
/** The tangent of half the camera's field. */
const PERSPECTIVE = 0.2;

/** The bone that moves a vertex most, or the mesh itself where it has none. */
function carrierOf(mesh: Mesh, vertex: number): Object3D | undefined {
  const { skinIndex, skinWeight } = mesh.geometry.attributes;
  if (!(mesh instanceof SkinnedMesh) || !skinIndex || !skinWeight) return mesh;
  const weights = [0, 1, 2, 3].map((at) => skinWeight.getComponent(vertex, at));
  return mesh.skeleton.bones[skinIndex.getComponent(vertex, weights.indexOf(Math.max(...weights)))];
}

/** Visits a sample of the vertices, as they are posed. */
export function visitVertices(
  meshes: readonly Mesh[],
  visit: (point: Vector3, carrier: Object3D | undefined) => void,
): void {
  const count = (mesh: Mesh): number => mesh.geometry.getAttribute('position')?.count ?? 0;
  const stride = Math.ceil(meshes.reduce((total, mesh) => total + count(mesh), 0) / MEASURED_VERTICES);
  const point = new Vector3();
  for (const mesh of meshes) {
    const step = Math.max(1, Math.min(stride, Math.floor(count(mesh) / 24)));
    for (let at = 0; at < count(mesh); at += step) {
      visit(mesh.getVertexPosition(at, point).applyMatrix4(mesh.matrixWorld), carrierOf(mesh, at));
    }
  }
}

/** The bounds of the meshes as they are posed. Throws if there is nothing to see. */
export function boundsOf(meshes: readonly Mesh[]): Box3 {
  const bounds = new Box3();
  visitVertices(meshes, (point) => bounds.expandByPoint(point));
  const size = bounds.getSize(new Vector3()).length();
  if (!(size > 0 && Number.isFinite(size))) throw new ModelError(t('modelEmpty'));
  return bounds;
}

/** Shots of a humanoid as it is posed, with its head on the y axis. */
export function humanoidShots(meshes: readonly Mesh[], { head, neck, arms }: Humanoid): Character['shots'] {
  const whole = boundsOf(meshes);
  const ofHead = new Set<Object3D | undefined>(descendantsOf(head));
  const headY = placeOf(head).y;
  // Long hair hangs from the head too, so only what is above the jaw counts.
  const crown = new Box3();
  visitVertices(meshes, (point, carrier) => {
    if (ofHead.has(carrier) && point.y > headY) crown.expandByPoint(point);
  });
  const top = crown.isEmpty() ? whole.max.y : crown.max.y;
  const shoulders = arms.map(({ upper }) => placeOf(upper));
  const shoulderY =
    shoulders.length > 0
      ? Math.max(...shoulders.map(({ y }) => y))
      : placeOf(neck ?? head).y - 0.2 * (top - headY);
  const height = top - Math.min(shoulderY, headY);
  // The front of a deep head is nearer the camera, and so looks larger.
  const nearness = crown.isEmpty() ? 0 : PERSPECTIVE * Math.max(0, crown.max.z);
  const headroom = BUST.headroom * height + nearness;
  const reach = Math.max(
    (headroom + height * (1 + BUST.chest)) / 2,
    ...shoulders.map(({ x }) => Math.abs(x) * SHOULDER_WIDTH),
    crown.isEmpty() ? 0 : 1.15 * Math.max(-crown.min.x, crown.max.x) + nearness,
  );
  // A bust with no arms has loose hands, which lie far out to its sides.
  const halfWidth = arms.length > 0 ? Math.max(-whole.min.x, whole.max.x) : 0;
  const fullReach = Math.max(0.6 * (whole.max.y - whole.min.y), 1.05 * halfWidth);
  const full = { centreY: whole.min.y + 0.85 * fullReach, reach: fullReach, floorY: whole.min.y };
  const bust = { centreY: top + headroom - reach, reach, follows: head };
  // A figure that is mostly head would be cut off at the ankles, so it is shown whole.
  const isMostlyHead = arms.length > 0 && !(bust.centreY - reach > whole.min.y + 0.1 * (top - whole.min.y));
  return { auto: isMostlyHead ? full : bust, bust, full };
}
