import { expect, test, vi } from 'vitest';
import { t } from './text.ts';

const getMessage = vi.hoisted(() => vi.fn());
vi.mock('webextension-polyfill', () => ({ default: { i18n: { getMessage } } }));

test('text comes from the browser’s messages, and is English where the browser has lost them', () => {
  getMessage.mockReturnValueOnce('Par Ada').mockReturnValueOnce('');
  expect([t('credit', 'Ada'), t('problemPlace', '$2 & co', 7)]).toEqual(['Par Ada', '$2 & co, line 7']);
});
