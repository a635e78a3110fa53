export interface ImageSize {
  width: number;
  height: number;
}

function jpegSize(view: DataView): ImageSize {
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    // C0 to CF start a frame, except for the three that hold tables or are reserved.
    if (marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc) {
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView, kind: string): ImageSize {
  const bits = (at: number, shift: number, count: number): number =>
    (view.getUint32(at, true) >>> shift) & ((1 << count) - 1);
  if (kind === 'VP8X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  if (kind === 'VP8L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
}

/** The size that a PNG, JPEG, WebP or GIF declares, without decoding it. Undefined for anything else. */
export function declaredImageSize(bytes: Uint8Array): ImageSize | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (start.startsWith('\x89PNG')) return { width: view.getUint32(16), height: view.getUint32(20) };
    if (start.startsWith('GIF8')) return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
    if (start.startsWith('\xff\xd8')) return jpegSize(view);
    if (start.startsWith('WEBP', 8)) return webpSize(view, start.slice(12));
  } catch {
    // The header is cut short, which the decoder will report.
  }
  return undefined;
}
