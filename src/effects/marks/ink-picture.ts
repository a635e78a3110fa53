import { areaOf, type Box, overlap } from '../../maths/boxes.ts';
import type { Shift } from '../../render/onlooker.ts';
import type { Point } from '../../render/scrolling.ts';
import { BARB, pathOf, type Tool } from './figures.ts';
import type { Stroke } from './ink.ts';
import { NIGHT, strokeWith } from './paint.ts';
import { grown, type Screen, ScreenPatch } from './screen-patch.ts';

const WIDTHS_PX: Record<Tool, number> = { pen: 5.5, arrow: 6, box: 5, highlighter: 24 };
/** A line lies on one that is this much wider, in white or black, so that it reads on a page of its own colour. */
const EDGE_PX = 2;
/** The dye multiplies the page, which leaves black text black. The wash is what shows of a highlighter on a dark page. */
const HIGHLIGHT = { dye: '#ffee6b', wash: '#ffd60a30' };

interface Shown {
  stroke: Stroke;
  shift: Shift;
  /** In the stroke's own lengths. */
  width: number;
  box: Box;
}

function shownOf(stroke: Stroke, size: number, screen: Screen): Shown[] {
  const { tool, bounds, shift } = stroke;
  if (!shift) return [];
  const { x, y, scale, clip } = shift;
  // A line keeps its width as a map is zoomed. A highlighter grows with its text.
  const width = (WIDTHS_PX[tool] * size) / (tool === 'highlighter' ? 1 : scale);
  const reach = grown(bounds, width * (tool === 'arrow' ? BARB.widths : 0.5) + EDGE_PX / scale);
  const whole = {
    x: reach.x * scale + x,
    y: reach.y * scale + y,
    width: reach.width * scale,
    height: reach.height * scale,
  };
  const box = overlap(overlap(whole, clip ?? whole), {
    x: 0,
    y: 0,
    width: screen.width,
    height: screen.height,
  });
  return areaOf(box) > 0 ? [{ stroke, shift, width, box }] : [];
}

function edgeFor(color: string): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 170 ? NIGHT : '#ffffff';
}

/** Paints the strokes, each where the page has carried it. */
export class InkPicture {
  readonly dye = new ScreenPatch('multiply');
  readonly lines = new ScreenPatch();
  readonly #paths = new WeakMap<readonly Point[], { path: Path2D; width: number }>();

  paint(strokes: readonly Stroke[], screen: Screen, size: number, color: string): void {
    const shown = strokes.flatMap((stroke) => shownOf(stroke, size, screen));
    const highlights = shown.filter(({ stroke }) => stroke.tool === 'highlighter');
    const lines = shown.filter((each) => !highlights.includes(each));
    const boxesOf = (some: Shown[]): Box[] => some.map(({ box }) => box);
    const [dye, pen] = [
      this.dye.cover(boxesOf(highlights), screen),
      this.lines.cover(boxesOf(shown), screen),
    ];
    if (dye) for (const each of highlights) this.#trace(dye, each, HIGHLIGHT.dye, 0);
    if (!pen) return;
    for (const each of highlights) this.#trace(pen, each, HIGHLIGHT.wash, 0);
    // Every edge lies under every line, so that strokes that cross join up.
    const edge = edgeFor(color);
    for (const each of lines) this.#trace(pen, each, edge, EDGE_PX);
    for (const each of lines) this.#trace(pen, each, color, 0);
  }

  #trace(
    pen: CanvasRenderingContext2D,
    { stroke, shift, width }: Shown,
    color: string,
    widerPx: number,
  ): void {
    const { x, y, scale, clip } = shift;
    let known = this.#paths.get(stroke.points);
    if (known?.width !== width) known = { path: pathOf(stroke.tool, stroke.points, width), width };
    this.#paths.set(stroke.points, known);
    pen.save();
    if (clip) {
      pen.beginPath();
      pen.rect(clip.x, clip.y, clip.width, clip.height);
      pen.clip();
    }
    pen.transform(scale, 0, 0, scale, x, y);
    strokeWith(pen, known.path, color, width + widerPx / scale);
    pen.restore();
  }
}
