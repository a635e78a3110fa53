import { expect } from '@playwright/test';
import { FIREFOX_ID } from '../../scripts/build/manifest.ts';
import { launchFirefox, ownPage } from '../../scripts/drive/firefox.ts';
import { xdotool } from '../../scripts/system/desktop.ts';
import { countHosts, OFTEN } from './pixels.ts';

const ACTIVE_TAB = 'browser.tabs.query({ active: true }).then(([tab]) => tab.id)';
export const POLICY = `WebExtensionPolicy.getByID('${FIREFOX_ID}')`;

/** A Firefox, and what its user and an onlooker can do. */
export class FirefoxApp {
  static async launch(extension) {
    // The microphone hears the desktop's speakers, where Firefox's own fake one gives only a steady tone.
    const browser = await launchFirefox(extension, { 'media.audio_loopback_dev': 'Loopback' });
    // The set-up page stays open, as a way in to the extension's APIs.
    return Object.assign(new FirefoxApp(), { browser, own: await ownPage(browser, 'welcome.html') });
  }

  save = (settings) => this.own.evaluate(`browser.storage.local.set(${JSON.stringify(settings)})`);
  send = (message) =>
    this.own.evaluate(`browser.runtime.sendMessage(${JSON.stringify(message)}).then(() => 0)`);
  session = async () => (await this.own.evaluate('browser.storage.session.get()')).session;
  activeTab = () => this.own.evaluate(ACTIVE_TAB);
  badge = () => this.own.evaluate(`${ACTIVE_TAB}.then((tabId) => browser.action.getBadgeText({ tabId }))`);
  pinnedTabs = () =>
    this.own.evaluate(
      'browser.tabs.query({ pinned: true }).then((tabs) => tabs.map(({ id, active }) => ({ id, active })))',
    );

  /** Runs a function, given as source, in the extension's world of the active tab. */
  inContentScript(source) {
    const run = `(tabId) => browser.scripting.executeScript({ target: { tabId }, func: ${source} })`;
    return this.own.evaluate(`${ACTIVE_TAB}.then(${run}).then(([{ result }]) => result)`);
  }

  /** Evaluates in the browser's own window, for what a user does through its settings. Gives a plain value. */
  async inBrowser(expression) {
    const { connection } = this.browser;
    const [{ context }] = (await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' })).result
      .contexts;
    const { result } = await connection.send('script.evaluate', {
      expression,
      target: { context },
      awaitPromise: true,
    });
    if (result.type === 'exception') throw new Error(result.exceptionDetails.text);
    return result.result.value;
  }

  async press(tab, keys) {
    await tab.bringToFront();
    await expect.poll(() => tab.evaluate('document.hasFocus()'), OFTEN).toBe(true);
    xdotool('key', keys);
  }

  toggle = (tab) => this.press(tab, 'alt+shift+o');

  async open(url) {
    const tab = await this.browser.newPage();
    await tab.goto(url);
    return tab;
  }

  async lightUp(url) {
    const tab = await this.open(url);
    await this.toggle(tab);
    await expect.poll(() => countHosts(tab), OFTEN).toBe(1);
    return tab;
  }

  /** Also waits for the capture tab to give the view back. */
  async expectSensors(camera, microphone) {
    const states = async () => {
      const { capture } = await this.session();
      return [
        capture.camera.state,
        capture.microphone.state,
        (await this.pinnedTabs()).some(({ active }) => active),
      ];
    };
    await expect.poll(states, OFTEN).toEqual([camera, microphone, false]);
  }

  expectFault(fault) {
    return expect
      .poll(async () => (await this.session()).tabs[await this.activeTab()]?.fault, OFTEN)
      .toBe(fault);
  }

  /** How many of each signal reach the active tab in a second. */
  signalRates(seconds) {
    return this.inContentScript(`async () => {
      const port = browser.runtime.connect({ name: 'signals' });
      const rates = { head: 0, sound: 0 };
      port.onMessage.addListener(({ type }) => { if (type in rates) rates[type] += 1 / ${seconds}; });
      await new Promise((resolve) => setTimeout(resolve, ${seconds * 1000}));
      port.disconnect();
      return rates;
    }`);
  }
}
