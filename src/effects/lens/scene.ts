import type { Frame, Scene, SceneContext, Surface } from '../../render/scene.ts';
import { Course } from './course.ts';
import type { lens } from './description.ts';
import { Rim } from './rim.ts';
import { leanedZoom } from './zoom.ts';

const STRIP = { ofWidth: 0.62, ofSize: 0.36, cornerPx: 18 };
/** Sizes move in steps, for the same reason as the zoom, and are even so that the middle is between two pixels. */
const SIZE_STEP_PX = 8;

function stepped(length: number): number {
  return Math.max(2, Math.round(length / SIZE_STEP_PX)) * SIZE_STEP_PX;
}

export function createScene(context: SceneContext<typeof lens>): Scene {
  const { controls } = context;
  const course = new Course();
  const { place } = course;
  const anchor = { x: 0, y: 0 };
  const rim = new Rim();
  const magnifier = { x: 0, y: 0, width: 0, height: 0, cornerRadius: 0, zoom: controls.zoom, anchor, rim };
  const surface: Surface = { blend: 'normal', pageBlurPx: 0, isBlank: true, magnifier };
  return {
    surface,
    drawsOver: true,
    isBusy: (): boolean => course.isBusy,
    draw(frame: Frame): void {
      const side = controls.size * Math.min(frame.width, frame.height) * 0.9;
      const isRound = controls.shape === 'round';
      const width = stepped(isRound ? side : frame.width * STRIP.ofWidth);
      const height = stepped(isRound ? side : side * STRIP.ofSize);
      const cornerRadius = isRound ? width / 2 : Math.min(STRIP.cornerPx, height / 2);
      const zoom = leanedZoom(controls.zoom, controls.lean ? frame.signals.head.distance : 0, magnifier.zoom);
      course.update(frame, controls, { width, height, cornerRadius, zoom, screen: frame });
      const [x, y] = [Math.round(place.middle.x) - width / 2, Math.round(place.middle.y) - height / 2];
      anchor.x = Math.round(place.anchor.x);
      anchor.y = Math.round(place.anchor.y);
      Object.assign(magnifier, { x, y, width, height, cornerRadius, zoom });
      rim.paint(magnifier, controls.shape, Math.max(1, Math.ceil(frame.pixelRatio)), frame.page.tone);
    },
  };
}
