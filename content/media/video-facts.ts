// Reads off a video what the choice of film goes by.
import { areaOf } from '../../src/maths/boxes.ts';
import { SMALLEST_PX, type VideoFacts } from './film-choice.ts';
import { lineOf, wrappersOf } from './holders.ts';

const SLIDER = 'input[type=range], [role=slider]';
/** A player keeps its canvas near its video. */
const MOST_LEVELS = 4;

/** It outlasts a view, so that a muted film is still one after a visit to another tab. */
const heard = new WeakSet<HTMLVideoElement>();

function hasSoundTrack(
  video: HTMLVideoElement & { mozHasAudio?: boolean; webkitAudioDecodedByteCount?: number },
): boolean {
  const { srcObject } = video;
  if (srcObject && 'getAudioTracks' in srcObject) return srcObject.getAudioTracks().length > 0;
  return video.mozHasAudio ?? video.webkitAudioDecodedByteCount !== 0;
}

export function isShown(element: Element): boolean {
  return (
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    areaOf(element.getBoundingClientRect()) >= SMALLEST_PX
  );
}

/** Whether the page lets a frame do what a player does. */
export function mayPlay({ allowFullscreen, allow }: HTMLIFrameElement): boolean {
  return allowFullscreen || /autoplay|fullscreen|encrypted-media|picture-in-picture/.test(allow);
}

/** The canvas on which a hidden video is most likely painted: the largest of the nearest. */
export function canvasFor(video: HTMLVideoElement): HTMLCanvasElement | undefined {
  const holders = [...lineOf(video).slice(1), video.getRootNode() as ParentNode].slice(0, MOST_LEVELS);
  const sizeOf = (canvas: Element): number => areaOf(canvas.getBoundingClientRect());
  for (const holder of holders) {
    const [canvas] = [...holder.querySelectorAll('canvas')]
      .filter(isShown)
      .sort((a, b) => sizeOf(b) - sizeOf(a));
    if (canvas) return canvas;
  }
  return undefined;
}

/** `face` is what shows its picture: itself, or a canvas. */
export function factsOf(video: HTMLVideoElement, face: HTMLElement, areaPx: number): VideoFacts {
  const [isPlaying, isMuted, hasTrack] = [
    !video.paused,
    video.muted || video.volume === 0,
    hasSoundTrack(video),
  ];
  if (isPlaying && !isMuted && hasTrack) heard.add(video);
  const wrappers = wrappersOf(face);
  // Frameworks mute by the property and leave no attribute, so the other marks of a decoration count too.
  const isDressing = !hasTrack || (video.autoplay && video.hasAttribute('playsinline'));
  return {
    areaPx,
    windowPx: window === window.top ? innerWidth * innerHeight : undefined,
    isPlaying,
    isMuted,
    hasSoundTrack: hasTrack,
    wasHeard: heard.has(video),
    hasControls: video.controls || wrappers.some((wrapper) => wrapper.querySelector(SLIDER)),
    isFullscreen: wrappers.some((wrapper) => wrapper.matches(':fullscreen')),
    isInLink: face.closest('a[href]') !== null,
    loops: video.loop,
    isMeantSilent:
      isMuted && (video.defaultMuted || isDressing || getComputedStyle(face).objectFit === 'cover'),
  };
}
