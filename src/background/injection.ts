import browser from 'webextension-polyfill';
import { HOST_STYLES } from '../protocol/host-styles.ts';
import { type BackgroundToOverlay, GIVEN_UP_KEY } from '../protocol/messages.ts';
import { isImported } from '../settings/effect-ids.ts';

/** Each effect is a script of its own, so a page is given only those that it shows. */
export function scriptOf(effect: string): string {
  return `/effects/${isImported(effect) ? 'imported' : effect}.js`;
}

function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}

/** False where the browser does not allow it. */
export function inject(tabId: number, files: string[]): Promise<boolean> {
  return succeeds(browser.scripting.executeScript({ target: { tabId }, files, injectImmediately: true }));
}

/** The overlay's own script, its layers', and the styles without which it would not show. */
export async function injectOverlay(tabId: number, layers: readonly string[]): Promise<boolean> {
  const styles = { target: { tabId }, css: HOST_STYLES, origin: 'USER' } as const;
  const files = ['/overlay.js', ...new Set(layers.map(scriptOf))];
  // A page on which the overlay was on before still has the rules, and must not gather copies.
  const restyle = succeeds(browser.scripting.removeCSS(styles)).then(() =>
    succeeds(browser.scripting.insertCSS(styles)),
  );
  return (await Promise.all([restyle, inject(tabId, files)])).every(Boolean);
}

/** Whether the tab still holds the page on which its overlay gave up. Undefined where it cannot be asked. */
export async function holdsGivenUpPage(tabId: number): Promise<boolean | undefined> {
  const func = (key: string): boolean => Symbol.for(key) in globalThis;
  const asking = browser.scripting.executeScript({
    target: { tabId },
    func,
    args: [GIVEN_UP_KEY],
    injectImmediately: true,
  });
  return (await asking.catch(() => []))[0]?.result as boolean | undefined;
}

/** Reaches only the frames to which the browser has granted access. */
export function enterFrames(tabId: number): Promise<boolean> {
  const target = { tabId, allFrames: true };
  return succeeds(browser.scripting.executeScript({ target, files: ['/frame.js'], injectImmediately: true }));
}

export function tellFrames(tabId: number, message: BackgroundToOverlay): Promise<boolean> {
  return succeeds(browser.tabs.sendMessage(tabId, message));
}

export function leaveFrames(tabId: number): Promise<boolean> {
  return tellFrames(tabId, { type: 'leave-frames' });
}

/** False where the tab has no overlay. */
export async function tellOverlay(tabId: number, message: BackgroundToOverlay): Promise<boolean> {
  return (await browser.tabs.sendMessage(tabId, message, { frameId: 0 }).catch(() => false)) === true;
}

/** Has a tab's overlay ask for its state. */
export function syncOverlay(tabId: number): Promise<boolean> {
  return tellOverlay(tabId, { type: 'sync' });
}
