import browser from 'webextension-polyfill';

let returnTo: number | undefined;
let steps: Promise<void> = Promise.resolve();

async function move(isNeeded: boolean): Promise<void> {
  const own = await browser.tabs.getCurrent();
  if (own?.id === undefined) return;
  if (isNeeded && !own.active) {
    const [previous] = await browser.tabs.query({ active: true, windowId: own.windowId });
    returnTo = previous?.id;
    // The successor is shown if this tab closes while it is in view.
    await browser.tabs.update(own.id, { active: true, successorTabId: returnTo });
  } else if (!isNeeded && returnTo !== undefined) {
    const tabId = returnTo;
    returnTo = undefined;
    if (own.active) await browser.tabs.update(tabId, { active: true });
  }
}

/** Firefox opens a device only for a tab in view. This shows the capture tab for that long, then goes back. */
export function keepInView(isNeeded: boolean): void {
  steps = steps.then(() => move(isNeeded)).catch(() => undefined);
}
