import { type Box, meets, overlap, without } from '../../maths/boxes.ts';
import { newElement } from '../../platform/elements.ts';
import type { Magnifier } from '../../render/scene.ts';
import type { Mount } from '../mount.ts';
import type { Glass } from './glass.ts';
import { isStyles, type Piece } from './pieces.ts';

/** No event tells of every dialog and menu, and no frames are drawn while the lens rests. */
const LOOK_EVERY_MS = 250;
/** The lens comes back only this far from what it stepped aside for, or a swaying head would make it blink. */
const CLEAR_BY_PX = 12;
const ASIDE_OPACITY = 0.3;

function setImageElement(name: string, element: Element | null): void {
  (
    document as unknown as { mozSetImageElement(name: string, element: Element | null): void }
  ).mozSetImageElement(name, element);
}

function placed({ x, y, width, height }: Box): Record<string, string> {
  return { position: 'absolute', left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
}

/** Shows one piece. It is no larger than the lens, since Firefox paints all of an element's image that is in it. */
class Pane {
  readonly element = newElement('div');
  readonly #face = this.element.appendChild(newElement('div'));
  readonly #name = `lens-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  #painted: Element | null = null;
  #shown = '';

  /** `box` and `window` are enlarged, and measured from the lens's corner. */
  show(paint: Piece['paint'], box: Box, window: Box, zoom: number): void {
    const [x, y] = [box.x - window.x, box.y - window.y];
    const styles = isStyles(paint)
      ? {
          ...placed({ x, y, width: box.width / zoom, height: box.height / zoom }),
          ...paint,
          boxSizing: 'border-box',
          transformOrigin: '0 0',
          scale: String(zoom),
        }
      : {
          height: '100%',
          background: `-moz-element(#${this.#name}) ${x}px ${y}px / ${box.width}px ${box.height}px no-repeat`,
        };
    this.#paint(isStyles(paint) ? null : paint);
    const shown = JSON.stringify([styles, window]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#face.style.cssText = '';
    Object.assign(this.#face.style, styles);
    Object.assign(this.element.style, placed(window), { overflow: 'clip' });
  }

  dispose(): void {
    this.#paint(null);
    this.element.remove();
  }

  #paint(element: Element | null): void {
    if (element !== this.#painted) setImageElement(this.#name, element);
    this.#painted = element;
  }
}

/** Firefox's lens: the pieces of the page are its background images, drawn afresh at the larger size. */
export class PaintedGlass implements Glass {
  readonly #element: HTMLElement;
  readonly #mount: Mount;
  readonly #sheet = newElement('div');
  readonly #panes: Pane[] = [];
  readonly #life = new AbortController();
  #magnifier: Readonly<Magnifier> | undefined;
  #isAside = false;

  constructor(element: HTMLElement, mount: Mount) {
    const { signal } = this.#life;
    this.#element = element;
    this.#mount = mount;
    this.#sheet.style.cssText = 'position: absolute; inset: 0; overflow: clip; border-radius: inherit';
    element.append(this.#sheet);
    element.style.transition = 'opacity 0.2s';
    const timer = setInterval(() => this.#paint(), LOOK_EVERY_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    window.addEventListener('scroll', () => this.#paint(), { capture: true, passive: true, signal });
  }

  show(magnifier: Readonly<Magnifier>): void {
    this.#magnifier = magnifier;
    this.#paint();
  }

  dispose(): void {
    this.#life.abort();
    for (const pane of this.#panes.splice(0)) pane.dispose();
  }

  #paint(): void {
    if (!this.#magnifier) return;
    const { x, y, width, height, zoom, anchor } = this.#magnifier;
    const glass = { x: 0, y: 0, width, height };
    // The lens's own place tells where its screen is, which need not be the viewport.
    const lens = this.#element.getBoundingClientRect();
    const held = { x: lens.x + anchor.x - x, y: lens.y + anchor.y - y };
    const view = {
      x: held.x + (lens.x - held.x) / zoom,
      y: held.y + (lens.y - held.y) / zoom,
      width: width / zoom,
      height: height / zoom,
    };
    const enlarged = (box: Box): Box => ({
      x: (box.x - view.x) * zoom,
      y: (box.y - view.y) * zoom,
      width: box.width * zoom,
      height: box.height * zoom,
    });
    const { layers, gaps } = this.#mount.piecesIn(view, zoom);
    const reach = this.#isAside ? CLEAR_BY_PX : 1;
    const near = { x: held.x - reach, y: held.y - reach, width: 2 * reach, height: 2 * reach };
    this.#isAside = gaps.some((gap) => meets(gap, near));
    this.#element.style.opacity = String(this.#isAside ? ASIDE_OPACITY : 1);
    this.#leaveOpen(glass, gaps.map(enlarged));
    const shown = this.#isAside ? [] : layers;
    for (const pane of this.#panes.splice(shown.length)) pane.dispose();
    for (const [at, { paint, box, clip }] of shown.entries()) {
      const pane = this.#panes[at] ?? new Pane();
      if (!this.#panes[at]) this.#sheet.append(pane.element);
      this.#panes[at] = pane;
      pane.show(paint, enlarged(box), clip ? overlap(glass, enlarged(clip)) : glass, zoom);
    }
  }

  /** Where a gap reaches into the lens, the page shows through as it really is. */
  #leaveOpen(glass: Box, gaps: Box[]): void {
    const kept = without(glass, gaps).map(
      ({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`,
    );
    this.#sheet.style.clipPath = gaps.length > 0 && kept.length > 0 ? `path("${kept.join('')}")` : 'none';
  }
}
