import { topElementIn } from '../text/tree.ts';

const OPAQUE = 0.5;

/** A computed colour's lightness, 0 to 1, or undefined where it is mostly transparent. */
export function lightnessOf(color: string): number | undefined {
  const [first = 0, second = 0, third = 0, alpha = 1] = (
    color.match(/(?<=[( ,])-?[\d.]+(e-?\d+)?|none/g) ?? []
  ).map((text) => Number(text) || 0);
  if (alpha < OPAQUE) return undefined;
  if (/^ok(lab|lch)/.test(color)) return first;
  if (/^(lab|lch)/.test(color)) return first / 100;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (color.startsWith('rgb') ? 255 : 1);
}

/** Whether the middle of the page is dark (0) or light (1). */
export function pageTone(): number {
  const middle = topElementIn(document, innerWidth / 2, innerHeight / 2);
  // A card or a button is not the page; only a wide background counts.
  for (let element = middle; element; element = element.parentElement) {
    const isWide = element.getBoundingClientRect().width > innerWidth / 2;
    if (isWide && element instanceof HTMLVideoElement) return 0;
    const lightness = isWide ? lightnessOf(getComputedStyle(element).backgroundColor) : undefined;
    if (lightness !== undefined) return lightness < 0.5 ? 0 : 1;
  }
  const body = getComputedStyle(document.body ?? document.documentElement);
  const lightness = lightnessOf(body.backgroundColor) ?? 1 - (lightnessOf(body.color) ?? 0);
  return lightness < 0.5 ? 0 : 1;
}
