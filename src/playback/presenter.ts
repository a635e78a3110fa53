import { IN_SNAPSHOT } from '../protocol/host-styles.ts';
import type { Compositor, Plane } from '../render/compositor.ts';
import { Lens } from './lens/lens.ts';
import type { Mount } from './mount.ts';

/** Stands in for the frost while the browser shows a snapshot of the overlay, which has no backdrop to blur. */
const SNAPSHOT_FROST = { light: '214 226 240', dark: '24 32 46' };
const OPAQUE_AT_BLUR_PX = 4;

/** Styles a compositor's planes and lens, and hands them to a mount. It touches the DOM only on a change. */
export class Presenter {
  /** Of the whole picture. */
  opacity = 1;
  readonly #mount: Mount;
  readonly #styled = new WeakMap<HTMLElement, Plane>();
  #elements: HTMLElement[] = [];
  #lens: Lens | undefined;

  constructor(mount: Mount, canvas: HTMLCanvasElement) {
    this.#mount = mount;
    this.#show([canvas]);
  }

  present(
    { planes, magnifier, darkness }: Pick<Compositor, 'planes' | 'magnifier' | 'darkness'>,
    pageTone: number,
  ): void {
    if (magnifier) this.#lens ??= new Lens(this.#mount);
    else this.#lens?.dispose();
    if (!magnifier) this.#lens = undefined;
    for (const plane of planes) this.#style({ ...plane, opacity: plane.opacity * this.opacity }, pageTone);
    // The lens enlarges the page, so it lies under every layer.
    this.#show([...(this.#lens ? [this.#lens.element] : []), ...planes.map(({ canvas }) => canvas)]);
    if (magnifier) this.#lens?.moveTo(magnifier, magnifier.opacity * this.opacity);
    this.#mount.dimScrollbars?.(darkness * this.opacity);
  }

  dispose(): void {
    this.#lens?.dispose();
    this.#show([]);
  }

  #show(elements: HTMLElement[]): void {
    const before = this.#elements;
    if (elements.length === before.length && elements.every((element, at) => element === before[at])) return;
    this.#elements = elements;
    this.#mount.show(elements);
  }

  #style(plane: Plane, pageTone: number): void {
    const { canvas, blend, clip, opacity, pageBlurPx, isBlank, box } = plane;
    const before = this.#styled.get(canvas);
    const { style } = canvas;
    this.#styled.set(canvas, plane);
    if (blend !== before?.blend) style.mixBlendMode = blend;
    if (clip !== (before?.clip ?? 'none')) style.clipPath = clip;
    if (opacity !== before?.opacity) style.opacity = String(opacity);
    if (isBlank !== before?.isBlank) style.visibility = isBlank ? 'hidden' : 'visible';
    if (box && box !== before?.box) {
      style.transform = `translate(${box.x}px, ${box.y}px)`;
      style.width = `${box.width}px`;
      style.height = `${box.height}px`;
    }
    if (pageBlurPx === (before?.pageBlurPx ?? 0)) return;
    style.backdropFilter = pageBlurPx > 0 ? `blur(${pageBlurPx}px)` : 'none';
    const cover = Math.min(1, pageBlurPx / OPAQUE_AT_BLUR_PX);
    const frost = SNAPSHOT_FROST[pageTone < 0.5 ? 'dark' : 'light'];
    style.backgroundColor = `rgb(${frost} / calc(var(${IN_SNAPSHOT}, 0) * ${cover}))`;
  }
}
