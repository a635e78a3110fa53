import browser from 'webextension-polyfill';
import type { TabFault } from '../settings/session.ts';
import { MESSAGES, type MessageKey } from './messages.ts';

export function t(key: MessageKey, ...values: Array<string | number>): string {
  // Chromium can be left with no messages at all, if a page closes just as it first asks for one.
  const english = (): string => MESSAGES[key].replace(/\$(\d)/g, (_mark, place) => String(values[place - 1]));
  return browser.i18n.getMessage(key, values.map(String)) || english();
}

const FAULTS: Record<TabFault, MessageKey> = {
  restricted: 'faultRestricted',
  navigated: 'faultNavigated',
  excluded: 'faultExcluded',
  unsupported: 'faultUnsupported',
  'no-webgl': 'faultNoWebgl',
  'context-lost': 'faultContextLost',
  removed: 'faultRemoved',
  'effect-failed': 'faultEffectFailed',
  'too-heavy': 'faultTooHeavy',
};

export function faultText(fault: TabFault): string {
  return t(FAULTS[fault]);
}
