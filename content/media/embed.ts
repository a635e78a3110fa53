import * as v from 'valibot';
import { areaOf, type Box, overlap } from '../../src/maths/boxes.ts';
import { fromBase64 } from '../../src/platform/base64.ts';
import { newCanvas, penOf } from '../../src/platform/elements.ts';
import { type FrameFilm, FrameFilmSchema, SiteSchema, THUMBNAIL } from '../../src/protocol/frame-film.ts';
import { placeOfFrame } from '../../src/protocol/frame-place.ts';
import { type PageVideoState, send } from '../../src/protocol/messages.ts';
import type { PageVideo } from '../../src/render/scene.ts';
import { siteOf } from '../../src/settings/sites.ts';
import { boxOnScreen, boxThrough } from '../page/frames.ts';
import { looksLikePlayer, mayHoldFilm, WEIGHTS } from './film-choice.ts';
import { Setting } from './setting.ts';
import { mayPlay } from './video-facts.ts';

/** The user may grant access at any time. */
const RETRY_MS = 2000;
/** A player that takes this much of its frame is all of it, and what the page has built round the frame belongs to it. */
const FILLS_FRAME = 0.9;

/** They outlast a view, so that a tab is dim in the first frame of its return. */
const embeds = new WeakMap<Element, Embed>();

/** Another site's frame, and what is known of the film in it. Questions go by way of the background, unseen by either page. */
export class Embed {
  readonly element: HTMLIFrameElement;
  frameCount = 0;
  #answer: FrameFilm | 'awaited' | 'closed' = 'awaited';
  #frameId: number | undefined;
  #nextAskAtMs = 0;
  #setting: Setting | undefined;
  readonly #pen = penOf(newCanvas(THUMBNAIL.width, THUMBNAIL.height), { willReadFrequently: true });
  #painted: string | undefined;

  static of(element: HTMLIFrameElement): Embed {
    const embed = embeds.get(element) ?? new Embed(element);
    embeds.set(element, embed);
    return embed;
  }

  private constructor(element: HTMLIFrameElement) {
    this.element = element;
  }

  get mayHoldFilm(): boolean {
    return mayHoldFilm(this.element.getBoundingClientRect(), mayPlay(this.element));
  }

  get isAwaited(): boolean {
    return this.#answer === 'awaited';
  }

  /** It may be the player, and there is no telling. */
  get isInDoubt(): boolean {
    const { element } = this;
    if (typeof this.#answer !== 'string') return this.#film?.state === 'embedded';
    return (
      element.matches(':fullscreen') ||
      looksLikePlayer(element.getBoundingClientRect(), mayPlay(this.element))
    );
  }

  get weight(): number {
    return typeof this.#answer === 'string' && this.isInDoubt ? WEIGHTS.unknown : (this.#film?.weight ?? 0);
  }

  /** How much of the frame its film takes. */
  get filmShare(): number {
    const answer = this.#answer;
    return typeof answer !== 'string' && answer.film ? areaOf(answer.film.box) / areaOf(answer) : 1;
  }

  /** The site to which the user would have to give access. */
  get closedSite(): string | undefined {
    if (typeof this.#answer !== 'string') return this.#answer.closedSite;
    const site = this.#answer === 'closed' && this.isInDoubt ? siteOf(this.element.src) : undefined;
    return v.is(SiteSchema, site) ? site : undefined;
  }

  /** A thumbnail is of no use to a shader, so even a film that glows is unreadable. */
  get state(): PageVideoState {
    const state = this.#film?.state ?? 'embedded';
    return state === 'found' ? 'unreadable' : state;
  }

  /** One question is on its way at a time. */
  async ask(onNews: () => void): Promise<void> {
    if (performance.now() < this.#nextAskAtMs) return;
    this.#nextAskAtMs = Number.POSITIVE_INFINITY;
    // With no reply, the frame has loaded another page, which needs the script again.
    const answer = (await this.#question()) ?? (await this.#enter());
    await this.#paint(answer?.film?.thumbnail).catch(() => undefined);
    this.#nextAskAtMs = answer ? 0 : performance.now() + RETRY_MS;
    const isNews = JSON.stringify(answer ?? 'closed') !== JSON.stringify(this.#answer);
    this.#answer = answer ?? 'closed';
    if (isNews) onNews();
  }

  restyle(): void {
    this.#setting = new Setting(this.element);
  }

  read(): PageVideo | undefined {
    const [{ element }, setting, answer, film] = [this, this.#setting, this.#answer, this.#film];
    if (!setting) return undefined;
    const frame = boxOnScreen(setting.crop(element.getBoundingClientRect()), element.ownerDocument);
    const outer = setting.player();
    const picture = {
      ...THUMBNAIL,
      source: this.#pen.canvas,
      isReadable: false,
      frameCount: this.frameCount,
    };
    if (typeof answer === 'string' || !film)
      return areaOf(frame) > 0
        ? { ...picture, withheld: 'all', isPlaying: true, box: frame, player: outer }
        : undefined;
    // The frame may have changed its size since it answered, as on going fullscreen.
    const inside = boxThrough(element);
    const [across, down] = [inside.width / answer.width, inside.height / answer.height];
    const onScreen = ({ x, y, width, height }: Box): Box =>
      overlap(frame, {
        x: inside.x + x * across,
        y: inside.y + y * down,
        width: width * across,
        height: height * down,
      });
    const [box, { player }] = [onScreen(film.box), film];
    if (areaOf(box) === 0) return undefined;
    const isWhole = areaOf(player.box) >= areaOf(answer) * FILLS_FRAME;
    return {
      ...picture,
      withheld: film.thumbnail ? 'detail' : 'all',
      isPlaying: film.isPlaying,
      hasEnded: film.hasEnded,
      box,
      player: {
        box: isWhole ? outer.box : onScreen(player.box),
        letterbox: onScreen(player.letterbox),
        cornerRadius: Math.max(isWhole ? outer.cornerRadius : 0, player.cornerRadius * across),
        fittings: [...outer.fittings, ...player.fittings.map(onScreen)],
      },
    };
  }

  get #film(): FrameFilm['film'] {
    return typeof this.#answer === 'string' ? undefined : this.#answer.film;
  }

  async #enter(): Promise<FrameFilm | undefined> {
    if (!this.element.contentWindow) return undefined;
    this.#frameId =
      (await send({ type: 'open-frame', place: placeOfFrame(this.element), job: 'film' })) ?? undefined;
    return this.#question();
  }

  async #question(): Promise<FrameFilm | undefined> {
    const frameId = this.#frameId;
    const reply = frameId !== undefined && (await send({ type: 'ask-frame-film', frameId }));
    const { success, output } = v.safeParse(FrameFilmSchema, reply);
    return success ? output : undefined;
  }

  /** It comes as a file because Firefox lets no content script fill an `ImageData` from an array of its own. */
  async #paint(thumbnail: string | undefined): Promise<void> {
    if (!thumbnail || thumbnail === this.#painted) return;
    const image = await createImageBitmap(new Blob([fromBase64(thumbnail)], { type: 'image/png' }));
    this.#pen.drawImage(image, 0, 0);
    image.close();
    this.#painted = thumbnail;
    this.frameCount++;
  }
}
