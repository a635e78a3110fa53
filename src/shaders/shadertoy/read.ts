import { isObject, type JsonObject, stringOr } from '../json.ts';
import { MAX_LABEL_CHARACTERS, MAX_PASSES, MAX_SHADERS_IN_FILE, tooMany } from '../limits.ts';
import {
  BUFFER_NAMES,
  type Channel,
  PASS_NAMES,
  type PassName,
  type ShadertoyDocument,
  type ShadertoyPass,
  type StandIn,
  UNTITLED,
} from '../schema.ts';
import { plainText } from '../text.ts';

/** By Shadertoy's terms, for a shader that states no other. */
const DEFAULT_LICENCE = 'CC BY-NC-SA 3.0 (Shadertoy’s default)';

/** Buffers A to D, as the API and as the site number them. */
const BUFFER_IDS = [
  ['257', '4dXGR8'],
  ['258', 'XsXGR8'],
  ['259', '4sXGR8'],
  ['260', 'XdfGR8'],
];

/** The stock files that shaders use as data, by the start of their name, then by their older name. */
const STOCK: Array<[RegExp, StandIn]> = [
  [/\/(?:0a40562379|tex10\.)/, 'grey-noise-64'],
  [/\/(?:3083c722c0|tex11\.)/, 'noise-64'],
  [/\/(?:0c7bf5fe94|tex12\.)/, 'grey-noise-256'],
  [/\/(?:f735bee5b6|tex16\.)/, 'noise-256'],
  [/\/cb49c003b4/, 'noise-1024'],
  [/\/(?:85a6d68622|tex15\.)/, 'dither'],
  [/\/(?:08b42b43ae|tex21\.)/, 'font'],
  [/\/(?:8de3a3924c|tex04\.|cbcbb5a6cf|tex14\.)/, 'landscape'],
];
const GREY_VOLUME = '/27012b4ead';

const SOURCE_BY_TYPE = new Map<unknown, Channel['source']>([
  ['music', 'sound'],
  ['musicstream', 'sound'],
  ['mic', 'sound'],
  ['video', 'video'],
  ['webcam', 'webcam'],
  ['keyboard', 'keyboard'],
]);

