// Some avatars were never given a skin: the body has no texture, and the white that its exporter starts with. That
// looks like a fault, and cannot be seen on a white page, so it takes the Paint control's colour.
import { Color, type Material, type Mesh, MeshStandardMaterial, type Object3D, SRGBColorSpace } from 'three';
import { visitVertices } from './measure.ts';
import { descendantsOf } from './rig.ts';

/** Blender starts a material at 0.8, and glTF itself at 1. */
const LEAST_WHITE = 0.79;
const MOST_TINT = 0.01;
/** Nobody polishes a surface that they have forgotten. */
const POLISHED = 0.25;
/** Softened by this, the robot's orange is the tone of a wooden mannequin. */
const SKIN_SATURATION = 0.42;
const SKIN_ROUGHNESS = 0.55;
const NAMES = {
  skin: /skin|(?<!sur)face|head|flesh/i,
  /** These are skin only where they cover both the head and the body. */
  vague: /body|^$|no ?name|none|default|^(material|mat|lambert|phong|blinn)[\W\d_]*$/i,
  /** These are meant to be white. */
  white: /white|eye|teeth|tooth|hair|head.?(phone|band|set|wear)/i,
};

type Surface = Material &
  Partial<Pick<MeshStandardMaterial, 'color' | 'map' | 'emissiveMap' | 'normalMap' | 'roughness'>>;

/** A toon material's second is its outline. */
function surfaceOf({ material }: Mesh): Surface {
  return [material].flat()[0] as Material;
}

function isWhite({ r, g, b }: Color): boolean {
  return Math.min(r, g, b) >= LEAST_WHITE && Math.max(r, g, b) - Math.min(r, g, b) <= MOST_TINT;
}

function isUnpainted(mesh: Mesh): boolean {
  const { color, map, emissiveMap, roughness = 1, opacity, name } = surfaceOf(mesh);
  if (!color || map || emissiveMap || roughness < POLISHED || opacity < 1 || NAMES.white.test(name))
    return false;
  const tints = mesh.geometry.getAttribute('color');
  const tint = new Color();
  for (let at = 0; at < (tints?.count ?? 0); at++)
    if (!isWhite(tint.fromBufferAttribute(tints, at))) return false;
  return isWhite(color);
}

function coversHeadAndBody(meshes: readonly Mesh[], head: Object3D): boolean {
  const ofHead = new Set<Object3D | undefined>(descendantsOf(head));
  const places = new Set<boolean>();
  visitVertices(meshes, (_point, carrier) => places.add(ofHead.has(carrier)));
  return places.size === 2;
}

/**
 * Gives a person's bare skin materials of its own, and returns what paints them, if there is any. Without a `head`
 * bone, a material counts only if it is named as skin or covers everything.
 */
export function replaceBareSkin(
  meshes: readonly Mesh[],
  head: Object3D | undefined,
): ((paint: string) => void) | undefined {
  const unpainted = meshes.filter(isUnpainted);
  const nameOf = (mesh: Mesh): string => surfaceOf(mesh).name;
  // The loader copies a material for each way in which it is used, and the copies share its name.
  const bare = [...new Set(unpainted.map(nameOf))].flatMap((name) => {
    const alike = unpainted.filter((mesh) => nameOf(mesh) === name);
    const isWhole = (): boolean => (head ? coversHeadAndBody(alike, head) : alike.length === meshes.length);
    return NAMES.skin.test(name) || (NAMES.vague.test(name) && isWhole()) ? alike : [];
  });
  if (bare.length === 0) return undefined;
  const color = new Color();
  for (const mesh of bare) {
    const { side, normalMap = null } = surfaceOf(mesh);
    const flatShading = !mesh.geometry.hasAttribute('normal');
    const skin = new MeshStandardMaterial({ roughness: SKIN_ROUGHNESS, side, normalMap, flatShading });
    mesh.material = Object.assign(skin, { color });
  }
  let painted = '';
  return (paint): void => {
    if (paint === painted) return;
    painted = paint;
    const { h, s, l } = color.set(paint).getHSL({ h: 0, s: 0, l: 0 }, SRGBColorSpace);
    color.setHSL(h, s * SKIN_SATURATION, l, SRGBColorSpace);
  };
}
