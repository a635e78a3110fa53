// What `-moz-element()` gets wrong or leaves out, made again from styles. No picture is named, so nothing is fetched.
import { type Box, meets, overlap } from '../../src/maths/boxes.ts';
import { colourBehind, type Piece, type Pieces } from '../../src/playback/lens/pieces.ts';
import { childrenOf, isElement, isText, viewportBox } from '../text/tree.ts';
import { TOP_LAYER } from './painters.ts';

/** Each piece is painted apart, so an element with more children than this in view is given up. */
const MOST_CHILDREN = 40;
/** As a share of the line's height. */
const WIDEST_SPACE = 0.6;
const LONGEST_IMAGE_PX = 65_000;
const PICTURES = 'img, video, canvas, svg, iframe, input, textarea, select';
const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;

function gradientOf(style: CSSStyleDeclaration): Record<string, string> | undefined {
  const { backgroundImage, backgroundSize, backgroundPosition, backgroundRepeat } = style;
  const isGradient = backgroundImage.includes('gradient(') && !backgroundImage.includes('url(');
  return isGradient ? { backgroundImage, backgroundSize, backgroundPosition, backgroundRepeat } : undefined;
}

/** The page's own background, which belongs to no element's image. */
export function ground(): Piece[] {
  const root = document.documentElement;
  const body = document.body ?? root;
  const paint = gradientOf(getComputedStyle(root)) ?? gradientOf(getComputedStyle(body));
  const plain = { box: viewportBox(), paint: { background: colourBehind(body) } };
  return paint ? [plain, { box: root.getBoundingClientRect(), paint }] : [plain];
}

function faceOf(style: CSSStyleDeclaration): Record<string, string> {
  const { backgroundColor, borderRadius, boxShadow, opacity } = style;
  const borders = SIDES.map((side) => [`border${side}`, style[`border${side}`]]);
  return {
    backgroundColor,
    ...gradientOf(style),
    borderRadius,
    boxShadow,
    opacity,
    ...Object.fromEntries(borders),
  };
}

/** An element's own transform is applied within its image, which pushes it out of that. */
function transformOf({
  transform,
  translate,
  scale,
  rotate,
}: CSSStyleDeclaration): 'none' | 'upright' | 'turned' {
  const { a, b, c, d, e, f } = new DOMMatrix(transform);
  if (b !== 0 || c !== 0 || a < 0 || d < 0 || Number.parseFloat(rotate)) return 'turned';
  const isMoved = a !== 1 || d !== 1 || e !== 0 || f !== 0 || /[1-9]/.test(translate);
  return isMoved || !/^(none|1)$/.test(scale) ? 'upright' : 'none';
}

/** Firefox paints nothing at all for an image with a longer side than it allows. */
export function isTooLong({ width, height }: Box, zoom: number): boolean {
  return Math.max(width, height) * zoom * devicePixelRatio > LONGEST_IMAGE_PX;
}

/**
 * Turns elements into pieces. One that is too long, or that is moved, as a dialog often is to centre it, becomes its
 * face and its children. It remembers which children lie near, so it holds only for a moment.
 */
export class Cutter {
  readonly #apart: ReadonlySet<Element>;
  readonly #near = new Map<Element, Node[]>();
  readonly #range = document.createRange();

  /** Those that are `apart` are added in their own turn, and so not as children. */
  constructor(apart: readonly Element[]) {
    this.#apart = new Set(apart);
  }

  add(element: Element, to: Pieces, view: Box, zoom: number, clip?: Box): void {
    const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
    if (element.matches(TOP_LAYER))
      to.layers.push({ box: viewportBox(), paint: faceOf(getComputedStyle(element, '::backdrop')) });
    const isBoxless = style.display === 'contents';
    if (!isBoxless && !meets(box, view)) return;
    const transform = transformOf(style);
    if (transform === 'none' && !isBoxless && !isTooLong(box, zoom))
      return void to.layers.push({ box, clip, paint: element });
    const nodes = this.#childrenNear(element).filter((node) => this.#reaches(node, view));
    const shown = overlap(box, clip ?? box);
    // Text that lies straight in an element has no image but that element's.
    if (
      transform === 'turned' ||
      element.matches(PICTURES) ||
      nodes.length > MOST_CHILDREN ||
      nodes.some(isText)
    )
      return void to.gaps.push(shown);
    if (element !== document.body) to.layers.push({ box, clip, paint: faceOf(style) });
    const inner = style.overflow === 'visible' || element === document.body ? clip : shown;
    for (const child of nodes.filter(isElement))
      if (!this.#apart.has(child)) this.add(child, to, view, zoom, inner);
  }

  #childrenNear(element: Element): Node[] {
    const around = { x: 0, y: -innerHeight, width: innerWidth, height: 3 * innerHeight };
    const near =
      this.#near.get(element) ??
      Array.from(childrenOf(element)).filter((node) => this.#reaches(node, around));
    this.#near.set(element, near);
    return near;
  }

  #reaches(node: Node, area: Box): boolean {
    if (isElement(node)) return node.localName === 'slot' || meets(node.getBoundingClientRect(), area);
    if (!isText(node) || !node.isConnected) return false;
    this.#range.selectNodeContents(node);
    // A space between two children is not missed.
    return [...this.#range.getClientRects()].some(
      (box) => box.width > box.height * WIDEST_SPACE && meets(box, area),
    );
  }
}
