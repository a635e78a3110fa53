type Method = (...args: unknown[]) => unknown;

/** Our failure must not become the page's, which may have replaced anything that we call. */
export function quietly(act: () => void): void {
  try {
    act();
  } catch {
    // There is nobody here to tell. The overlay notices sound that it does not hear.
  }
}

/**
 * Tells `notice` of each use of a method or property that has succeeded, until `signal` aborts. The caller gets the
 * browser's own result or error, and the function keeps its name and length. A call takes about 0.2 µs longer, and an
 * error's stack has one more line, which an uncaught error names as its place.
 */
export function spy<Self extends object>(
  prototype: Self,
  name: string,
  notice: (self: Self, args: unknown[], result: unknown) => void,
  signal: AbortSignal,
): void {
  for (const part of ['value', 'get', 'set'] as const) {
    const current = (): unknown => Object.getOwnPropertyDescriptor(prototype, name)?.[part];
    const original = current();
    if (typeof original !== 'function') continue;
    const watched = new Proxy(original as Method, {
      apply(target, self: Self, args: unknown[]): unknown {
        const result = Reflect.apply(target, self, args);
        if (!signal.aborted) quietly(() => notice(self, args, result));
        return result;
      },
    });
    Reflect.defineProperty(prototype, name, { [part]: watched });
    signal.addEventListener('abort', () => {
      // If the page has since wrapped ours, its wrapper must stay, and ours then only passes calls on.
      if (current() === watched) Reflect.defineProperty(prototype, name, { [part]: original });
    });
  }
}
