const EVENTS = ['keydown', 'pointerdown', 'focus', 'blur', 'scroll', 'resize', 'fullscreenchange', 'toggle'];
const EVERYTHING = { childList: true, subtree: true, attributes: true, characterData: true };

/** Tells of anything that the user or the page does. Hearing of it all would cost a busy page, so abort at the first. */
export function watchStirrings(onStir: () => void, signal: AbortSignal): void {
  const options = { capture: true, passive: true, signal };
  for (const type of EVENTS) window.addEventListener(type, onStir, options);
  // A picture's or a frame's load goes no further out than the document.
  document.addEventListener('load', onStir, options);
  const mutations = new MutationObserver(onStir);
  mutations.observe(document, EVERYTHING);
  // This tells of a late font, and of what moves inside a shadow root.
  const shifts = new PerformanceObserver(onStir);
  if (PerformanceObserver.supportedEntryTypes.includes('layout-shift'))
    shifts.observe({ type: 'layout-shift' });
  signal.addEventListener('abort', () => {
    mutations.disconnect();
    shifts.disconnect();
  });
}
