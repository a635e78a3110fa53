/** The files that the tracker loads. LiteRT's `compat` build needs no relaxed SIMD, so it runs everywhere. */
export const HEAD_ASSETS = {
  model: 'face_detection_short_range.tflite',
  runtime: 'litert_wasm_compat_internal.js',
  wasm: 'litert_wasm_compat_internal.wasm',
} as const;
