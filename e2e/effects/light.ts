import type { Page } from '@playwright/test';

/** Every pixel of the stage's present picture that is brighter over black than `floor`, in CSS pixels. */
export function litPixels(page: Page, floor = 100): Promise<{ x: number; y: number; light: number }[]> {
  return page
    .evaluate((floor) => {
      stage.player.draw(0);
      const { data, width } = stage.read('#000', innerWidth, innerHeight);
      const lit = [];
      for (let pixel = 0; pixel < data.length / 4; pixel++) {
        const light = Math.max(data[pixel * 4], data[pixel * 4 + 1], data[pixel * 4 + 2]);
        if (light > floor) lit.push({ x: pixel % width, y: Math.floor(pixel / width), light });
      }
      return JSON.stringify(lit);
    }, floor)
    .then(JSON.parse);
}
