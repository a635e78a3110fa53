/** Work that has held the thread for this long gives way. */
const SLICE_MS = 10;

let slicedAtMs = 0;

/** Not a timer, which a tab in the background gets only once a second. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** For between the steps of long work: lets the page run, unless it has only just done so. */
export async function giveWay(): Promise<void> {
  if (performance.now() - slicedAtMs < SLICE_MS) return;
  await nextTask();
  slicedAtMs = performance.now();
}
