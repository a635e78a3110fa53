// The parts of a glTF document that are checked or changed here. The rest passes through to three's loader.
import * as v from 'valibot';

const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const maybeWhole = v.optional(whole);
const maybeText = v.optional(v.string());
/** JSON writes a weight that is not a number as null. */
const maybeWeights = v.optional(v.array(v.fallback(v.number(), 0)));
const accessorsByName = v.record(v.string(), whole);
const list = <Entries extends v.ObjectEntries>(
  entries: Entries,
): v.OptionalSchema<v.ArraySchema<v.LooseObjectSchema<Entries, undefined>, undefined>, () => []> =>
  v.optional(v.array(v.looseObject(entries)), () => []);
const maybe = <Entries extends v.ObjectEntries>(
  entries: Entries,
): v.OptionalSchema<v.LooseObjectSchema<Entries, undefined>, undefined> => v.optional(v.looseObject(entries));

/** Extras may hold anything, and are no reason to refuse a file. */
const morphNames = v.fallback(maybe({ targetNames: v.optional(v.array(v.string())) }), undefined);

const meshopt = maybe({
  buffer: whole,
  byteOffset: v.optional(whole, 0),
  byteLength: whole,
  byteStride: whole,
  count: whole,
  mode: v.picklist(['ATTRIBUTES', 'TRIANGLES', 'INDICES']),
  filter: maybeText,
});

const vrm1Expressions = v.optional(
  v.record(v.string(), v.looseObject({ morphTargetBinds: list({ node: v.number(), index: v.number() }) })),
  () => ({}),
);

export const DocumentSchema = v.looseObject({
  asset: maybe({}),
  extensionsRequired: v.optional(v.array(v.string()), () => []),
  extensionsUsed: v.optional(v.array(v.string()), () => []),
  extensions: maybe({
    VRM: maybe({
      blendShapeMaster: maybe({
        blendShapeGroups: list({
          name: v.nullish(v.string()),
          presetName: v.nullish(v.string()),
          binds: list({ mesh: v.optional(v.number(), -1), index: v.optional(v.number(), -1) }),
        }),
      }),
    }),
    VRMC_vrm: maybe({ expressions: maybe({ preset: vrm1Expressions, custom: vrm1Expressions }) }),
  }),
  accessors: list({ count: whole, bufferView: maybeWhole, componentType: maybeWhole, type: maybeText }),
  animations: list({
    name: maybeText,
    channels: list({ target: v.looseObject({ node: maybeWhole, path: maybeText }) }),
    samplers: list({ input: whole, output: whole }),
  }),
  buffers: list({ uri: maybeText }),
  bufferViews: list({
    buffer: v.optional(whole, 0),
    byteOffset: v.optional(whole, 0),
    byteLength: whole,
    extensions: maybe({ EXT_meshopt_compression: meshopt, KHR_meshopt_compression: meshopt }),
  }),
  images: list({ uri: maybeText, bufferView: maybeWhole }),
  materials: list({
    extensions: maybe({
      KHR_materials_transmission: maybe({ transmissionFactor: v.optional(v.number(), 0) }),
      KHR_materials_pbrSpecularGlossiness: maybe({ glossinessFactor: v.optional(v.number(), 1) }),
    }),
    pbrMetallicRoughness: maybe({
      baseColorFactor: maybeWeights,
      baseColorTexture: v.fallback(maybe({ index: v.number() }), undefined),
    }),
  }),
  meshes: list({
    weights: maybeWeights,
    extras: morphNames,
    primitives: list({
      indices: maybeWhole,
      mode: maybeWhole,
      attributes: accessorsByName,
      // Early VRM exporters write -1 for what a morph lacks.
      targets: v.optional(v.array(v.record(v.string(), v.unknown()))),
      extras: morphNames,
      extensions: maybe({
        KHR_draco_mesh_compression: maybe({ bufferView: whole, attributes: v.optional(accessorsByName, {}) }),
      }),
    }),
  }),
  nodes: list({ mesh: maybeWhole, weights: maybeWeights, children: v.optional(v.array(whole), () => []) }),
  skins: list({ inverseBindMatrices: maybeWhole }),
  textures: list({
    source: v.optional(v.number()),
    extensions: maybe({ KHR_texture_basisu: maybe({ source: whole }), EXT_texture_webp: maybe({}) }),
  }),
});

export type GltfDocument = v.InferOutput<typeof DocumentSchema>;
export type GltfPrimitive = GltfDocument['meshes'][number]['primitives'][number];

/** The extensions that are honoured. Any other is dropped, as glTF allows, unless the file requires it. */
export const KNOWN_EXTENSIONS = [
  'KHR_mesh_quantization',
  'KHR_texture_transform',
  'KHR_materials_anisotropy',
  'KHR_materials_clearcoat',
  'KHR_materials_emissive_strength',
  'KHR_materials_ior',
  'KHR_materials_iridescence',
  'KHR_materials_sheen',
  'KHR_materials_specular',
  'KHR_materials_unlit',
  'EXT_materials_bump',
  'EXT_texture_webp',
  'EXT_texture_avif',
  'VRM',
  'VRMC_vrm',
  'VRMC_materials_hdr_emissiveMultiplier',
  'VRMC_materials_mtoon',
  'VRMC_node_constraint',
  'VRMC_springBone',
  'VRMC_springBone_extended_collider',
];

/** These are imitated or left out, whatever the file says: the companion has its own lights, and no page to refract. */
export const IMITATED_EXTENSIONS = [
  'KHR_lights_punctual',
  'KHR_materials_dispersion',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_transmission',
  'KHR_materials_variants',
  'KHR_materials_volume',
];

/** These are decoded once, at import, so a stored model needs none of them. */
export const COMPRESSIONS = [
  'KHR_draco_mesh_compression',
  'EXT_meshopt_compression',
  'KHR_meshopt_compression',
  'KHR_texture_basisu',
];
