import { beforeEach, expect, test, vi } from 'vitest';
import { retryMissingDevices, updateSensors } from './sensors.ts';
import { changeSession } from './session-store.ts';

const { browser, captureHost } = vi.hoisted(() => {
  const area = { get: async () => ({}), set: async () => undefined };
  return {
    browser: { storage: { local: area, session: area }, runtime: { sendMessage: vi.fn() } },
    captureHost: { open: vi.fn(), close: vi.fn(), isOpen: async () => true, reopens: true },
  };
});
vi.mock('webextension-polyfill', () => ({ default: browser }));
vi.mock('./capture-host.ts', () => ({ captureHost }));
vi.mock('../settings/permissions.ts', () => ({ readGrants: async () => ({ camera: 'granted' }) }));

const withTabs = (tabs) => changeSession((session) => Object.assign(session, { tabs, capturePage: 'ready' }));
beforeEach(() => vi.resetAllMocks());

test('a capture page that never answers is closed all the same', async () => {
  browser.runtime.sendMessage.mockReturnValue(new Promise(() => undefined));
  await withTabs({});
  await updateSensors();
  expect(captureHost.close).toHaveBeenCalledOnce();
});

test('a capture page that has gone is opened again, however late that is learnt', async () => {
  let refuse;
  browser.runtime.sendMessage
    .mockReturnValueOnce(
      new Promise((_resolve, reject) => {
        refuse = reject;
      }),
    )
    .mockRejectedValue(new Error('Receiving end does not exist'));
  await withTabs({ 1: { state: 'on', visible: true, uses: ['head'], shownAtMs: 0 } });
  await updateSensors();
  expect(captureHost.open).not.toHaveBeenCalled();
  refuse(new Error('Receiving end does not exist'));
  await vi.waitFor(() => expect(captureHost.open).toHaveBeenCalledOnce(), { timeout: 30_000 });
});

test('a change of devices retries the sensor that is missing, and not one that was refused', async () => {
  browser.runtime.sendMessage.mockResolvedValue(true);
  await changeSession(({ capture }) => {
    capture.camera.state = 'dismissed';
    capture.microphone.state = 'missing';
  });
  await retryMissingDevices();
  expect(browser.runtime.sendMessage).toHaveBeenLastCalledWith({ type: 'retry', sensors: ['microphone'] });
});
