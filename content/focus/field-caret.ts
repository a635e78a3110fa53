// The caret of an input or a textarea. No script is told where it is drawn, and the usual way round that copies the
// field's text into another element. This reads no text: it asks the browser which offset lies at a point, and closes in.
import { type Box, overlap } from '../../src/maths/boxes.ts';
import { clamp } from '../../src/maths/smoothing.ts';
import { insetsOf, scaleOf } from '../page/frames.ts';
import { viewportBox } from '../text/tree.ts';

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** How many points are tried along the line at first, and then at each closer look. */
const TRIES = { first: 12, closer: 5 };
const USUAL_LINE_HEIGHT = 1.25;
const LEAST_PX = 6;
/** Past the end of any text. */
const END = 2 ** 30;
/** How far each key and each kind of edit moves the caret. */
const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -2 * END,
  End: 2 * END,
  insertText: 1,
  deleteContentBackward: -1,
  insertFromPaste: END,
  insertReplacementText: END,
  insertCompositionText: END,
};

interface Probe {
  offset: number;
  /** Where that offset is along the line. */
  along: number;
}

function offsetAt(field: Field, x: number, y: number): CaretPosition | undefined {
  const root = field.getRootNode();
  const shadowRoots = root === field.ownerDocument ? [] : [root as ShadowRoot];
  // Chromium has this method only from version 128.
  const caret = field.ownerDocument.caretPositionFromPoint?.(x, y, { shadowRoots });
  return caret?.offsetNode === field ? caret : undefined;
}

/** A field's content box, in which a place is `along` its lines and `across` them from the first. */
class Lines {
  readonly length: number;
  readonly depth: number;
  readonly lineHeight: number;
  /** Where the caret stands in an empty line. */
  readonly start: number;
  readonly #field: Field;
  readonly #box: Box;
  readonly #writing: string;

  constructor(field: Field) {
    const [outer, style] = [field.getBoundingClientRect(), getComputedStyle(field)];
    const scale = scaleOf(field, outer);
    const [left = 0, top = 0, right = 0, bottom = 0] = insetsOf(style).map((px) => px * scale);
    const [width, height] = [outer.width - left - right, outer.height - top - bottom];
    const view = viewportBox(field.ownerDocument.defaultView ?? window);
    this.#field = field;
    this.#box = overlap({ x: outer.x + left, y: outer.y + top, width, height }, view);
    this.#writing = style.writingMode;
    this.length = this.#box[this.#isUpright ? 'height' : 'width'];
    this.depth = this.#box[this.#isUpright ? 'width' : 'height'];
    const lineHeight =
      Number.parseFloat(style.lineHeight) || Number.parseFloat(style.fontSize) * USUAL_LINE_HEIGHT;
    this.lineHeight = Math.min(this.depth, lineHeight * scale);
    const { textAlign, direction } = style;
    const isFar = textAlign === 'right' || textAlign === (direction === 'rtl' ? 'start' : 'end');
    this.start = textAlign === 'center' ? this.length / 2 : Number(isFar) * this.length;
  }

