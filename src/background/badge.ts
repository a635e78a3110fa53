import browser from 'webextension-polyfill';
import type { TabRecord } from '../settings/session.ts';
import { faultText, t } from '../ui/text.ts';

const ON_COLOR = '#ffb347';
const FAULT_COLOR = '#ff8f80';
const TEXT_COLOR = '#1b1405';

export async function showBadge(tabId: number, record: TabRecord | undefined): Promise<void> {
  const fault = record?.state === 'off' ? record.fault : undefined;
  const isOn = record?.state === 'on';
  const title = fault ? faultText(fault) : t(isOn ? 'badgeTitleOn' : 'badgeTitleOff');
  // These reject if the tab has just closed.
  await Promise.allSettled([
    browser.action.setBadgeText({ tabId, text: fault ? '!' : isOn ? t('badgeOn') : '' }),
    browser.action.setBadgeBackgroundColor({ tabId, color: fault ? FAULT_COLOR : ON_COLOR }),
    browser.action.setBadgeTextColor({ tabId, color: TEXT_COLOR }),
    browser.action.setTitle({ tabId, title }),
  ]);
}
