import type { TabFault } from '../settings/session.ts';
import { MESSAGES, type MessageKey } from './messages.ts';
import { translator } from './translate.ts';

export const t = translator(MESSAGES);

const FAULTS: Record<TabFault, MessageKey> = {
  restricted: 'faultRestricted',
  navigated: 'faultNavigated',
  excluded: 'faultExcluded',
  unsupported: 'faultUnsupported',
  scriptless: 'faultScriptless',
  'no-webgl': 'faultNoWebgl',
  'context-lost': 'faultContextLost',
  removed: 'faultRemoved',
  'effect-failed': 'faultEffectFailed',
  'too-heavy': 'faultTooHeavy',
};

export function faultText(fault: TabFault): string {
  return t(FAULTS[fault]);
}
