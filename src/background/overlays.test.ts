import { expect, test, vi } from 'vitest';
import { followTab, isOn, stopOverlay, switchOverlay } from './overlays.ts';
import { readSession } from './session-store.ts';

const browser = vi.hoisted(() => {
  const area = { get: async () => ({}), set: async () => undefined };
  return {
    storage: { local: area, session: area },
    tabs: { get: vi.fn(), sendMessage: () => Promise.reject(new Error('No overlay')) },
    scripting: { executeScript: vi.fn() },
  };
});
vi.mock('webextension-polyfill', () => ({ default: browser }));
vi.mock('./badge.ts', () => ({ showBadge: vi.fn() }));
vi.mock('./sensors.ts', () => ({ updateSensors: vi.fn(), retrySensors: vi.fn() }));

test.each([
  [1, 'loading', 'loading', true],
  [2, 'loading', 'complete', true],
  [3, 'complete', 'loading', true],
  [4, 'complete', 'complete', false],
])(
  'tab %i refuses the overlay, %s before and %s after: it stays on, %s',
  async (tabId, before, after, staysOn) => {
    browser.tabs.get.mockResolvedValue({ status: before });
    browser.scripting.executeScript.mockResolvedValue([]);
    await switchOverlay(tabId, true);
    browser.scripting.executeScript.mockImplementation(async () => {
      browser.tabs.get.mockResolvedValue({ status: after });
      throw new Error('Missing host permission for the tab');
    });
    await followTab(tabId, undefined, false);
    expect(await isOn(tabId)).toBe(staysOn);
  },
);

test.each(['restricted', 'unsupported', 'removed', 'too-heavy'])(
  'the fault %s is kept when its page finishes loading, and goes when another begins',
  async (fault) => {
    const url = 'https://example.org/paper.pdf';
    browser.tabs.get.mockResolvedValue({ url });
    await stopOverlay(5, { fault });
    await followTab(5, url, false);
    expect((await readSession()).tabs[5]).toEqual({ state: 'off', fault });
    await followTab(5, url, true);
    expect((await readSession()).tabs[5]).toBeUndefined();
  },
);
