// The two ways in which a character reaches the canvas.
import type { Camera, Object3D } from 'three';
import { Inset } from '../../render/inset.ts';
import type { Frame, SceneContext } from '../../render/scene.ts';
import type { companion } from './description.ts';
import finishShader from './finish.frag.glsl';
import type { Surroundings } from './surroundings.ts';
import { warmUp } from './warm-up.ts';

/** Of the time that an avatar takes to start, about this much has gone on reading it. */
const READ_SHARE = 0.35;

/** `isRepeat` says that the character and its box are as they were last drawn. */
export type Portrait = (frame: Frame, isRepeat: boolean) => void;

export interface Sitting {
  context: SceneContext<typeof companion>;
  world: Object3D;
  camera: Camera;
  surroundings: Surroundings;
}

/** For the robot, whose shader places it in its box, smooths its edges and casts its shadow. */
export function directPortrait({ context, world, camera }: Sitting): Portrait {
  context.precompile(world, camera);
  return (): void => context.renderer.render(world, camera);
}

/** For an avatar, which needs a depth buffer and multisampling. Its picture is kept for as long as it will do. */
export async function insetPortrait({ context, world, camera, surroundings }: Sitting): Promise<Portrait> {
  const { uEdgeSteepness, uShadowPx } = surroundings.uniforms;
  const inset = new Inset(context, { fragmentShader: finishShader, uniforms: { uEdgeSteepness } }, 'smooth');
  await warmUp(context, inset, world, camera, (share) =>
    context.onProgress(READ_SHARE + (1 - READ_SHARE) * share),
  );
  const drawShadow = surroundings.shadowPass();
  return (frame, isRepeat): void => {
    inset.place(frame, context.controls);
    if (uShadowPx.value.width > 0) drawShadow();
    if (isRepeat) inset.repeat();
    else inset.draw(world, camera);
  };
}
