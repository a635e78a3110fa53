// Source that runs in the extension's pages, the same in both browsers.
import fc from 'fast-check';

/** Records the capture page's tracks. Those opened before it ran show up when the next plan arrives. */
export const WATCH_TRACKS = `globalThis.tracks ??= (() => {
  const tracks = new Set();
  const { getTracks } = MediaStream.prototype;
  MediaStream.prototype.getTracks = function () {
    const found = getTracks.call(this);
    for (const track of found) tracks.add(track);
    return found;
  };
  return tracks;
})(); true`;

/** Ends the watched tracks, and makes getUserMedia fail as a real device would, until MEND. */
export const breakDevices = (name) => `{
  navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', '${name}'));
  for (const track of tracks) { track.stop(); track.dispatchEvent(new Event('ended')); }
}`;
export const MEND = `delete navigator.mediaDevices.getUserMedia; navigator.mediaDevices.dispatchEvent(new Event('devicechange'))`;

const EFFECTS = ['headlight', 'talking-stars', 'ribbon', 'veil'];

/** 200 seeded toggles, effect changes, switches and closes, none waiting for the last. Marks `tabs` with how each should end. */
export function randomChanges(tabs) {
  const step = fc.record({
    kind: fc.noBias(fc.nat(99)),
    tab: fc.noBias(fc.nat(tabs.length - 1)),
    on: fc.boolean(),
  });
  const calls = fc.sample(step, { seed: 20, numRuns: 200 }).map(({ kind, tab, on }) => {
    const chosen = tabs[tab];
    if (kind < 20) return `api.storage.local.set({ effect: '${EFFECTS[kind % EFFECTS.length]}' })`;
    if (kind < 30) return `api.tabs.update(${chosen.id}, { active: true })`;
    Object.assign(chosen, kind < 33 ? { isClosed: true } : { on });
    return kind < 33
      ? `api.tabs.remove(${chosen.id})`
      : `api.runtime.sendMessage({ type: 'set-overlay', tabId: ${chosen.id}, on: ${on} })`;
  });
  return `(async () => {
    const api = globalThis.browser ?? chrome;
    const sent = [];
    for (const call of [${calls.map((call) => `() => ${call}`)}]) {
      // A tab that was closed earlier refuses.
      sent.push(call().catch(() => undefined));
      await new Promise((next) => { const { port1, port2 } = new MessageChannel(); port1.onmessage = next; port2.postMessage(0); });
    }
    await Promise.all(sent);
    await api.storage.local.set({ effect: 'headlight' });
  })()`;
}

export const tabsMarkedOn = ({ tabs }) =>
  Object.entries(tabs).flatMap(([id, { state }]) => (state === 'on' ? [Number(id)] : []));
