import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { Spot } from '../../render/spot.ts';
import type { headlight } from './description.ts';
import { type Fitted, Fitter } from './fitter.ts';
import { Outline } from './outline.ts';
import { newBookmark } from './place.ts';
import { Pools } from './pools.ts';
import { Reader } from './reader.ts';
import { Signs } from './signs.ts';

export function createScene(context: SceneContext<typeof headlight>): Scene {
  const { controls } = context;
  const [pools, outline, signs] = [new Pools(context), new Outline(context), new Signs(context)];
  const spot = new Spot();
  const { bookmark, fitted } = context.lasting(() => ({ bookmark: newBookmark(), fitted: {} as Fitted }));
  /** What steers the band or the light that fits. Without either, the light is the circle. */
  let guide: Reader | Fitter | undefined;
  let picture: string | undefined;
  context.keep({ dispose: () => guide?.dispose() });

  function guideFor(frame: Frame): typeof guide {
    const { blocks } = frame.page;
    if (controls.shape === 'band')
      return guide instanceof Reader ? guide : new Reader(bookmark, frame, controls);
    // With no page, as on the stage, there is nothing to fit.
    if (controls.shape === 'circle' || !blocks) return undefined;
    return guide instanceof Fitter ? guide : new Fitter(fitted, blocks, frame, controls);
  }

  return {
    isBusy: (): boolean => (guide ?? spot).isBusy,
    reading: () => (guide instanceof Reader ? { isScrolling: guide.scrolling !== 0 } : undefined),
    perform: (action, options): boolean => guide?.perform(action, options) ?? false,
    update(frame: Frame): 'changed' | 'same' {
      const [before, next] = [picture, guideFor(frame)];
      if (next !== guide) guide?.dispose();
      guide = next;
      if (guide) guide.update();
      else spot.update(frame.signals, controls.follow, frame.elapsed);
      // A control that is bound to a signal changes unannounced.
      picture = guide && `${guide.picture},${controls.softness},${controls.dimming}`;
      return picture !== undefined && picture === before ? 'same' : 'changed';
    },
    draw(frame: Frame): void {
      if (!guide) pools.drawCircle(spot, frame);
      else if (guide instanceof Fitter) {
        if (guide.shade > 0) outline.draw(guide, frame);
        signs.drawPin(guide, frame);
      } else {
        if (guide.shade > 0) pools.drawBand(guide, frame);
        signs.draw(guide, frame);
      }
    },
  };
}
