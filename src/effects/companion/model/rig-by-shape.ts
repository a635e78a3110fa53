import { type AnimationClip, Bone, Box3, type Object3D, Vector3 } from 'three';
import { placeOf } from './poses.ts';
import { type Arm, ancestorsOf, descendantsOf, type Rig } from './rig.ts';
import { holdsArmsOut } from './stance.ts';

/** A person's proportions, as shares of their skeleton's height. */
const PERSON = { leastSpan: 0.4, mostDepth: 0.7, lowestShoulder: 0.3, mostLopsided: 0.05 };
/** The shoulder as a share of the way from the spine to the fingertips, and the others from the shoulder on. */
const JOINTS = { mostShoulder: 0.48, elbow: 0.42, wrist: 0.78 };

function farthest(bones: readonly Object3D[], reach: (place: Vector3) => number): Object3D | undefined {
  const reaches = bones.map((bone) => reach(placeOf(bone)));
  return bones[reaches.indexOf(Math.max(...reaches))];
}

/** The bones from a child of `chest` down to `tip`. */
function chainTo(tip: Object3D, chest: Object3D): Object3D[] {
  const upwards = [tip, ...ancestorsOf(tip)];
  return upwards.slice(0, upwards.indexOf(chest)).reverse();
}

/** Rigs differ in their collar, twist and finger bones, so the joints are told by how far out they lie. */
function armOf(chain: readonly Object3D[], chest: Object3D): Arm | undefined {
  const outOf = (bone: Object3D | undefined): number =>
    bone ? Math.abs(placeOf(bone).x - placeOf(chest).x) : 0;
  const reach = outOf(chain.at(-1));
  const [first, second] = chain;
  const [shoulder, upper] =
    outOf(second) < JOINTS.mostShoulder * reach ? [first, second] : [undefined, first];
  const nearest = (share: number, after: Object3D | undefined): Object3D | undefined => {
    const wanted = outOf(upper) + share * (reach - outOf(upper));
    const later = after ? chain.slice(chain.indexOf(after) + 1) : [];
    return later.toSorted((a, b) => Math.abs(outOf(a) - wanted) - Math.abs(outOf(b) - wanted))[0];
  };
  const lower = nearest(JOINTS.elbow, upper);
  return upper && lower && { shoulder, upper, lower, hand: nearest(JOINTS.wrist, lower) };
}

/**
 * For a skeleton whose names tell nothing, such as "Bone.007": finds a person in a T-pose or an A-pose by where the
 * bones lie. It is taken to face +z, as glTF asks.
 */
export function rigByShape(model: Object3D, idle: AnimationClip | undefined): Rig | undefined {
  const bones = descendantsOf(model).filter((object) => object instanceof Bone);
  const bounds = new Box3().setFromPoints(bones.map(placeOf));
  const size = bounds.getSize(new Vector3());
  const [left, right] = [1, -1].map((side) => farthest(bones, ({ x }) => side * x));
  const chest = ancestorsOf(left).find((bone) => ancestorsOf(right).includes(bone));
  if (!left || !right || !(chest instanceof Bone)) return undefined;

  const chains = [left, right].map((tip) => chainTo(tip, chest));
  const arms = chains.flatMap((chain) => armOf(chain, chest) ?? []);
  const others = chest.children.filter((child) => !chains.some(([first]) => first === child));
  const crown = farthest(
    others.flatMap(descendantsOf).filter((object) => object instanceof Bone),
    ({ y }) => y,
  );
  const [neck, head = neck] = crown ? chainTo(crown, chest) : [];
  const hips = ancestorsOf(chest).findLast((bone) => bone instanceof Bone) ?? chest;
  const rig = { hips, chest, neck: neck === head ? undefined : neck, head, eyes: [], arms };
  const isPerson =
    head !== undefined &&
    arms.length === 2 &&
    size.x > PERSON.leastSpan * size.y &&
    size.z < PERSON.mostDepth * size.y &&
    Math.abs(placeOf(left).y - placeOf(right).y) < PERSON.mostLopsided * size.y &&
    arms.every(({ upper }) => placeOf(upper).y - bounds.min.y > PERSON.lowestShoulder * size.y);
  return isPerson && holdsArmsOut(model, rig, idle) ? rig : undefined;
}
