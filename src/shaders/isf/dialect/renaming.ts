import { liveTokens } from '../../glsl/branches.ts';
import { withoutComments } from '../../glsl/scan.ts';
import { BUILT_IN_TYPE } from './typing.ts';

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

const LONGEST_CALL_CHARACTERS = 2000;

/** How many arguments follow an offset; none at all if it is not a call. */
function arityAt(code: string, offset: number): number | undefined {
  const rest = code.slice(offset, offset + LONGEST_CALL_CHARACTERS).trimStart();
  if (!rest.startsWith('(')) return undefined;
  let depth = 0;
  let commas = 0;
  for (const character of rest) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth === 0) break;
    if (depth === 1 && character === ',') commas++;
  }
  return commas + 1;
}

/** New names for the user's variables and functions that GLSL ES would refuse. */
export class Renaming {
  /** The user's spelling, by the new name. */
  readonly spellings = new Map<string, string>();
  readonly #names = new Map<string, { name: string; arities: Set<number | undefined> }>();

  constructor(code: string, uniforms: readonly string[], own: string) {
    const isReserved = (name: string): boolean => NEWLY_TAKEN.has(name) || /__|^_?webgl_/.test(name);
    const add = (theirs: string, arity?: number): void => {
      const entry = this.#names.get(theirs) ?? { name: `${own}${this.#names.size}`, arities: new Set() };
      entry.arities.add(arity);
      this.#names.set(theirs, entry);
      this.spellings.set(entry.name, theirs);
    };
    for (const name of uniforms) if (isReserved(name) || BUILT_IN.has(name)) add(name);
    const bare = withoutComments(code);
    liveTokens(code).forEach(({ text, at }, index, tokens) => {
      if (!(isReserved(text) || BUILT_IN.has(text)) || !BUILT_IN_TYPE.test(tokens[index - 1]?.text ?? ''))
        return;
      add(text, arityAt(bare, at + text.length));
    });
  }

  ofVariable(name: string): string {
    return this.#names.get(name)?.name ?? name;
  }

  /** A call keeps the built-in's name unless the user has a function with that many parameters. */
  apply(code: string, isVertex: boolean): string {
    const bare = withoutComments(code);
    return code.replace(/\b[A-Za-z_]\w*/g, (name, at: number) => {
      if (name === 'varying') return isVertex ? 'out' : 'in';
      const entry = this.#names.get(name);
      if (!entry) return name;
      const arity = arityAt(bare, at + name.length);
      return arity === undefined || entry.arities.has(arity) ? entry.name : name;
    });
  }
}
