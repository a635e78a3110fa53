import { MAX_PICTURE_BYTES, MAX_SIDE_PX, tooLarge } from '../limits.ts';

/** Decodes the user's picture with its colours and alpha as they are in the file. */
export async function decodePicture(
  bytes: Uint8Array<ArrayBuffer>,
  label: string,
  largestSidePx: number,
): Promise<ImageBitmap> {
  const subject = `The picture for ${label}`;
  if (bytes.length > MAX_PICTURE_BYTES) {
    throw new Error(tooLarge(subject, bytes.length, MAX_PICTURE_BYTES));
  }
  const bitmap = await createImageBitmap(new Blob([bytes]), {
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
  }).catch(() => {
    throw new Error(`${subject} cannot be read. Use a PNG, JPEG or WebP file.`);
  });
  const { width, height } = bitmap;
  const limit = Math.min(MAX_SIDE_PX, largestSidePx);
  if (Math.max(width, height) <= limit) return bitmap;
  bitmap.close();
  throw new Error(`${subject} is ${width}×${height} pixels; the limit is ${limit} a side.`);
}
