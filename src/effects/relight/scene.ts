import { Texture, Vector4 } from 'three';
import { approach, clamp } from '../../maths/smoothing.ts';
import { t } from '../../render/art-english.ts';
import { BoxPass } from '../../render/box-pass.ts';
import { decodeImage } from '../../render/decode-image.ts';
import { type Box, place } from '../../render/placement.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import type { relight } from './description.ts';
import { progressOf } from './progress.ts';
import fragmentShader from './relight.frag.glsl';

/** As in relight.frag.glsl. */
const MARGIN = 0.11;
const FRAME_ASPECT = { least: 0.4, most: 2.5 };
/** Hides the jump when the camera comes or goes. */
const EASING_SECONDS = 0.08;

type Context = SceneContext<typeof relight>;
type Slot = 'first' | 'second' | 'third' | 'background';

async function loadPicture(context: Context, slot: Slot): Promise<Texture<ImageBitmap>> {
  const bytes = context.art[slot] ?? new Uint8Array();
  const image = await decodeImage(bytes, t(`picture_${slot}`), { premultiplyAlpha: 'premultiply' });
  context.keep({ dispose: () => image.close() });
  const texture = context.keep(new Texture(image));
  texture.flipY = false;
  texture.needsUpdate = true;
  return texture;
}

export async function createScene(context: Context): Promise<Scene> {
  const { controls } = context;
  // One at a time: if one is bad, none is still decoding when the scene is freed.
  const pictures = {
    uFirst: { value: await loadPicture(context, 'first') },
    uSecond: { value: await loadPicture(context, 'second') },
    uThird: { value: await loadPicture(context, 'third') },
    uBackground: { value: await loadPicture(context, 'background') },
  };
  const aspects = new Vector4().fromArray(
    Object.values(pictures).map(({ value }) => value.width / value.height),
  );
  const boxAspect = (clamp(aspects.x, FRAME_ASPECT.least, FRAME_ASPECT.most) + MARGIN) / (1 + MARGIN);
  const uProgress = { value: 0 };
  const uniforms = { ...pictures, uProgress, uAspects: { value: aspects } };
  const pass = new BoxPass(context, { fragmentShader, uniforms });
  const box: Box = { x: 0, y: 0, width: 1, height: 1 };

  let started = false;
  return {
    drawsOver: true,
    draw(frame: Frame): void {
      const progress = progressOf(frame, controls.reach);
      uProgress.value = started
        ? approach(uProgress.value, progress, frame.elapsed, EASING_SECONDS)
        : progress;
      started = true;
      pass.moveTo(place(box, controls, frame, boxAspect), frame);
      pass.draw();
    },
  };
}
