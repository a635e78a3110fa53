// Runs before a build's own script, in the page, the capture page or the background, and counts what wakes that script.

export type WakeUps = Record<'timers' | 'messages' | 'frames' | 'camera' | 'sound', number>;

type Callback = (...args: never[]) => unknown;

const wakeUps: WakeUps = { timers: 0, messages: 0, frames: 0, camera: 0, sound: 0 };

function counted(kind: keyof WakeUps, callback: Callback): Callback {
  return (...args): unknown => {
    wakeUps[kind]++;
    return callback(...args);
  };
}

/** Replaces a method, where there is one, with what `change` makes of it. */
function wrap(owner: object | undefined, name: string, change: (original: Callback) => Callback): void {
  const original: Callback | undefined = owner && Reflect.get(owner, name);
  if (owner && original) Reflect.set(owner, name, change(original));
}

function countCallbacks(owner: object | undefined, name: string, kind: keyof WakeUps): void {
  wrap(
    owner,
    name,
    (original) =>
      function (this: unknown, callback: Callback, ...rest: never[]): unknown {
        return Reflect.apply(original, this, [counted(kind, callback), ...rest]);
      },
  );
}

function countAnswers(owner: object | undefined, name: string, kind: keyof WakeUps): void {
  wrap(
    owner,
    name,
    (original) =>
      function (this: unknown, ...args: never[]): unknown {
        const last: unknown = args.at(-1);
        if (typeof last === 'function')
          return Reflect.apply(original, this, [...args.slice(0, -1), counted(kind, last as Callback)]);
        return (Reflect.apply(original, this, args) as Promise<unknown>).finally(() => wakeUps[kind]++);
      },
  );
}

function countMessages(port: chrome.runtime.Port): chrome.runtime.Port {
  port.onMessage.addListener(() => wakeUps.messages++);
  return port;
}

function install(): void {
  const world = globalThis as Partial<typeof globalThis>;
  for (const name of ['setTimeout', 'setInterval']) countCallbacks(world, name, 'timers');
  countCallbacks(world, 'requestAnimationFrame', 'frames');
  countCallbacks(world.HTMLVideoElement?.prototype, 'requestVideoFrameCallback', 'frames');
  countAnswers(ReadableStreamDefaultReader.prototype, 'read', 'camera');
  countAnswers(chrome.runtime, 'sendMessage', 'messages');
  for (const name of ['sendMessage', 'get']) countAnswers(chrome.tabs, name, 'messages');
  chrome.runtime.onMessage.addListener(() => void wakeUps.messages++);
  wrap(
    chrome.runtime,
    'connect',
    (connect) =>
      (...args) =>
        countMessages(connect(...args) as chrome.runtime.Port),
  );
  const Worklet = world.AudioWorkletNode;
  if (!Worklet) return;
  world.AudioWorkletNode = class extends Worklet {
    constructor(...args: ConstructorParameters<typeof AudioWorkletNode>) {
      super(...args);
      this.port.addEventListener('message', () => wakeUps.sound++);
    }
  };
}

// The overlay's script runs again each time that it is turned on.
if (!('wakeUps' in globalThis)) {
  Object.assign(globalThis, { wakeUps });
  install();
}
