import { newElement } from '../../src/platform/elements.ts';
import type { OnProgress } from '../../src/render/scene.ts';
import { LIGHT, styled } from '../arrange/handle.ts';
import type { Host } from './host.ts';
import { FADE_MS, noticeBar } from './notice.ts';

/** What ends sooner than this shows nothing. */
const UNSEEN_MS = 400;

/** Shows at the foot of the page how far `work` has come, if it tells of that and is slow. */
export async function withProgress<Result>(
  host: Pick<Host, 'showAbove'>,
  text: string,
  signal: AbortSignal,
  work: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  let shown: { fill: HTMLElement; hide(): void } | undefined;
  let isOver = false;
  const show = (): NonNullable<typeof shown> => {
    const fill = styled(
      'div',
      `height: 100%; background: ${LIGHT}; transform-origin: left; transform: scaleX(0); transition: transform 0.3s`,
    );
    const track = styled(
      'div',
      'flex: none; align-self: center; width: 96px; height: 4px; border-radius: 2px; overflow: hidden; background: #454a5c',
    );
    track.append(fill);
    const bar = noticeBar(text);
    // It keeps clear of a notice.
    bar.style.bottom = '84px';
    bar.append(track);
    const screen = newElement('div');
    screen.append(bar);
    const hide = host.showAbove(screen);
    bar.animate({ opacity: [0, 1] }, { delay: UNSEEN_MS, duration: FADE_MS, fill: 'both' });
    return { fill, hide };
  };
  const end = (): void => {
    isOver = true;
    shown?.hide();
    signal.removeEventListener('abort', end);
  };
  signal.addEventListener('abort', end);
  return work((share) => {
    if (isOver) return;
    shown ??= show();
    shown.fill.style.transform = `scaleX(${share})`;
  }).finally(end);
}
