import { type CompiledModel, getGlobalLiteRtPromise, loadAndCompile, loadLiteRt } from '@litertjs/core';
import { HEAD_ASSETS } from './assets.ts';

const NO_GPU = {
  requestAdapter: (): object => ({ limits: {}, features: new Set(), requestDevice: (): null => null }),
};

/**
 * LiteRT opens the high-performance GPU as it loads, with no option against it. That would wake a
 * laptop's second GPU for a model that runs on the processor, so it is shown none.
 */
async function loadRuntime(url: string): Promise<void> {
  Object.defineProperty(navigator, 'gpu', { value: NO_GPU, configurable: true });
  // Emscripten takes its settings from this global. Its notices would be listed as extension errors.
  Object.assign(globalThis, { Module: { print: console.debug, printErr: console.debug } });
  try {
    await loadLiteRt(url);
  } finally {
    Reflect.deleteProperty(navigator, 'gpu');
  }
}

/** Compiles the bundled face model. The runtime is loaded once for the page. */
export async function loadFaceModel(assetsUrl: string): Promise<CompiledModel> {
  const folder = assetsUrl.replace(/\/?$/, '/');
  await (getGlobalLiteRtPromise() ?? loadRuntime(folder + HEAD_ASSETS.runtime));
  return loadAndCompile(folder + HEAD_ASSETS.model, { accelerator: 'wasm' });
}
