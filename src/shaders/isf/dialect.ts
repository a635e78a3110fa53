// ISF shaders are written for desktop GLSL 1.20 or for WebGL 1. These rewrites make them GLSL ES 3.00,
// and never move a line.
import { isName, tokensOf } from '../glsl/scan.ts';

/** Free in the older dialects; keywords or built-in functions in GLSL ES 3.00. */
const NEWLY_TAKEN = new Set(
  `active atomic_uint case centroid coherent common default filter flat layout noperspective partition patch
  readonly resource restrict sample smooth subroutine superp uint writeonly input output half fixed
  acosh asinh atanh cosh determinant inverse isinf isnan modf outerProduct round roundEven sinh tanh
  texture textureSize transpose trunc`.split(/\s+/),
);

/** Desktop GLSL lets a shader declare its own version of any of these. */
const BUILT_IN = new Set(
  `abs acos all any asin atan ceil clamp cos cross degrees distance dot equal exp exp2 faceforward floor fract
  fwidth inversesqrt length log log2 max min mix mod normalize not pow radians reflect refract sign sin
  smoothstep sqrt step tan`.split(/\s+/),
);

const TYPE = /^(?:void|bool|int|float|[bi]?vec[234]|mat[234]|sampler2D)$/;

/** New names for the user's variables and functions that GLSL ES would refuse. */
export function renamings(code: string, uniforms: string[], own: string): Map<string, string> {
  const tokens = tokensOf(code);
  const declared = tokens
    .filter((_, index) => TYPE.test(tokens[index - 1]?.text ?? ''))
    .map(({ text }) => text);
  const refused = [...uniforms, ...declared].filter(
    (name) => NEWLY_TAKEN.has(name) || (isName(name) && /__|^_?webgl_/.test(name)),
  );
  const names = new Set([...refused, ...uniforms.filter((name) => BUILT_IN.has(name))]);
  return new Map([...names].map((name, index) => [name, `${own}${index}`]));
}

export interface Dialect {
  isVertex: boolean;
  renamed: Map<string, string>;
  own: string;
}

export function modernise(code: string, { isVertex, renamed }: Dialect): string {
  return code.replace(/\b[A-Za-z_]\w*/g, (name) => {
    if (name === 'varying') return isVertex ? 'out' : 'in';
    return renamed.get(name) ?? name;
  });
}