function objectsIn(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

function idOf(value: JsonObject | undefined): string {
  return typeof value?.id === 'string' || typeof value?.id === 'number' ? String(value.id) : '';
}

function stockBuffer(id: string): (typeof BUFFER_NAMES)[number] | undefined {
  return BUFFER_NAMES[BUFFER_IDS.findIndex((ids) => ids.includes(id))];
}

/** The shaders in any of Shadertoy's JSON forms, still unread. */
export function shadertoyEntries(json: unknown): unknown[] {
  if (isObject(json) && typeof json.Error === 'string') {
    throw new Error(
      `This is an error from Shadertoy, not a shader: ${json.Error.slice(0, MAX_LABEL_CHARACTERS)}`,
    );
  }
  const list = isObject(json) && 'shaders' in json ? json.shaders : json;
  const entries = Array.isArray(list) ? list : [list];
  if (entries.length === 0) throw new Error('The file lists no shaders.');
  if (entries.length > MAX_SHADERS_IN_FILE) {
    throw new Error(tooMany('The file', entries.length, 'shaders', MAX_SHADERS_IN_FILE));
  }
  return entries.map((entry) => (isObject(entry) && 'Shader' in entry ? entry.Shader : entry));
}

function infoOf(entry: unknown): JsonObject {
  return isObject(entry) && isObject(entry.info) ? entry.info : {};
}

export function titleOf(entry: unknown): string {
  return stringOr(infoOf(entry).name).slice(0, MAX_LABEL_CHARACTERS);
}

function sourceOf(input: JsonObject, path: string, buffers: Map<string, PassName>): Channel['source'] {
  const type = input.ctype ?? input.type;
  if (type === 'buffer') {
    const written = BUFFER_NAMES.find((name) => name === buffers.get(idOf(input)));
    const pictured = BUFFER_NAMES[Number(/buffer0(\d)/.exec(path)?.[1])];
    return written ?? stockBuffer(idOf(input)) ?? pictured ?? 'Buffer A';
  }
  if (type === 'cubemap') {
    return ['41', '4dX3Rr'].includes(idOf(input)) || path.includes('cubemap00') ? 'Cube A' : 'sky';
  }
  if (type === 'volume') return path.includes(GREY_VOLUME) ? 'grey-volume' : 'volume';
  return SOURCE_BY_TYPE.get(type) ?? STOCK.find(([pattern]) => pattern.test(path))?.[1] ?? 'surface';
}

function readChannels(pass: JsonObject, buffers: Map<string, PassName>): Channel[] {
  const inputs = objectsIn(pass.inputs);
  return ([0, 1, 2, 3] as const).flatMap((index): Channel[] => {
    const input = inputs.find(({ channel }) => channel === index || channel === String(index));
    if (!input) return [];
    const path = stringOr(input.src ?? input.filepath);
    const source = sourceOf(input, path, buffers);
    const { filter, wrap, vflip, srgb } = isObject(input.sampler) ? input.sampler : ({} as JsonObject);
    const isTexture = (input.ctype ?? input.type) === 'texture';
    const usualFilter = isTexture ? 'mipmap' : 'linear';
    return [
      {
        index,
        source,
        asset: `${source} ${idOf(input) || path.slice(-80) || index}`.slice(0, MAX_LABEL_CHARACTERS),
        filter: filter === 'nearest' || filter === 'linear' || filter === 'mipmap' ? filter : usualFilter,
        wrap: wrap === 'repeat' || (wrap === undefined && isTexture) ? 'repeat' : 'clamp',
        flip: vflip !== 'false' && vflip !== false,
        srgb: srgb === 'true' || srgb === true,
      },
    ];
  });
}

function passName(pass: JsonObject, taken: Map<string, JsonObject>): string {
  const type = stringOr(pass.type, stringOr(pass.name, 'image')).toLowerCase();
  if (type.startsWith('buf')) {
    const letter = /^Buf(?:fer)? ([A-D])$/.exec(stringOr(pass.name))?.[1];
    const named = stockBuffer(idOf(objectsIn(pass.outputs)[0])) ?? (letter && `Buffer ${letter}`);
    const name = named ?? BUFFER_NAMES.find((free) => !taken.has(free));
    if (!name) throw new Error('The shader has more than four buffers; Shadertoy has Buffers A to D.');
    return name;
  }
  const name = ['Image', 'Common', 'Sound'].find((known) => known.toLowerCase() === type);
  if (name || type === 'cubemap') return name ?? 'Cube A';
  if (type === 'vr') return 'VR';
  throw new Error(`The shader has a pass of the unknown type "${type.slice(0, 40)}".`);
}

function codeOf(pass: JsonObject, name: string): string {
  if (typeof pass.code !== 'string') throw new Error(`The ${name} pass has no code.`);
  return plainText(pass.code);
}

export function readShadertoy(entry: unknown, fallbackName: string): ShadertoyDocument {
  if (!isObject(entry) || !Array.isArray(entry.renderpass)) {
    throw new Error('This JSON is not a Shadertoy shader: it has no "renderpass" list.');
  }
  if (entry.renderpass.length > MAX_PASSES) {
    throw new Error(tooMany('The shader', entry.renderpass.length, 'passes', MAX_PASSES));
  }
  const byName = new Map<string, JsonObject>();
  for (const pass of objectsIn(entry.renderpass)) {
    const name = passName(pass, byName);
    if (byName.has(name)) throw new Error(`The shader has two ${name} passes.`);
    byName.set(name, pass);
  }
  if (!byName.has('Image')) throw new Error('The shader has no Image pass, so it draws nothing.');

  const outputId = (name: PassName): string => idOf(objectsIn(byName.get(name)?.outputs)[0]);
  const buffers = new Map(BUFFER_NAMES.filter(outputId).map((name) => [outputId(name), name]));
  const common = byName.get('Common');
  const info = infoOf(entry);
  return {
    ...UNTITLED,
    format: 'shadertoy',
    bare: false,
    name: titleOf(entry) || fallbackName,
    description: stringOr(info.description),
    author: stringOr(info.username),
    licence: DEFAULT_LICENCE,
    ...(common && { common: codeOf(common, 'Common') }),
    passes: PASS_NAMES.flatMap((name): ShadertoyPass[] => {
      const pass = byName.get(name);
      return pass ? [{ name, code: codeOf(pass, name), channels: readChannels(pass, buffers) }] : [];
    }),
    ignored: (['Sound', 'VR'] as const).filter((name) => byName.has(name)),
  };
}

export function bareShadertoy(code: string, name: string): ShadertoyDocument {
  const passes: ShadertoyPass[] = [{ name: 'Image', code, channels: [] }];
  return { ...UNTITLED, format: 'shadertoy', bare: true, name, passes, ignored: [] };
}