  get #isUpright(): boolean {
    return !this.#writing.startsWith('horizontal');
  }

  boxAt(along: number, across: number, thickness: number): Box {
    const { x, y, width } = this.#box;
    if (!this.#isUpright) return { x: x + along, y: y + across, width: 0, height: thickness };
    const fromLeft = this.#writing.endsWith('rl') ? width - across - thickness : across;
    return { x: x + fromLeft, y: y + along, width: thickness, height: 0 };
  }

  /** Evenly spread, leaving out the points at which something covers the field. */
  probes(from: number, to: number, count: number, across: number): Probe[] {
    const [first, last] = [Math.max(1, from), Math.min(this.length - 1, to)];
    return Array.from({ length: count }, (_, at) => first + ((last - first) * at) / (count - 1)).flatMap(
      (along) => this.#probe(along, across) ?? [],
    );
  }

  /** Where the first line that reaches an offset begins, or the last line if none does. */
  lineReaching(offset: number): number {
    const end = (across: number): number => Math.max(...this.offsetsOn(across));
    let [before, within] = [0, this.depth - 1];
    const wanted = Math.min(offset, end(within));
    while (within - before > 1) {
      const half = (before + within) / 2;
      if (end(half) >= wanted) within = half;
      else before = half;
    }
    return within;
  }

  offsetsOn(across: number): number[] {
    const at = (depth: number): number[] => this.probes(0, this.length, 3, depth).map(({ offset }) => offset);
    const offsets = at(across);
    // Below the last letter Firefox answers 1, which is true only of an empty second line after an empty first.
    const isPast =
      offsets.every((offset) => offset === 1) && across >= this.lineHeight * (at(1).some(Boolean) ? 1 : 2);
    return isPast && offsets.length > 0 ? [END] : offsets;
  }

  #probe(along: number, across: number): Probe | undefined {
    const { x, y } = this.boxAt(along, across, 0);
    const caret = offsetAt(this.#field, x, y);
    if (!caret) return undefined;
    // In an empty line or field, the box that comes back is missing or is another line's.
    const drawn = caret.getClientRect();
    const [axis, other, side] = this.#isUpright
      ? (['y', 'x', 'width'] as const)
      : (['x', 'y', 'height'] as const);
    const line = this.boxAt(along, across + this.lineHeight / 3, 0)[other];
    const isOnLine =
      drawn && drawn[side] > 0 && Math.abs(drawn[other] + drawn[side] / 2 - line) < this.lineHeight * 0.7;
    return { offset: caret.offset, along: isOnLine ? drawn[axis] - this.#box[axis] : this.start };
  }
}

/** Where a line wraps, one offset is both its end and the next line's start. */
function lineOf(lines: Lines, offset: number, isAtLineEnd: boolean): number {
  const next = isAtLineEnd ? undefined : lines.lineReaching(offset + 1);
  return next !== undefined && Math.min(...lines.offsetsOn(next)) <= offset
    ? next
    : lines.lineReaching(offset);
}

/** The nearest offset that shows, and its box. Undefined where the field is covered, or too small to hold text. */
function find(field: Field, offset: number, isAtLineEnd: boolean): { offset: number; box: Box } | undefined {
  const lines = new Lines(field);
  const { length, depth, lineHeight } = lines;
  if (Math.min(length, lineHeight) < LEAST_PX) return undefined;
  const isOneLine = field.localName === 'input';
  const top = isOneLine ? (depth - lineHeight) / 2 : lineOf(lines, offset, isAtLineEnd);
  const across = isOneLine ? depth / 2 : top;
  const probes = lines.probes(0, length, TRIES.first, across);
  const nearest = (): Probe | undefined =>
    probes.sort((a, b) => Math.abs(a.offset - offset) - Math.abs(b.offset - offset))[0];
  // Nothing here assumes that offsets rise from left to right, so text may run either way, or both.
  let best = nearest();
  for (let reach = length / TRIES.first; best && best.offset !== offset && reach > 2; reach /= 2) {
    probes.push(...lines.probes(best.along - reach, best.along + reach, TRIES.closer, across));
    best = nearest();
  }
  return best && { offset: best.offset, box: lines.boxAt(clamp(best.along, 0, length), top, lineHeight) };
}

/** One field's caret, while that field has the focus. */
export class FieldCaret {
  readonly field: Field;
  /** A field for e-mail or a number does not tell its offset, which is then reckoned from the keys and clicks. */
  #reckoned = END;
  /** From the field's corner, so that it holds while the page scrolls. */
  #found: { state: string; box: Box | undefined } | undefined;

  constructor(field: Field) {
    this.field = field;
  }

  /** `name` is a key's, or the `inputType` of an edit. */
  note(name: string): void {
    this.#found = undefined;
    this.#reckoned = clamp(this.#reckoned + (STEPS[name] ?? 0), 0, END);
  }

  noteClick({ clientX, clientY }: MouseEvent): void {
    const caret = offsetAt(this.field, clientX, clientY);
    this.#reckoned = caret?.offset ?? END;
  }

  /** In the viewport of the field's own document. */
  read(isAtLineEnd: boolean): Box | undefined {
    const { field } = this;
    const told = field.selectionDirection === 'backward' ? field.selectionStart : field.selectionEnd;
    const outer = field.getBoundingClientRect();
    const inView = overlap(outer, viewportBox(field.ownerDocument.defaultView ?? window));
    const state = [told, field.scrollLeft, field.scrollTop, inView.width, inView.height].join();
    if (state !== this.#found?.state) {
      const found = find(field, told ?? this.#reckoned, isAtLineEnd);
      this.#reckoned = found?.offset ?? END;
      this.#found = {
        state,
        box: found && { ...found.box, x: found.box.x - outer.x, y: found.box.y - outer.y },
      };
    }
    const { box } = this.#found;
    return box && { ...box, x: box.x + outer.x, y: box.y + outer.y };
  }
}
