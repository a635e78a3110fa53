/** A GLSL type's name, or undefined where it cannot be told. Arrays end in `[]`. */
export type Type = string | undefined;

export const BUILT_IN_TYPE = /^(?:void|bool|u?int|float|[biu]?vec[234]|mat[234](?:x[234])?|sampler\w+)$/;

export function isFloating(type: Type): boolean {
  return /^(?:float|vec\d|mat\d(?:x\d)?)$/.test(type ?? '');
}

/** The float type that an integer type converts to. */
export function floatingOf(type: Type): Type {
  return type === 'int' ? 'float' : /^i(vec\d)$/.exec(type ?? '')?.[1];
}

export function literalType(text: string): Type {
  if (/^(?:\d+|0x[\da-f]+)$/i.test(text)) return 'int';
  return /^[\d.]/.test(text) && !/u$/i.test(text) ? 'float' : undefined;
}

/** `components` of a vector. */
export function swizzleType(type: Type, components: number): Type {
  const prefix = /^([biu]?)vec\d$/.exec(type ?? '')?.[1];
  if (prefix === undefined) return undefined;
  return components > 1 ? `${prefix}vec${components}` : { '': 'float', i: 'int', b: 'bool' }[prefix];
}

export function elementType(type: Type): Type {
  if (type?.endsWith('[]')) return type.slice(0, -2);
  return type?.startsWith('mat') ? `vec${type.at(-1)}` : swizzleType(type, 1);
}

/** The result of arithmetic, or of a function that works on each component: a vector wins over the rest. */
export function widestType(types: Type[]): Type {
  if (types.includes(undefined)) return types.find((type) => type?.startsWith('vec'));
  return (
    types.find((type) => type?.includes('vec')) ?? types.find((type) => type?.startsWith('mat')) ?? types[0]
  );
}

/** Built-in functions that have integer forms as well. */
export const EITHER_FUNCTIONS = new Set(['abs', 'sign', 'min', 'max', 'clamp']);

/** Functions that take floats only, by their result: that of their widest argument, or a fixed one. */
export const FLOAT_FUNCTIONS = new Map(
  Object.entries({
    widest: `radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt inversesqrt floor ceil fract
      round trunc mod mix step smoothstep normalize reflect refract cross dFdx dFdy fwidth`,
    float: 'length distance dot',
    vec2: 'IMG_SIZE',
    vec4: 'IMG_PIXEL IMG_NORM_PIXEL IMG_THIS_PIXEL IMG_THIS_NORM_PIXEL texture2D texture2DRect texture',
  }).flatMap(([result, names]) => names.split(/\s+/).map((name) => [name, result] as const)),
);
