// Runs in a browser: an effect over the demo page, with a fixed clock and seed and scripted signals.

import { PageBlocks } from '../../content/blocks/blocks.ts';
import { watchClearing } from '../../content/page/clearing.ts';
import { MOST_OUTLINES, watchOutlines } from '../../content/page/outlines.ts';
import { MUSIC, rehearse } from '../../src/audio/rehearsal.ts';
import { shippedFiles } from '../../src/effects/shipped-art.ts';
import { fromBase64 } from '../../src/platform/base64.ts';
import { piecesOf } from '../../src/playback/lens/pieces.ts';
import { mountIn } from '../../src/playback/mount.ts';
import { Presenter } from '../../src/playback/presenter.ts';
import { Player } from '../../src/render/player.ts';
import type { Effect, Outline, PageView } from '../../src/render/scene.ts';
import { CENTRED_HEAD, restingSignals } from '../../src/signals/signals.ts';
import { SampleVideo } from './sample-video.ts';
import type { Act, Setup } from './script.ts';

const SEED = 7;

/** An effect with the files of its shipped art, in Base64 by name. */
type Bundled = Effect & { files: Record<string, string> };

/** All observers report in one task, so after it a watcher knows what is in view. */
function observersReported(): Promise<unknown> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(() => {
      observer.disconnect();
      setTimeout(resolve);
    });
    observer.observe(document.body);
  });
}

async function pageClearing(): Promise<PageView['clearing']> {
  const watching = new AbortController();
  const read = watchClearing(watching.signal);
  read(0);
  await observersReported();
  const clearing = read(Number.POSITIVE_INFINITY);
  watching.abort();
  return clearing;
}

async function pageOutlines(): Promise<Outline[]> {
  const watching = new AbortController();
  const read = watchOutlines(watching.signal);
  read();
  await observersReported();
  // It admits a few elements at each call.
  for (let call = 0; call < MOST_OUTLINES; call++) read();
  const outlines = [...read()];
  watching.abort();
  return outlines;
}

export class Stage {
  readonly canvas = document.createElement('canvas');
  readonly signals = restingSignals();
  readonly page: PageView = { tone: 1, outlines: [] };
  readonly player = new Player(this.canvas, this.signals, this.page);
  readonly #presenter: Presenter;
  readonly #effects: Record<string, Bundled>;
  readonly #video = new SampleVideo();
  #seconds = 0;

  constructor(effects: Record<string, Bundled>) {
    this.#effects = effects;
    this.page.blocks = new PageBlocks(undefined, () => {}, new AbortController().signal);
    const screen = document.createElement('div');
    screen.style.display = 'contents';
    document.body.append(screen);
    const { show } = mountIn(screen, 'fixed');
    this.#presenter = new Presenter({ show, piecesIn: () => piecesOf(document.body) }, this.canvas);
  }

  /** Starts an effect afresh, or fades to it from the one that is playing. */
  async show(id: string, setup: Setup = {}): Promise<void> {
    const effect = this.#effectOf(id);
    const above = (setup.above ?? []).map((layer) => ({
      controls: {},
      ...layer,
      effect: this.#effectOf(layer.id),
      seed: SEED,
    }));
    const readsPage = [effect, ...above.map((layer) => layer.effect)].some(({ description }) =>
      description.uses.includes('page'),
    );
    this.#video.setShown(setup.video ?? effect.description.needsVideo === true);
    if (!setup.fade) {
      this.player.clear();
      this.#seconds = 0;
    }
    this.page.tone = matchMedia('(prefers-color-scheme: dark)').matches ? 0 : 1;
    this.page.outlines = setup.outlines ?? (readsPage ? await pageOutlines() : []);
    this.page.clearing = setup.leavesClear ? await pageClearing() : undefined;
    this.page.focus = setup.focus;
    this.page.isSample = setup.isSample ?? true;
    this.player.reducedMotion = setup.reducedMotion ?? false;
    const pixelRatio = setup.pixelRatio ?? devicePixelRatio;
    this.player.resize({ width: innerWidth, height: innerHeight, pixelRatio, detail: setup.detail ?? 1 });
    const art = Object.entries(setup.art ?? {}).map(([slot, bytes]) => [slot, Uint8Array.from(bytes)]);
    await this.player.show({
      effect: { ...effect, art: { ...effect.art, ...Object.fromEntries(art) } },
      controls: setup.controls ?? {},
      seed: SEED,
    });
    if (above.length === 0) return;
    this.player.arrange(
      [...this.player.layers, ...(await Promise.all(above.map((layer) => this.player.start(layer))))],
      'cut',
    );
  }

  #effectOf(id: string): Effect {
    const effect = this.#effects[id];
    if (!effect) throw new Error(`The stage was not opened with "${id}".`);
    const art = [...shippedFiles(effect.description)].map(([slot, file]) => [
      slot,
      fromBase64(effect.files[file] ?? ''),
    ]);
    return { ...effect, art: Object.fromEntries(art) };
  }

  /** Draws an act frame by frame. The canvas can be read in `afterFrame`, or straight after the call. */
  play(act: Act = {}, afterFrame?: () => void): void {
    const { seconds = 1, fps = 10, wander = 0 } = act;
    const { signals } = this;
    for (let frame = 0; frame < Math.round(seconds * fps); frame++) {
      this.#seconds += 1 / fps;
      signals.headSource = act.headSource ?? 'camera';
      Object.assign(signals.head, CENTRED_HEAD, act.head);
      signals.head.x += wander * Math.sin(this.#seconds * 1.9);
      signals.head.y += wander * Math.sin(this.#seconds * 3.1) * 0.7;
      signals.head.aimX = act.head?.aimX ?? signals.head.x;
      signals.head.aimY = act.head?.aimY ?? signals.head.y;
      rehearse(signals.sound, this.#seconds, { ...MUSIC, loudness: 0, ...act.tune });
      Object.assign(signals.sound, act.sound);
      this.page.video = this.#video.at(this.#seconds);
      this.player.draw(1 / fps);
      afterFrame?.();
    }
    this.#presenter.present(this.player.compositor, this.page.tone);
  }

  /** The last frame over a plain colour, scaled to the given size. */
  read(
    background: string,
    width: number = this.canvas.width,
    height: number = this.canvas.height,
  ): ImageData {
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('There is no 2D canvas.');
    context.fillStyle = background;
    context.fillRect(0, 0, width, height);
    context.imageSmoothingQuality = 'high';
    context.scale(width / innerWidth, height / innerHeight);
    const lens = this.player.compositor.magnifier;
    if (lens) {
      const { canvas, marginPx } = lens.rim;
      context.drawImage(
        canvas,
        lens.x - marginPx,
        lens.y - marginPx,
        lens.width + 2 * marginPx,
        lens.height + 2 * marginPx,
      );
    }
    for (const { canvas, blend, clip, opacity, isBlank, box } of this.player.compositor.planes) {
      const [, rule, path] = /^path\((\w+), "(.*)"\)$/.exec(clip) ?? [];
      context.save();
      if (path !== undefined) context.clip(new Path2D(path), rule as CanvasFillRule);
      context.globalCompositeOperation = blend === 'normal' ? 'source-over' : blend;
      context.globalAlpha = opacity;
      const at = box ?? { x: 0, y: 0, width: innerWidth, height: innerHeight };
      if (!isBlank) context.drawImage(canvas, at.x, at.y, at.width, at.height);
      context.restore();
    }
    return context.getImageData(0, 0, width, height);
  }
}

declare global {
  var stage: Stage;
}
