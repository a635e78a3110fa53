export const TRIAL_SIZE = { width: 160, height: 90 };

export type Look = 'picture' | 'flat' | 'black' | 'empty';

/** `pixels` is premultiplied RGBA from the bottom row up, in base 64. */
export type Trial = { look: Look; pixels: string } | { error: string; isContextLost: boolean };

/** Of 255. Anything fainter cannot be seen over a page. */
const VISIBLE = 8;

export function lookOf(pixels: Uint8Array): Look {
  const channels = [0, 1, 2, 3].map((channel) => {
    const values = pixels.filter((_, index) => index % 4 === channel);
    const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    return { isLit: high >= VISIBLE, varies: high - low >= VISIBLE };
  });
  if (!channels[3]?.isLit) return 'empty';
  if (!channels.slice(0, 3).some(({ isLit }) => isLit)) return 'black';
  return channels.some(({ varies }) => varies) ? 'picture' : 'flat';
}
