import type { FacePart } from '../expression.ts';

/**
 * The names of VRM expressions and of morphs that can move each part of a face, best first, with how far to drive
 * them. They are matched in lower case with all but letters and digits left out, and mostly by their ends, as
 * exporters put a mesh's name in front.
 */
export const FACE_NAMES: Record<FacePart, Array<[name: RegExp, gain: number]>> = {
  mouth: [
    // VRM 1.0, VRM 0.x and MMD.
    [/^(aa|a|あ)$/, 0.9],
    // The visemes of VRChat and VRoid.
    [/(vrcvaa|^vaa|fclmtha)$/, 1],
    // ARKit. At full stretch it is a scream.
    [/jawopen$/, 0.6],
    // The viseme of Ready Player Me and Avaturn.
    [/visemeaa$/, 1],
    [/(mouthopenh?|openmouth|^vopen|moutha|^ah)$/, 0.8],
  ],
  smile: [
    [/mouthsmile(left|right|l|r)$/, 0.75],
    // VRoid's own mouth comes before VRM's whole expressions, which also shut the eyes.
    [/(mouthsmile|fclmthfun|[lr]smilecloseh|にやり)$/, 0.9],
    [/^(happy|joy)$/, 0.6],
    [/^(relaxed|fun)$/, 0.8],
    [/smile(left|right|l|r)?$/, 0.8],
  ],
  brows: [
    [/brow(innerup|outerup(left|right|l|r))$/, 0.9],
    [/(fclbrwsurprised|brows?(up|raised?(inner|outer)?)(left|right|l|r|h)?|^眉?上)$/, 1],
    [/^surprised?$/, 0.45],
  ],
  blink: [
    [/^blink$/, 1],
    [/eyeblink(left|right|l|r)$/, 1],
    [/(blink|blinkboth|eyes?closed?h?|まばたき)$/, 1],
    [/(blink|eyes?closed?)(left|right|l|r)$/, 1],
  ],
};

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

const ANY_PART = Object.values(FACE_NAMES).flat();

export function movesFace(name: string): boolean {
  const plain = plainName(name);
  return ANY_PART.some(([pattern]) => pattern.test(plain));
}
