// Carries requests from a page to another site's frame within it: to scroll, or to tell of its film.
import * as v from 'valibot';
import browser from 'webextension-polyfill';
import {
  type FramePlace,
  FramePlaceSchema,
  isInside,
  isSamePlace,
  placeOfFrame,
} from '../protocol/frame-place.ts';
import type { BackgroundToFrame, FrameJob } from '../protocol/messages.ts';

const SCRIPTS: Record<FrameJob, string> = {
  scroll: '/frame-scroll.js',
  film: '/frame-film.js',
};

export function tellFrame(tabId: number, frameId: number, message: BackgroundToFrame): Promise<unknown> {
  return browser.tabs.sendMessage(tabId, message, { frameId }).catch(() => null);
}

/** Gives that one frame the job's script, and returns its id. Null where the browser has not granted access. */
export async function openFrame(
  tabId: number,
  askerId: number,
  place: FramePlace,
  job: FrameJob,
): Promise<number | null> {
  try {
    const target = { tabId, allFrames: true };
    const results = await browser.scripting.executeScript({
      target,
      func: placeOfFrame as () => FramePlace,
      injectImmediately: true,
    });
    const frames = results.flatMap(({ frameId, result }) =>
      v.is(FramePlaceSchema, result) ? { frameId, ...result } : [],
    );
    const asker = frames.find(({ frameId }) => frameId === askerId);
    const frameId = frames.find((frame) => isSamePlace(frame, place))?.frameId;
    if (frameId === undefined || !asker || !isInside(place, asker)) return null;
    await browser.scripting.executeScript({
      target: { tabId, frameIds: [frameId] },
      files: [SCRIPTS[job]],
      injectImmediately: true,
    });
    await tellFrame(tabId, frameId, { type: 'serve-frame', askerId });
    return frameId;
  } catch {
    return null;
  }
}
