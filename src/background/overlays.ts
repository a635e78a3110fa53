import browser from 'webextension-polyfill';
import { TRAITS } from '../platform/browser.ts';
import { readShown } from '../playback/briefing.ts';
import type { Viewing } from '../protocol/messages.ts';
import { isEverywhere } from '../settings/permissions.ts';
import type { StoppedTab, TabRecord, Viewer } from '../settings/session.ts';
import { siteMode, siteOf } from '../settings/sites.ts';
import { readSettings } from '../settings/store.ts';
import { showBadge } from './badge.ts';
import { injectOverlay, leaveFrames, syncOverlay } from './injection.ts';
import { updateSensors } from './sensors.ts';
import { changeSession, readSession } from './session-store.ts';

/** Before each try at a page, which may have been replaced under the first. */
const PAUSES_MS = [0, 0];
/** A busy Chromium can refuse a page for a moment after granting it. */
const LATE_LEAVE_PAUSES_MS = [100, 400, 1500];

function newViewer(state: Viewer['state']): Viewer {
  return { state, visible: false, uses: [], shownAtMs: 0 };
}

export async function recordOf(tabId: number): Promise<TabRecord | undefined> {
  return (await readSession()).tabs[tabId];
}

/** Undefined once it has closed. */
function tabOf(tabId: number): Promise<browser.Tabs.Tab | undefined> {
  return browser.tabs.get(tabId).catch(() => undefined);
}

async function setRecord(tabId: number, record: TabRecord | undefined): Promise<void> {
  await changeSession(({ tabs }) => {
    if (record) tabs[tabId] = record;
    else delete tabs[tabId];
  });
  await Promise.all([showBadge(tabId, await recordOf(tabId)), updateSensors()]);
}

export function forgetTab(tabId: number): Promise<void> {
  return setRecord(tabId, undefined);
}

export async function isOn(tabId: number): Promise<boolean> {
  return (await recordOf(tabId))?.state === 'on';
}

export async function stopOverlay(
  tabId: number,
  why: Pick<StoppedTab, 'fault' | 'detail'> = {},
): Promise<void> {
  const record: StoppedTab = { state: 'off', ...why };
  // Nothing here waits for the page, which may be frozen: the sensors stop regardless.
  const saved = setRecord(tabId, record);
  void syncOverlay(tabId);
  void leaveFrames(tabId);
  const [tab, settings] = await Promise.all([tabOf(tabId), readSettings()]);
  const site = siteOf(tab?.url);
  if (siteMode(settings, site) === 'always') await changeSession(() => Object.assign(record, { site }));
  await saved;
}

/** Puts the overlay's script in a tab that is marked as on. */
export async function install(tabId: number, refused: 'restricted' | 'navigated'): Promise<void> {
  const [record, settings, before] = await Promise.all([recordOf(tabId), readSettings(), tabOf(tabId)]);
  const site = siteOf(before?.url);
  const isExcluded = siteMode(settings, site) === 'excluded';
  if (record?.state !== 'on') return;
  const { layers } = await readShown(settings, await readSession(), { site });
  // The browser shows a site's address only once it has granted access to that site.
  const pausesMs =
    site && TRAITS.refusesJustAfterGranting ? [...PAUSES_MS, ...LATE_LEAVE_PAUSES_MS] : PAUSES_MS;
  for (const pauseMs of isExcluded ? [] : pausesMs) {
    if (pauseMs > 0) await new Promise((resolve) => setTimeout(resolve, pauseMs));
    if ((await recordOf(tabId)) !== record) return;
    if ((await syncOverlay(tabId)) || (await injectOverlay(tabId, layers))) return;
  }
  if ((await recordOf(tabId)) !== record) return;
  const after = await tabOf(tabId);
  if (!after) return forgetTab(tabId);
  // A page that is being replaced refuses too, however soon the next one loads; that one gets a try of its own.
  const wasLoading = before?.status === 'loading' || after.status === 'loading';
  if (wasLoading && !isExcluded) return;
  // Everywhere passes over such pages without a word, and takes up again on the next.
  if (refused === 'navigated' && (await isEverywhere(settings))) await forgetTab(tabId);
  else await stopOverlay(tabId, { fault: isExcluded ? 'excluded' : refused });
}

export async function startOverlay(tabId: number): Promise<void> {
  await Promise.all([setRecord(tabId, newViewer('on')), install(tabId, 'restricted')]);
}

/** Records what a tab is drawing. */
export async function reportViewing(tabId: number, state: Viewer['state'], viewing: Viewing): Promise<void> {
  await changeSession(({ tabs }) => {
    if (state === 'preview' && tabs[tabId]?.state !== 'preview') tabs[tabId] = newViewer('preview');
    const viewer = tabs[tabId];
    if (viewer?.state !== state) return;
    if (viewing.visible && !viewer.visible) viewer.shownAtMs = Date.now();
    if (!viewing.visible) delete viewer.isArranging;
    // What is left out of a report is no longer so.
    const { visible, uses, hears, stopped, pageSound, pageVideo, closedSite, gesturesSinceMs } = viewing;
    Object.assign(viewer, {
      visible,
      uses,
      hears,
      stopped,
      pageSound,
      pageVideo,
      closedSite,
      gesturesSinceMs,
    });
  });
  void updateSensors();
  // Browsers clear a tab's badge when it navigates, and each new page's overlay reports here.
  if (state === 'on') void showBadge(tabId, await recordOf(tabId));
}

export async function setArranging(tabId: number, isArranging: boolean): Promise<void> {
  await changeSession(
    ({ tabs }) => tabs[tabId]?.state === 'on' && Object.assign(tabs[tabId], { isArranging }),
  );
  await syncOverlay(tabId);
}

/** The tabs whose overlay is on. */
export async function overlayTabs(): Promise<Array<[tabId: number, viewer: Viewer]>> {
  return Object.entries((await readSession()).tabs).flatMap(
    ([id, tab]): Array<[number, Viewer]> => (tab.state === 'on' ? [[Number(id), tab]] : []),
  );
}

/** A hidden overlay asks by itself when it is next seen. */
export async function syncVisibleOverlays(): Promise<void> {
  for (const [tabId, { visible }] of await overlayTabs()) if (visible) void syncOverlay(tabId);
}
