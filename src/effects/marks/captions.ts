import { approach, clamp } from '../../maths/smoothing.ts';
import { onScreenPixel } from '../../platform/elements.ts';
import type { Frame } from '../../render/scene.ts';
import type { KeyCap } from '../../signals/captions.ts';
import { PLATE_HEIGHT_PX, type Plate, plateOf } from './key-caps.ts';
import { eased, PLATE_SHADOW_PX } from './paint.ts';
import { ScreenPatch } from './screen-patch.ts';

const SECONDS = { coming: 0.14, staying: 1.7, going: 0.35, gliding: 0.06 };
const MOST_CAPTIONS = 3;
const GAP_PX = 12;
const RISE_PX = 14;
/** Clear of the ink's palette, of a player's controls, and of the bar that a browser shows while it shares a screen. */
const FROM_EDGE = { px: 76, mostShare: 0.14 };

interface Caption {
  caps: readonly KeyCap[];
  count: number;
  ageSeconds: number;
  /** Since it was last pressed. */
  idleSeconds: number;
  /** Its middle, from the screen's. */
  offsetPx?: number;
  plate?: Plate & { scale: number };
}

/** The last few shortcuts, in a row that is read from the left. Each goes by itself, so none waits for a key to come up. */
export class Captions {
  readonly patch = new ScreenPatch();
  #captions: Caption[] = [];
  #isGliding = false;
  #isStale = false;

  get isBusy(): boolean {
    return this.#captions.length > 0 || this.#isStale;
  }

  /** Whether a paint would show anything new. */
  get hasChanged(): boolean {
    return this.#isStale || this.#isGliding;
  }

  add(caps: readonly KeyCap[]): void {
    const last = this.#captions.at(-1);
    if (last && JSON.stringify(last.caps) === JSON.stringify(caps))
      Object.assign(last, { count: last.count + 1, idleSeconds: 0, plate: undefined });
    else
      this.#captions = [...this.#captions, { caps, count: 1, ageSeconds: 0, idleSeconds: 0 }].slice(
        -MOST_CAPTIONS,
      );
    this.#isStale = true;
  }

  clear(): void {
    this.#isStale ||= this.#captions.length > 0;
    this.#captions = [];
  }

  advance(elapsed: number): void {
    for (const caption of this.#captions) {
      this.#isStale ||= caption.ageSeconds < SECONDS.coming;
      caption.ageSeconds += elapsed;
      caption.idleSeconds += elapsed;
      this.#isStale ||= caption.idleSeconds > SECONDS.staying;
    }
    this.#captions = this.#captions.filter(
      ({ idleSeconds }) => idleSeconds < SECONDS.staying + SECONDS.going,
    );
  }

  paint(frame: Frame, size: number, place: 'top' | 'bottom'): void {
    const { width, height, elapsed, reducedMotion } = frame;
    const scale = size * devicePixelRatio;
    const row = this.#captions.map((caption) => {
      if (caption.plate?.scale !== scale)
        caption.plate = { ...plateOf(caption.caps, caption.count, scale), scale };
      return { caption, plate: caption.plate };
    });
    const rowWidth = (): number =>
      row.reduce((sum, { plate }) => sum + plate.widthPx + GAP_PX, -GAP_PX) * size;
    while (row.length > 1 && rowWidth() > width) row.shift();
    const fromEdge = Math.min(FROM_EDGE.px * size, height * FROM_EDGE.mostShare);
    const top = place === 'top' ? fromEdge : height - fromEdge - PLATE_HEIGHT_PX * size;
    let left = -rowWidth() / 2;
    [this.#isStale, this.#isGliding] = [false, false];
    const laid = row.map(({ caption, plate: { canvas, widthPx } }) => {
      const wantedPx = left + (widthPx * size) / 2;
      left += (widthPx + GAP_PX) * size;
      const nextPx = approach(caption.offsetPx ?? wantedPx, wantedPx, elapsed, SECONDS.gliding);
      caption.offsetPx = reducedMotion || Math.abs(nextPx - wantedPx) < 0.5 ? wantedPx : nextPx;
      this.#isGliding ||= caption.offsetPx !== wantedPx;
      const come = eased((caption.ageSeconds + elapsed) / SECONDS.coming);
      const gone = clamp((caption.idleSeconds - SECONDS.staying) / SECONDS.going, 0, 1);
      return {
        canvas,
        opacity: come * (1 - gone),
        x: onScreenPixel(width / 2 + caption.offsetPx - (widthPx / 2 + PLATE_SHADOW_PX) * size),
        y: onScreenPixel(top + ((reducedMotion ? 0 : RISE_PX * (1 - come)) - PLATE_SHADOW_PX) * size),
        width: canvas.width / devicePixelRatio,
        height: canvas.height / devicePixelRatio,
      };
    });
    const pen = this.patch.cover(laid, frame);
    if (!pen) return;
    for (const { canvas, opacity, x, y, width, height } of laid) {
      pen.globalAlpha = opacity;
      pen.drawImage(canvas, x, y, width, height);
    }
  }
}
