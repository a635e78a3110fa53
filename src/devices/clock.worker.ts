// Firefox slows a hidden tab's timers to one a second, but not a worker's.
let timer: ReturnType<typeof setInterval> | undefined;

self.addEventListener('message', ({ data: intervalMs }: MessageEvent<number>) => {
  clearInterval(timer);
  timer = setInterval(() => self.postMessage(null), intervalMs);
});

export {};
