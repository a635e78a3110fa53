import browser from 'webextension-polyfill';
import { builtInEffect } from '../effects/catalog.ts';
import { readShippedArt, shippedFiles } from '../effects/shipped-art.ts';
import { briefOf, readShown } from '../playback/briefing.ts';
import type { FramePointer, LoadedEffect, OverlayToBackground } from '../protocol/messages.ts';
import { isImported } from '../settings/effect-ids.ts';
import { keyOf, pathOf } from '../settings/keys.ts';
import { artOf, library } from '../settings/library.ts';
import type { Look } from '../settings/look.ts';
import { drafting } from '../settings/look-edits.ts';
import { siteOf } from '../settings/sites.ts';
import { readSettings, saveEdit, saveKeys } from '../settings/store.ts';
import { ArtPieces } from './art-pieces.ts';
import { openFrame, tellFrame } from './frame-scrolling.ts';
import { enterFrames, inject, scriptOf, tellFrames, tellOverlay } from './injection.ts';
import { keepListening } from './listening.ts';
import { isOn, reportViewing, setArranging, stopOverlay } from './overlays.ts';
import { retryMissingDevices } from './sensors.ts';
import { readSession } from './session-store.ts';
import { noteSiteInView } from './site-in-view.ts';
import { stepFavourite } from './stepping.ts';
import { followFullscreen } from './tab-capture.ts';

const MODEL_LOADER_SCRIPT = '/effects/model-loader.js';

async function readEffect(id: string): Promise<LoadedEffect> {
  const shipped = [...shippedFiles(builtInEffect(id)).keys()];
  try {
    const database = await library();
    const [shader, artKeys] = await Promise.all([
      database.get('shaders', id),
      database.getAllKeys('art', artOf(id)),
    ]);
    const artSlots = [...new Set([...shipped, ...artKeys.map(([, slot]) => slot)])];
    return { document: shader?.document ?? null, artSlots };
  } catch {
    // Built-in effects must run although the library cannot be opened.
    return { document: null, artSlots: shipped };
  }
}

async function loadEffect(tabId: number, id: string, hasScript: boolean): Promise<LoadedEffect | null> {
  const loaded = await readEffect(id);
  if (isImported(id) && !loaded.document) return null;
  const hasModel = loaded.artSlots.some((slot) => builtInEffect(id)?.art?.[slot]?.kind === 'model');
  const scripts = [...(hasScript ? [] : [scriptOf(id)]), ...(hasModel ? [MODEL_LOADER_SCRIPT] : [])];
  if (scripts.length === 0 || (await inject(tabId, scripts))) return loaded;
  await stopOverlay(tabId, { fault: 'navigated' });
  return null;
}

const artPieces = new ArtPieces(async (id, slot) => {
  const own = await library()
    .then((database) => database.get('art', [id, slot]))
    .catch(() => undefined);
  return own?.bytes ?? readShippedArt(builtInEffect(id), slot);
});

async function halt(look: Look, id: string | undefined): Promise<void> {
  if (id && isImported(id) && look.layers.includes(id)) await saveKeys({ [keyOf.flag(id, 'halted')]: true });
}

async function relayPointer(tabId: number, pointer: FramePointer): Promise<boolean> {
  const zoom = await browser.tabs.getZoom(tabId).catch(() => 1);
  return tellOverlay(tabId, { ...pointer, type: 'pointer', zoom });
}

/** Answers a content script, which can act only on its own tab and read only the layers chosen for it. */
export async function answerOverlay(
  message: OverlayToBackground,
  sender: browser.Runtime.MessageSender,
): Promise<unknown> {
  const tabId = sender.tab?.id;
  if (tabId === undefined) return null;
  if (message.type === 'frame-pointer') return (await isOn(tabId)) && relayPointer(tabId, message);
  const askerId = sender.frameId ?? -1;
  if (message.type === 'frame-sound')
    return (await isOn(tabId)) && tellOverlay(tabId, { ...message, frameId: askerId });
  if (message.type === 'open-frame')
    return (await isOn(tabId)) ? openFrame(tabId, askerId, message.place, message.job) : null;
  if (message.type === 'ask-frame-film')
    return (await isOn(tabId)) && tellFrame(tabId, message.frameId, { type: 'tell-film', askerId });
  if (message.type === 'scroll-frame')
    return (
      (await isOn(tabId)) &&
      tellFrame(tabId, message.frameId, { type: 'move-frame', askerId, request: message.request })
    );
  if (sender.frameId !== 0) return null;
  // An overlay that has just been switched off still gives its window back.
  if (message.type === 'fullscreen') return sender.tab && followFullscreen(sender.tab, message.isOn);
  if (message.type === 'stop-listening') return tellFrames(tabId, message);
  const site = siteOf(sender.url);
  if (message.type === 'overlay-state') {
    const { type: _, ...viewing } = message;
    const before = (await readSession()).tabs[tabId];
    if (viewing.visible && before?.state === 'on' && !before.visible) void noteSiteInView(site);
    await reportViewing(tabId, 'on', viewing);
  }
  const record = (await readSession()).tabs[tabId];
  if (record?.state !== 'on') return null;
  if (message.type === 'devices-changed') return retryMissingDevices();
  if (message.type === 'enter-frames') return enterFrames(tabId);
  if (message.type === 'keep-listening') return keepListening(tabId, message.enters);
  if (message.type === 'end-arranging') return setArranging(tabId, false);

  if (message.type === 'next-favourite') return stepFavourite(site, message.after);
  const settings = await readSettings();
  const look = await readShown(settings, await readSession(), { site });
  if (message.type === 'overlay-state')
    return { ...briefOf(settings, look), isArranging: record.isArranging === true };
  if (message.type === 'overlay-fault') {
    await halt(look, message.halt);
    return stopOverlay(tabId, { fault: message.fault, detail: message.detail });
  }

  if (!look.layers.includes(message.id)) return null;
  switch (message.type) {
    case 'halt-layer':
      return halt(look, message.id);
    case 'load-art':
      return artPieces.get(message.id, message.slot, message.offset);
    case 'load-effect':
      return loadEffect(tabId, message.id, message.hasScript);
    case 'place-layer': {
      const place = (['size', 'across', 'up'] as const).map((control) => [
        pathOf.control(message.id, control),
        message[control],
      ]);
      return record.isArranging && saveEdit(settings, drafting(look, Object.fromEntries(place)));
    }
  }
}
