import { DoubleSide, Group, Mesh, PlaneGeometry, Texture, Vector2 } from 'three';
import { approach } from '../../maths/smoothing.ts';
import { t } from '../../render/art-english.ts';
import { decodeImage } from '../../render/decode-image.ts';
import type { SceneContext } from '../../render/scene.ts';
import { Breath } from './breath.ts';
import type { Character, Moment } from './character.ts';
import type { Expression } from './expression.ts';
import fragmentShader from './flat.frag.glsl';
import vertexShader from './flat.vert.glsl';
import { PICTURE_SLOTS, type PictureSlot } from './picture-slots.ts';

/** What stands in for a picture that the user has not given, best first. Talking matters more than blinking. */
const STAND_INS: Record<PictureSlot, PictureSlot[]> = {
  quiet: ['quiet', 'quietShut', 'talking', 'talkingShut'],
  talking: ['talking', 'talkingShut', 'quiet', 'quietShut'],
  quietShut: ['quietShut', 'quiet', 'talkingShut', 'talking'],
  talkingShut: ['talkingShut', 'talking', 'quietShut', 'quiet'],
};
const MOUTH = { opensAt: 0.22, shutsAt: 0.12 };
/** The two together keep it under three flashes a second, however much the pictures differ. */
const HOLD_SECONDS = { open: 0.2, shut: 0.14 };
const HOP = 0.05;

async function loadPicture(
  context: SceneContext,
  slot: PictureSlot,
): Promise<Texture<ImageBitmap> | undefined> {
  const bytes = context.art[slot];
  if (!bytes) return undefined;
  const image = await decodeImage(bytes, t(`picture_${slot}`), { premultiplyAlpha: 'premultiply' });
  context.keep({ dispose: () => image.close() });
  const texture = context.keep(new Texture(image));
  texture.needsUpdate = true;
  // Uploaded now, so that the first word does not stall.
  context.renderer.initTexture(texture);
  return texture;
}

/** Up to four pictures that take turns, as in PNGTuber tools. Undefined if the user has given none. */
export async function loadFlatAvatar(context: SceneContext): Promise<Character | undefined> {
  const pictures: Partial<Record<PictureSlot, Texture<ImageBitmap>>> = {};
  for (const slot of PICTURE_SLOTS) pictures[slot] = await loadPicture(context, slot);
  const pictureFor = (slot: PictureSlot): Texture<ImageBitmap> | undefined =>
    pictures[STAND_INS[slot].find((other) => pictures[other]) ?? slot];
  const first = pictureFor('quiet');
  if (!first) return undefined;

  const uPicture = { value: first };
  const uSize = { value: new Vector2() };
  const material = context.shader({
    vertexShader,
    fragmentShader,
    uniforms: { uPicture, uSize },
    side: DoubleSide,
    forceSinglePass: true,
  });
  // It stands on the origin, so it rocks about the middle of its bottom edge.
  const card = context.keep(new Mesh(new PlaneGeometry().translate(0, 0.5, 0), material));
  card.frustumCulled = false;
  const breath = new Breath();
  let [isOpen, heldSeconds, hop] = [false, Number.POSITIVE_INFINITY, 0];

  // The bottom edge lies out of the shot, so that a hop or a tilt shows no gap below a bust.
  const bust = { centreY: 1.22, reach: 1.06 };
  return {
    root: new Group().add(card),
    clips: {},
    shots: { auto: bust, bust, full: { centreY: 1.03, reach: 1.2 } },
    bodyShare: [0.2, 0.45, 0.3],
    joints: [],
    faceParts: pictures.quietShut || pictures.talkingShut ? ['mouth', 'blink'] : ['mouth'],
    embellish(moment: Moment, { mouth, blink, asleep }: Expression): void {
      heldSeconds += moment.elapsed;
      const wantsOpen = mouth > (isOpen ? MOUTH.shutsAt : MOUTH.opensAt);
      if (wantsOpen !== isOpen && heldSeconds >= HOLD_SECONDS[isOpen ? 'open' : 'shut']) {
        isOpen = wantsOpen;
        heldSeconds = 0;
      }
      const isShut = Math.max(blink, asleep) > 0.5;
      uPicture.value = pictureFor(`${isOpen ? 'talking' : 'quiet'}${isShut ? 'Shut' : ''}`) ?? first;
      const { width, height } = uPicture.value.image;
      uSize.value.set(width, height).multiplyScalar(2 / Math.max(width, height));
      hop = approach(hop, isOpen && !moment.reducedMotion ? HOP : 0, moment.elapsed, 0.05);
      card.position.y = hop;
      card.scale.y = 1 + 0.008 * breath.advance(moment);
    },
  };
}
