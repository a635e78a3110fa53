import { VRMLoaderPlugin, VRMMetaLoaderPlugin } from '@pixiv/three-vrm';
import { Texture } from 'three';
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { giveWay } from '../../../platform/next-task.ts';
import { t } from '../../../render/art-english.ts';
import type { Host } from '../../../render/box-pass.ts';
import { decodeImage } from '../../../render/decode-image.ts';
import { type GltfDocument, KNOWN_EXTENSIONS } from './document.ts';
import { type Glb, ModelError, viewBytes } from './glb.ts';
import { checkModel } from './limits.ts';
import { longestSides } from './texture-sizes.ts';

/** glTF wants its images as stored: straight alpha, and no colour profile applied. Finer scaling holds the page up. */
const AS_STORED: ImageBitmapOptions = {
  premultiplyAlpha: 'none',
  colorSpaceConversion: 'none',
  resizeQuality: 'medium',
};

/** How much of clear glass still shows, as a sheen. */
const GLASS_OPACITY = 0.15;

const isKnown = (name: string): boolean => KNOWN_EXTENSIONS.includes(name);

/** The only curve for a VRM 0.x's eyes that its loader takes. It warns in the page's console of any other. */
const STRAIGHT_CURVE = [0, 0, 0, 1, 1, 1, 1, 0];

function loadable(key: string, value: unknown): unknown {
  if (/^lookAt(Horizontal|Vertical)/.test(key) && typeof value === 'object')
    return { ...value, curve: STRAIGHT_CURVE };
  if (key !== 'extensions' || typeof value !== 'object' || !value) return value;
  return Object.fromEntries(Object.entries(value).filter(([name]) => isKnown(name)));
}

/** Imitates what three no longer reads, and glass, which it would draw over white for want of the page. */
function drawable(material: GltfDocument['materials'][number]): object {
  const { KHR_materials_pbrSpecularGlossiness: glossy, KHR_materials_transmission: glass } =
    material.extensions ?? {};
  if (glossy) {
    const pbrMetallicRoughness = {
      baseColorFactor: glossy.diffuseFactor,
      baseColorTexture: glossy.diffuseTexture,
      metallicFactor: 0,
      // A map holds the real gloss, and the factor beside it is then just 1.
      roughnessFactor: glossy.specularGlossinessTexture ? 0.7 : 1 - glossy.glossinessFactor,
    };
    return { ...material, pbrMetallicRoughness };
  }
  if (!glass?.transmissionFactor || glass.transmissionTexture) return material;
  const [red = 1, green = 1, blue = 1, alpha = 1] = material.pbrMetallicRoughness?.baseColorFactor ?? [];
  const baseColorFactor = [red, green, blue, alpha * (1 - (1 - GLASS_OPACITY) * glass.transmissionFactor)];
  return {
    ...material,
    alphaMode: 'BLEND',
    pbrMetallicRoughness: { ...material.pbrMetallicRoughness, baseColorFactor },
  };
}

/** Runs three's loader on data that is all in memory: it is given no way to make a request or a URL. */
export async function loadGltf(host: Pick<Host, 'keep'>, glb: Glb): Promise<GLTF> {
  checkModel(glb);
  const { document } = glb;
  // The loader asks for everything at once. Answering in turn lets the page run between its parts.
  let turn = Promise.resolve();
  const copyOf = async (view: number | undefined): Promise<Uint8Array<ArrayBuffer>> => {
    turn = turn.then(giveWay);
    await turn;
    return viewBytes(glb, view).slice();
  };
  const sides = longestSides(glb);
  const images = new Map<number, Promise<ImageBitmap>>();
  const decode = async (index: number): Promise<ImageBitmap> => {
    const bytes = await copyOf(document.images[index]?.bufferView);
    const image = await decodeImage(bytes, t('modelTexture', index + 1), AS_STORED, sides[index]).catch(
      (cause: Error) => {
        throw new ModelError(cause.message, { cause });
      },
    );
    host.keep({ dispose: () => image.close() });
    return image;
  };
  const loader = new GLTFLoader().register((parser) => {
    parser.loadImageSource = async (index: number): Promise<Texture> => {
      if (!images.has(index)) images.set(index, decode(index));
      const texture = new Texture(await images.get(index));
      texture.needsUpdate = true;
      return texture;
    };
    return { name: 'in-memory', loadBufferView: async (index) => (await copyOf(index)).buffer };
  });
  if (document.extensions?.VRM || document.extensions?.VRMC_vrm) {
    loader.register((parser) => {
      // The studio shows the file's terms, whichever they are, so none is refused here.
      const acceptLicenseUrls = [parser.json.extensions.VRMC_vrm?.meta?.licenseUrl];
      const metaPlugin = new VRMMetaLoaderPlugin(parser, { acceptLicenseUrls });
      return new VRMLoaderPlugin(parser, { metaPlugin, autoUpdateHumanBones: false });
    });
  }
  const json = {
    ...document,
    extensionsUsed: document.extensionsUsed.filter(isKnown),
    materials: document.materials.map(drawable),
  };
  // If it fails, no image may still be decoding when the scene is freed.
  const gltf = await loader
    .parseAsync(JSON.stringify(json, loadable), '')
    .finally(() => Promise.allSettled(images.values()));
  // The loader drops a texture that fails without a word.
  await Promise.all(images.values());
  return gltf;
}
