import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { decodePicture } from './picture.ts';

test('a picture past the limit is refused by name from its header, before it is decoded', async () => {
  const bytes = Uint8Array.from(PNG.sync.write(new PNG({ width: 9000, height: 1 })));
  await expect(decodePicture(bytes, 'iChannel1', 16_384)).rejects.toThrow(
    'The picture for iChannel1 is 9000×1 pixels; the limit is 8192',
  );
});
