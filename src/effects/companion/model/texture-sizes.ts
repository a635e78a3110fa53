import { LONGEST_TEXTURE_SIDE_PX } from '../../../render/decode-image.ts';
import { declaredImageSize } from '../../../render/image-size.ts';
import { type Glb, viewBytes } from './glb.ts';
import { sum } from './limits.ts';

/** With their mipmaps these take 85 MB of the GPU's memory, in each tab, and most of the time that a model takes to start. */
const TEXTURE_BUDGET_MEGAPIXELS = 16;
const REDUCED_SIDE_PX = LONGEST_TEXTURE_SIDE_PX / 2;

/** How much an image's detail shows: most as the colour of a face, then as any other colour, and least as a bump or a gloss. */
function importanceOf({ document: { materials, textures } }: Glb, image: number): number {
  const coloured = materials.filter(({ pbrMetallicRoughness }) => {
    const { source, extensions } = textures[pbrMetallicRoughness?.baseColorTexture?.index ?? -1] ?? {};
    return (source ?? extensions?.EXT_texture_webp?.source) === image;
  });
  return Number(coloured.length > 0) + Number(coloured.some(({ name }) => /face|head/i.test(String(name))));
}

/** The longest side for each image. Those that matter least are halved, until all of them fit the budget. */
export function longestSides(glb: Glb): number[] {
  const images = glb.document.images.map(({ bufferView }, at) => {
    const { width = 0, height = 0 } = declaredImageSize(viewBytes(glb, bufferView)) ?? {};
    const pixelsAt = (side: number): number =>
      width * height * Math.min(1, side / Math.max(width, height)) ** 2;
    return { pixelsAt, importance: importanceOf(glb, at), side: LONGEST_TEXTURE_SIDE_PX };
  });
  for (const image of images.toSorted((a, b) => a.importance - b.importance)) {
    if (sum(images.map(({ pixelsAt, side }) => pixelsAt(side))) <= TEXTURE_BUDGET_MEGAPIXELS * 1e6) break;
    image.side = REDUCED_SIDE_PX;
  }
  return images.map(({ side }) => side);
}
