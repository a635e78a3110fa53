import type { Box } from '../../maths/boxes.ts';
import { clamp } from '../../maths/smoothing.ts';
import { INK_CHOICES, INK_KEYS, type InkChoice } from '../../render/onlooker.ts';
import type { Point } from '../../render/scrolling.ts';
import {
  AMBER,
  FONT_FAMILY,
  fillWith,
  NIGHT,
  PLATE_SHADOW_PX,
  paintPlate,
  rounded,
  strokeWith,
} from './paint.ts';
import { grown, type Screen, ScreenPatch } from './screen-patch.ts';

const CELL = { width: 40, height: 44, radius: 10 };
const [PADDING_PX, TOP_PX, PARTING_PX] = [5, 10, 11];
/** The tools come before this one, and what acts on all the ink from it on. */
const PARTED_AT = INK_CHOICES.indexOf('stay');
const WIDTH_PX = INK_CHOICES.length * CELL.width + PARTING_PX + 2 * PADDING_PX;
const FADE_SECONDS = 0.18;

/** Lines in a square of 24. */
const ICONS: Record<InkChoice, string> = {
  pen: 'M3 16c3-8 6-11 7.5-9.5S8 16 10.5 17.5 15 10 17 11s0 6 4 5',
  arrow: 'M5 19 19 5M10 5h9v9',
  box: 'M7 5.5h10a3 3 0 0 1 3 3v7a3 3 0 0 1-3 3H7a3 3 0 0 1-3-3v-7a3 3 0 0 1 3-3z',
  highlighter: 'M15 3.5l5.5 5.5-8 7.5H9l-1.5-1.5v-3.5zM8 16l-3 3h4M13 20h7',
  stay: 'M8.5 4h7M10 4v5.5L7 14h10l-3-4.5V4M12 14v6.5',
  undo: 'M8.5 4.5 4 9l4.5 4.5M4 9h10.5a5 5 0 0 1 0 10H10',
  clear: 'M4.5 7h15M9.5 7V4.5h5V7M6.5 7l1 12.5h9l1-12.5',
};

function plateOn({ width }: Screen): Box {
  return {
    x: Math.round((width - WIDTH_PX) / 2),
    y: TOP_PX,
    width: WIDTH_PX,
    height: CELL.height + 2 * PADDING_PX,
  };
}

function cellOf(plate: Box, at: number): Box {
  const x = plate.x + PADDING_PX + at * CELL.width + (at >= PARTED_AT ? PARTING_PX : 0);
  return { x, y: plate.y + PADDING_PX, width: CELL.width, height: CELL.height };
}

export function choiceAt({ x, y }: Point, screen: Screen): InkChoice | undefined {
  return INK_CHOICES.find((_, at) => {
    const cell = cellOf(plateOn(screen), at);
    return x >= cell.x && x < cell.x + cell.width && y >= cell.y && y < cell.y + cell.height;
  });
}

/** The row of tools at the top of the screen, which shows while the ink key is held. */
export class Palette {
  readonly patch = Object.assign(new ScreenPatch(), { opacity: 0 });
  #painted = '';

  /** Returns whether its opacity has changed. */
  advance(elapsed: number, isShown: boolean): boolean {
    const before = this.patch.opacity;
    this.patch.opacity = clamp(before + (isShown ? elapsed : -elapsed) / FADE_SECONDS, 0, 1);
    return this.patch.opacity !== before;
  }

  paint(screen: Screen, chosen: readonly InkChoice[]): void {
    const look = this.patch.opacity > 0 ? [screen.width, devicePixelRatio, ...chosen].join() : '';
    if (look === this.#painted) return;
    this.#painted = look;
    const plate = plateOn(screen);
    const pen = this.patch.cover(look ? [grown(plate, PLATE_SHADOW_PX)] : [], screen);
    if (!pen) return;
    paintPlate(pen, plate, CELL.radius + PADDING_PX);
    const parting = {
      x: cellOf(plate, PARTED_AT).x - (PARTING_PX + 1) / 2,
      y: plate.y + 13,
      width: 1,
      height: 28,
    };
    fillWith(pen, rounded(parting, 0), '#ffffff30');
    Object.assign(pen, { font: `600 10px ${FONT_FAMILY}`, textAlign: 'center' });
    for (const [at, choice] of INK_CHOICES.entries()) {
      const cell = cellOf(plate, at);
      const isChosen = chosen.includes(choice);
      if (isChosen) fillWith(pen, rounded(cell, CELL.radius), AMBER);
      pen.save();
      pen.translate(cell.x + (CELL.width - 24) / 2, cell.y + 4);
      strokeWith(pen, new Path2D(ICONS[choice]), isChosen ? NIGHT : '#f0eef4', 1.8);
      pen.fillStyle = isChosen ? NIGHT : '#a9a8b8';
      pen.fillText(INK_KEYS[choice], 12, 35.5);
      pen.restore();
    }
  }
}
