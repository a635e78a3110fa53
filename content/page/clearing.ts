import { areaOf, type Box, overlap } from '../../src/maths/boxes.ts';
import type { Clearing } from '../../src/render/scene.ts';
import { isFilm, looksLikePlayer } from '../media/film-choice.ts';
import { factsOf, mayPlay } from '../media/video-facts.ts';
import { isShown, viewportBox } from '../text/tree.ts';
import { elementFinder } from './element-finder.ts';
import { sightings } from './sightings.ts';

const MOST_TEXTS = 240;
const MEASURE_EVERY_MS = { atRest: 400, scrolling: 60 };
const FIELDS = 'input, textarea, select';

export function holdsText(element: Element): boolean {
  for (let node = element.firstChild; node; node = node.nextSibling)
    if (node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue ?? '')) return true;
  return false;
}

/** By the rule that Watch goes by. A video that has not been started is only a picture so far. */
function showsFilm(element: Element, box: Box): boolean {
  // Frames are not looked into here, so one that the page has not equipped as a player is taken for a document.
  if (!(element instanceof HTMLVideoElement))
    return mayPlay(element as HTMLIFrameElement) && looksLikePlayer(box, true);
  const isStarted = element.videoWidth > 0 && (!element.paused || element.currentTime > 0);
  return isStarted && isFilm(factsOf(element, element, areaOf(box)));
}

/** Follows where the page's text and its film lie, until the signal aborts. Call the result once a frame. */
export function watchClearing(signal: AbortSignal): (nowMs: number) => Clearing {
  const inView = new Set<Element>();
  const seen = sightings(
    (element, isInView) => void (isInView ? inView.add(element) : inView.delete(element)),
    signal,
  );
  const isPlayer = ({ localName }: Element): boolean => localName === 'video' || localName === 'iframe';
  const findMore = elementFinder(
    ':not(script, style, noscript, title, option)',
    (element) => (isPlayer(element) || holdsText(element) || element.matches(FIELDS)) && seen.add(element),
    signal,
  );
  let clearing: Clearing = { text: [] };
  let measuredAtMs = Number.NEGATIVE_INFINITY;
  let hasScrolled = false;
  const onScroll = (): void => {
    hasScrolled = true;
  };
  window.addEventListener('scroll', onScroll, { capture: true, passive: true, signal });

  function measure(): Clearing {
    const screen = viewportBox();
    const range = document.createRange();
    const text: Box[] = [];
    let film: Box | undefined;
    for (const element of inView) {
      if (!isPlayer(element) && text.length >= MOST_TEXTS) continue;
      if (!isShown(element)) continue;
      const box = element.getBoundingClientRect();
      const shown = overlap(box, screen);
      if (isPlayer(element)) {
        if (showsFilm(element, box) && (!film || areaOf(shown) > areaOf(film))) film = shown;
      } else if (element.matches(FIELDS)) text.push(shown);
      else {
        range.selectNodeContents(element);
        text.push(overlap(range.getBoundingClientRect(), shown));
      }
    }
    // Until it is collected, a range is updated at each change to the nodes that it spans.
    range.setStart(document, 0);
    range.collapse(true);
    return { text: text.filter((box) => areaOf(box) > 4), film };
  }

  return (nowMs): Clearing => {
    seen.step();
    findMore();
    if (nowMs - measuredAtMs < MEASURE_EVERY_MS[hasScrolled ? 'scrolling' : 'atRest']) return clearing;
    [measuredAtMs, hasScrolled] = [nowMs, false];
    const next = measure();
    if (JSON.stringify(next) !== JSON.stringify(clearing)) clearing = next;
    return clearing;
  };
}
