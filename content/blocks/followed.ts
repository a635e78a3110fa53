import { areaOf, type Box, overlap, without } from '../../src/maths/boxes.ts';
import { clamp } from '../../src/maths/smoothing.ts';
import type { BlockView } from '../../src/render/blocks.ts';
import { middleOf } from '../scrolling/layout.ts';
import { type Clip, clipsAmong, coverAt, windowThrough } from '../text/sight.ts';
import { boxOf, isInPage, isShown, lineageOf, viewportBox } from '../text/tree.ts';
import { type Ink, inkOf } from './ink.ts';
import { type Block, PUT_AWAY } from './parts.ts';

/** The room round a block, in CSS pixels. Rows touch each other, and bare text has its leading above and below. */
const MARGINS = { text: { x: 10, y: 5 }, row: { x: 4, y: 0 }, solid: { x: 5, y: 5 } };
const LEAST_CORNER_PX = 7;
/** Larger text, as on a slide, gets more room at its sides. */
const LARGE_TEXT = { emPx: 22, mostGrowth: 1.7 };
/** What covers less of a block's width and of its height than this is a badge on it, not a bar over it. */
const LEAST_BAR = 0.7;
const TALLEST_BAR = 0.4;
/** Anything smaller is a spacer, or the last sliver of something. */
export const LEAST_PX = 8;
/** A block of which less shows, by both measures, is no longer worth lighting. */
const LEAST_SEEN = { share: 0.4, px: 40 };
const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };

function largestPieceOf(box: Box, bars: readonly Box[]): Box {
  return without(box, bars).reduce((best, piece) => (areaOf(piece) > areaOf(best) ? piece : best), NOWHERE);
}

/** One block, with what is dear to learn about it kept between frames. */
export class FollowedBlock {
  readonly block: Block;
  /** Its holder, and then that one's ancestors. */
  lineage: Element[] = [];
  #clips: Clip[] = [];
  /** The fixed bars and dialogs that it lies under, or would if it scrolled. */
  #covers: Element[] = [];
  /** With the holder's box at that time. */
  #ink: (Ink & { holder: Box }) | undefined;

  constructor(block: Block) {
    this.block = block;
    this.survey();
  }

  /** Learns again what can change without the block moving. */
  survey(): void {
    this.#ink = undefined;
    if (!isInPage(this.block.holder)) return;
    this.lineage = lineageOf(this.block.holder);
    this.#clips = clipsAmong(this.lineage);
    const [whole, open] = [boxOf(this.block.holder), windowThrough(this.#clips)];
    const shown = overlap(this.inkBox(whole) ?? whole, open);
    const { x, y } = middleOf(areaOf(shown) > 0 ? shown : whole);
    const coversAt = (downs: number[]): Element[] =>
      downs.flatMap((down) => coverAt(x, down, this.lineage) ?? []);
    const edgesOf = (box: Box): number[] => (areaOf(box) > 0 ? [box.y + 2, box.y + box.height - 2] : []);
    // Away from the block, something large and fixed may be the page's background.
    const bars = coversAt(edgesOf(open)).filter((bar) => boxOf(bar).height < TALLEST_BAR * innerHeight);
    const covers = [...coversAt([y, ...edgesOf(shown)]), ...bars];
    this.#covers = [...new Set(covers)].filter((cover) => !lineageOf(cover).includes(this.block.holder));
  }

  /** Where all of it lies, seen or not. */
  inkBox(holder = boxOf(this.block.holder)): Box | undefined {
    const then = this.#ink?.holder;
    const isResized =
      !then || Math.abs(then.width - holder.width) + Math.abs(then.height - holder.height) > 0.5;
    // A run can move within its holder.
    if (isResized || this.block.run) {
      const ink = inkOf(this.block);
      this.#ink = ink && { ...ink, holder };
    }
    if (!this.#ink) return undefined;
    const { box, holder: at } = this.#ink;
    return { ...box, x: box.x + holder.x - at.x, y: box.y + holder.y - at.y };
  }

  /** The part of the window in which it can be seen once it is scrolled there. */
  opening(): Box {
    const open = windowThrough(
      this.#clips.filter(({ scrolls, element }) => scrolls && element !== this.block.holder),
    );
    const room = areaOf(open) > 0 ? open : viewportBox();
    const ink = this.inkBox() ?? room;
    const column = overlap(room, { ...room, x: ink.x, width: ink.width });
    const clear = largestPieceOf(column, this.#barsOver(column));
    return areaOf(clear) > 0 ? clear : room;
  }

  measure(): BlockView {
    const { holder, run, kind } = this.block;
    const gone = { box: NOWHERE, cornerRadius: 0, origin: NOWHERE, state: 'gone' } as const;
    if (!isInPage(holder) || (run?.[0] && !isInPage(run[0]))) return gone;
    const whole = boxOf(holder);
    const ink = this.inkBox(whole);
    const { x, y } = ink ?? whole;
    if (!ink || !isShown(holder) || this.lineage.some((element) => element.matches(PUT_AWAY)))
      return { ...gone, origin: { x, y } };

    const clipped = overlap(ink, windowThrough(this.#clips));
    const bars = this.#barsOver(clipped);
    const seen = largestPieceOf(clipped, bars);
    const isEnough = (side: 'width' | 'height'): boolean =>
      seen[side] >= Math.max(LEAST_PX, Math.min(LEAST_SEEN.px, LEAST_SEEN.share * ink[side]));
    const isAside = x >= innerWidth || x + ink.width <= 0;
    const corner = this.#ink?.cornerRadius;
    const usual = MARGINS[kind === 'text' && corner !== undefined ? 'solid' : kind];
    const growth = clamp((this.#ink?.emPx ?? 0) / LARGE_TEXT.emPx, 1, LARGE_TEXT.mostGrowth);
    const margin = { x: usual.x * growth, y: usual.y };
    const around = {
      x: seen.x - margin.x,
      y: seen.y - margin.y,
      width: seen.width + 2 * margin.x,
      height: seen.height + 2 * margin.y,
    };
    return {
      box: largestPieceOf(around, bars),
      cornerRadius: Math.max(LEAST_CORNER_PX * growth, (corner ?? 0) + margin.y),
      origin: { x, y },
      state: isEnough('width') && isEnough('height') ? 'seen' : isAside ? 'gone' : 'away',
    };
  }

  #barsOver(box: Box): Box[] {
    return this.#covers.flatMap((cover) => {
      if (!isInPage(cover) || !isShown(cover)) return [];
      const bar = cover.matches(':modal') ? viewportBox() : boxOf(cover);
      const { width, height } = overlap(bar, box);
      return width > LEAST_BAR * box.width || height > LEAST_BAR * box.height ? [bar] : [];
    });
  }
}
