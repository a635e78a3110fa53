// Puts in a tab, and keeps there, the scripts that hear what the overlay itself cannot reach.
import browser from 'webextension-polyfill';
import { FRAME_EAR_KEY } from '../protocol/frame-ear-key.ts';
import type { ListeningReply } from '../protocol/messages.ts';
import { syncOverlay, tellFrames } from './injection.ts';
import { recordOf } from './overlays.ts';

/** Runs in each frame, and is sent there as text. */
function survey(key: string): { origin: string; needsEar: boolean } {
  const world = globalThis as unknown as Record<symbol, (() => boolean) | undefined>;
  // A frame of its parent's origin is heard from there: a second tap would take a player's sound from the first.
  const standsAlone = window !== window.top && !window.frameElement;
  return { origin: location.origin, needsEar: standsAlone && !world[Symbol.for(key)]?.() };
}

/** Returns the origins of the frames that the browser let it enter. */
async function enter(tabId: number): Promise<string[]> {
  const everywhere = { target: { tabId, allFrames: true }, injectImmediately: true };
  const [frames] = await Promise.all([
    chrome.scripting.executeScript({ ...everywhere, func: survey, args: [FRAME_EAR_KEY] }).catch(() => []),
    chrome.scripting
      .executeScript({ ...everywhere, files: ['/page-world.js'], world: 'MAIN' })
      .catch(() => []),
  ]);
  for (const { frameId } of frames.filter(({ result }) => result?.needsEar)) {
    const injection = {
      target: { tabId, frameIds: [frameId] },
      files: ['/frame-sound.js'],
      injectImmediately: true,
    };
    void chrome.scripting.executeScript(injection).catch(() => []);
  }
  return frames.flatMap(({ result }) => result?.origin ?? []);
}

export async function keepListening(tabId: number, enters: boolean): Promise<ListeningReply> {
  void tellFrames(tabId, { type: 'keep-listening' });
  const [{ audible, mutedInfo }, origins] = await Promise.all([
    browser.tabs.get(tabId),
    enters ? enter(tabId) : undefined,
  ]);
  return { isAudible: audible === true && !mutedInfo?.muted, origins };
}

/** An overlay that listens to a silent page does not keep asking whether it has started to sound. */
export async function noteSounding(tabId: number): Promise<void> {
  const record = await recordOf(tabId);
  if (record?.state === 'on' && record.visible) await syncOverlay(tabId);
}
