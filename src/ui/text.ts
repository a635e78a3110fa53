import browser from 'webextension-polyfill';
import type { TabFault } from '../settings/session.ts';
import type { MessageKey } from './messages.ts';

export function t(key: MessageKey, ...values: Array<string | number>): string {
  return browser.i18n.getMessage(key, values.map(String));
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
