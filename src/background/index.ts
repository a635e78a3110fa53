// Browsers wake the background only for listeners that it adds at once, so all of them are here.

import browser from 'webextension-polyfill';
import { commandOf } from '../platform/shortcuts.ts';
import {
  OverlayToBackgroundSchema,
  type PageToBackground,
  PageToBackgroundSchema,
  receive,
} from '../protocol/messages.ts';
import { keyOf } from '../settings/keys.ts';
import { listLibrary } from '../settings/library.ts';
import { stampSettingsVersion } from '../settings/store.ts';
import { noteSounding } from './listening.ts';
import { keepOldMacKeys } from './mac-keys.ts';
import { answerOverlay } from './overlay-requests.ts';
import { forgetTab, reportViewing, syncVisibleOverlays } from './overlays.ts';
import {
  onCaptureReady,
  onCaptureStatus,
  onTabClosed,
  onTabLoading,
  recentre,
  retrySensors,
  tabStreamId,
  updateSensors,
} from './sensors.ts';
import { startedAfresh } from './session-store.ts';
import { noteSiteInView } from './site-in-view.ts';
import { dropRevokedSites } from './site-permissions.ts';
import { openStage } from './stage-window.ts';
import { endStandIns, stepEffect, stepLook } from './stepping.ts';
import {
  applySiteRules,
  followTab,
  leaveOtherTabs,
  onTabActivated,
  startArranging,
  switchOverlay,
} from './switching.ts';
import { markAwaitedTab, onTabCaptureAllowed } from './tab-capture.ts';

async function connectOverlays(captureTabId: number | undefined): Promise<void> {
  await onCaptureReady(captureTabId);
  await syncVisibleOverlays();
}

function answerPage(message: PageToBackground, { tab }: browser.Runtime.MessageSender): unknown {
  switch (message.type) {
    case 'set-overlay':
      return switchOverlay(message.tabId, message.on);
    case 'arrange':
      return startArranging(message.tabId);
    case 'open-stage':
      return openStage();
    case 'site-in-view':
      return noteSiteInView(message.site);
    case 'end-stand-ins':
      return endStandIns();
    case 'read-library':
      return listLibrary();
    case 'preview-state':
      return tab?.id !== undefined && reportViewing(tab.id, 'preview', message);
    case 'permissions-changed':
      return updateSensors();
    case 'retry-sensors':
      return retrySensors();
    case 'recentre':
      return recentre();
    case 'capture-ready':
      return connectOverlays(tab?.id);
    case 'capture-status':
      return onCaptureStatus(message.status);
    case 'tab-stream-id':
      return tabStreamId(message.tabId);
  }
}

// A content script shares its process with the page, and is told only what it draws with. Firefox has no such lock.
void chrome.storage.local.setAccessLevel?.({ accessLevel: 'TRUSTED_CONTEXTS' }).catch(() => undefined);

receive(PageToBackgroundSchema, 'extension', answerPage);
receive(OverlayToBackgroundSchema, 'content-script', answerOverlay);

browser.runtime.onInstalled.addListener(async ({ reason }) => {
  await keepOldMacKeys(reason);
  if (reason === 'install') await browser.tabs.create({ url: 'welcome.html' });
});

// Not on the update's own event, which would not come again if the migration were cut off.
void startedAfresh().then((isAfresh) => (isAfresh ? stampSettingsVersion() : undefined));

// No event tells an extension that it has been enabled, or reloaded after a crash.
// One that merely wakes may have been stopped before it told the capture page of a change.
void startedAfresh().then((isAfresh) => (isAfresh ? markAwaitedTab().then(applySiteRules) : updateSensors()));

browser.commands.onCommand.addListener(async (entry, tab) => {
  const command = commandOf(entry);
  // Before anything is awaited, while this still counts as the user's gesture.
  if (command === 'open-popup') await browser.action.openPopup();
  if (command === 'toggle-overlay' && tab?.id !== undefined) await switchOverlay(tab.id, 'toggle');
  if (command === 'next-effect' && tab) await stepEffect(tab);
  if (command === 'next-look' && tab) await stepLook(tab);
  if (command === 'recentre') await recentre();
});

browser.tabs.onUpdated.addListener(async (tabId, { status, url, discarded, audible, mutedInfo }, tab) => {
  if (audible || mutedInfo) void noteSounding(tabId);
  if (status === 'loading') void onTabLoading(tabId);
  if (discarded) await reportViewing(tabId, 'on', { visible: false, uses: [] });
  else if (status || url) await followTab(tabId, tab, status !== 'complete');
});

browser.tabs.onActivated.addListener(({ tabId }) => onTabActivated(tabId));
browser.tabs.onRemoved.addListener((tabId) => Promise.all([onTabClosed(tabId), forgetTab(tabId)]));
browser.tabs.onReplaced?.addListener((_added, removed) => forgetTab(removed));

browser.storage.local.onChanged.addListener(async (changes) => {
  const keys = Object.keys(changes);
  void syncVisibleOverlays();
  if (changes.cycle?.newValue === 'off') void endStandIns();
  if (changes.everywhere?.oldValue === true && changes.everywhere.newValue !== true) await leaveOtherTabs();
  if (keys.some((key) => key.startsWith(keyOf.site('')) || /^(isOnE|e)verywhere$/.test(key)))
    await applySiteRules();
  // A slider writes many times a second, and no effect's key bears on the sensors.
  if (keys.some((key) => !key.includes('/'))) await updateSensors();
});

browser.permissions.onAdded.addListener(({ permissions }) => {
  const isTabCapture = (permissions as string[] | undefined)?.includes('tabCapture');
  return Promise.all([applySiteRules(), updateSensors(), isTabCapture && onTabCaptureAllowed()]);
});
browser.permissions.onRemoved.addListener(({ origins }) =>
  Promise.all([dropRevokedSites(origins), updateSensors()]),
);
