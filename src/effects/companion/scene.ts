import { type Box, place } from '../../render/placement.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { Actor } from './actor.ts';
import type { Character } from './character.ts';
import type { companion } from './description.ts';
import { loadFlatAvatar } from './flat-avatar.ts';
import { directPortrait, insetPortrait } from './portrait.ts';
import { buildRobot } from './robot.ts';
import { Surroundings } from './surroundings.ts';

async function loadOwnAvatar(context: SceneContext): Promise<Character | undefined> {
  const { model, clips } = context.art;
  if (model) context.onProgress(0);
  // The loaders are a script of their own, which a page is given only with a model.
  return model
    ? (await import('./model/load-model.ts')).loadModel(context, model, clips)
    : loadFlatAvatar(context);
}

export async function createScene(context: SceneContext<typeof companion>): Promise<Scene> {
  const { controls } = context;
  const own = await loadOwnAvatar(context);
  const surroundings = new Surroundings(context);
  const actor = new Actor(own ?? buildRobot(context, surroundings.uniforms), controls, context.random);
  const { world, viewfinder } = actor;
  const portrait = await (own ? insetPortrait : directPortrait)({
    context,
    world,
    camera: viewfinder.camera,
    surroundings,
  });
  const box: Box = { x: 0, y: 0, width: 1, height: 1 };
  let drawnSidePx = 0;
  let isDrawn = false;

  return {
    drawsOver: true,
    update(frame: Frame): 'changed' | 'same' {
      if (actor.act(frame)) {
        surroundings.snore(actor.expression.asleep, actor.delta);
        isDrawn = false;
      }
      return isDrawn ? 'same' : 'changed';
    },
    draw(frame: Frame): void {
      surroundings.place(place(box, controls, frame), frame.pixelRatio, viewfinder.floor);
      const sidePx = surroundings.uniforms.uBoxPx.value.height;
      portrait(frame, isDrawn && sidePx === drawnSidePx);
      surroundings.drawSnores();
      isDrawn = true;
      drawnSidePx = sidePx;
    },
    isBusy: (): boolean => actor.isBusy,
  };
}
