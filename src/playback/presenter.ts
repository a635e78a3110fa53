import { IN_SNAPSHOT } from '../protocol/host-styles.ts';
import type { Compositor, Plane } from '../render/compositor.ts';
import { Lens } from './lens/lens.ts';
import type { Mount } from './mount.ts';

/** Stands in for the frost while the browser shows a snapshot of the overlay, which has no backdrop to blur. */
const SNAPSHOT_FROST = { light: '214 226 240', dark: '24 32 46' };
const OPAQUE_AT_BLUR_PX = 4;

function looksAlike(one: Plane, other: Plane): boolean {
  return (
    one.blend === other.blend &&
    one.clip === other.clip &&
    one.pageBlurPx === other.pageBlurPx &&
    one.isBlank === other.isBlank &&
    one.box === other.box
  );
}

/** Styles a compositor's planes and lens, and hands them to a mount. It touches the DOM only on a change. */
export class Presenter {
  /** Of the whole picture. */
  opacity = 1;
  readonly #mount: Mount;
  readonly #styled = new WeakMap<HTMLElement, { plane: Plane; opacity: number }>();
  #planes: ReadonlyArray<Pick<Plane, 'canvas'>>;
  #lens: Lens | undefined;
  /** As of the last picture. The mount may have been left dark by an earlier presenter. */
  #darkness = 1;

  constructor(mount: Mount, canvas: HTMLCanvasElement) {
    this.#mount = mount;
    this.#planes = [{ canvas }];
    mount.show([canvas]);
  }

  present(
    { planes, magnifier, darkness }: Pick<Compositor, 'planes' | 'magnifier' | 'darkness'>,
    pageTone: number,
  ): void {
    const hadLens = this.#lens !== undefined;
    if (magnifier) this.#lens ??= new Lens(this.#mount);
    else this.#lens?.dispose();
    if (!magnifier) this.#lens = undefined;
    const before = this.#planes;
    let hasMoved = planes.length !== before.length || hadLens !== (magnifier !== undefined);
    planes.forEach((plane, at) => {
      hasMoved ||= plane.canvas !== before[at]?.canvas;
      this.#style(plane, plane.opacity * this.opacity, pageTone);
    });
    this.#planes = planes;
    // The lens enlarges the page, so it lies under every layer.
    if (hasMoved)
      this.#mount.show([...(this.#lens ? [this.#lens.element] : []), ...planes.map(({ canvas }) => canvas)]);
    if (magnifier) this.#lens?.moveTo(magnifier, magnifier.opacity * this.opacity);
    if (darkness > 0 || this.#darkness > 0) this.#mount.dimScrollbars?.(darkness * this.opacity);
    this.#darkness = darkness;
  }

  dispose(): void {
    this.#lens?.dispose();
    this.#mount.show([]);
  }

  #style(plane: Plane, opacity: number, pageTone: number): void {
    const { canvas, blend, clip, pageBlurPx, isBlank, box } = plane;
    const styled = this.#styled.get(canvas);
    if (styled?.opacity === opacity && looksAlike(styled.plane, plane)) return;
    const before = styled?.plane;
    const { style } = canvas;
    this.#styled.set(canvas, { plane, opacity });
    if (blend !== before?.blend) style.mixBlendMode = blend;
    if (clip !== (before?.clip ?? 'none')) style.clipPath = clip;
    if (opacity !== styled?.opacity) style.opacity = String(opacity);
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
