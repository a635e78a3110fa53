import { t } from './art-english.ts';
import { declaredImageSize, type ImageSize } from './image-size.ts';

export const MOST_IMAGE_MEGABYTES = 40;
export const MOST_IMAGE_MEGAPIXELS = 70;
/** Every WebGL 2 device can hold this. */
export const LONGEST_TEXTURE_SIDE_PX = 2048;

function checkSize({ width, height }: ImageSize, name: string): void {
  if (width * height <= MOST_IMAGE_MEGAPIXELS * 1e6) return;
  throw new Error(t('imageTooManyPixels', name, width, height, MOST_IMAGE_MEGAPIXELS));
}

/**
 * Decodes without a URL, which a page's content security policy could refuse. The top row comes first.
 * `name` begins each error message. An image with a side over `longestSidePx` is scaled down to it.
 */
export async function decodeImage(
  bytes: Uint8Array<ArrayBuffer>,
  name: string,
  options: ImageBitmapOptions,
  longestSidePx: number = LONGEST_TEXTURE_SIDE_PX,
): Promise<ImageBitmap> {
  if (bytes.length > MOST_IMAGE_MEGABYTES * 1e6) {
    throw new Error(t('imageTooLarge', name, MOST_IMAGE_MEGABYTES));
  }
  // The header tells of a huge picture at once; decoding it would take seconds and gigabytes.
  const declared = declaredImageSize(bytes);
  if (declared) checkSize(declared, name);
  let whole: ImageBitmap;
  // With `catch` on the promise, Firefox would report the error once more, as unhandled in the page's world.
  try {
    whole = await createImageBitmap(new Blob([bytes]), options);
  } catch (cause) {
    throw new Error(t('imageDamaged', name), { cause });
  }
  const scale = longestSidePx / Math.max(whole.width, whole.height);
  if (scale >= 1) return whole;
  try {
    checkSize(whole, name);
    return await createImageBitmap(whole, {
      resizeQuality: 'high',
      ...options,
      resizeWidth: Math.max(1, Math.round(whole.width * scale)),
      resizeHeight: Math.max(1, Math.round(whole.height * scale)),
    });
  } finally {
    whole.close();
  }
}
