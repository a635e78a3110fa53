import { liveTokens } from '../../glsl/branches.ts';
import { applyEdits } from '../../glsl/edits.ts';
import { isName, tokensOf } from '../../glsl/scan.ts';
import { ExpressionReader } from './expressions.ts';
import { BUILT_IN_TYPE, type Type } from './typing.ts';

const QUALIFIER =
  /^(?:const|uniform|in|out|inout|lowp|mediump|highp|precision|else|do|flat|smooth|invariant)$/;

/** Far past real code. They keep the time linear in the code's length. */
const DEEPEST_BLOCK = 100;
const MOST_OVERLOADS = 32;

/** Reads declarations and statements just well enough to know each name's type. It refuses nothing. */
class ShaderReader extends ExpressionReader {
  #result: Type;
  /** The names for the next block: a function's parameters, or a struct's fields. */
  #opening: Map<string, Type> | undefined;

  statement(): void {
    const text = this.peek();
    const before = this.at;
    if (text.startsWith('#')) this.#directive(this.next());
    else if (this.take('{')) {
      if (this.scopes.length > DEEPEST_BLOCK) throw new RangeError('The blocks are nested too deeply.');
      this.scopes.push(this.#opening ?? new Map());
      this.#opening = undefined;
    } else if (this.take('}')) this.scopes.length = Math.max(1, this.scopes.length - 1);
    else if (this.take(';')) this.#opening = undefined;
    else if (this.take('struct')) {
      this.#opening = new Map();
      if (isName(this.peek())) this.structs.set(this.next(), this.#opening);
    } else if (this.take('return')) this.convert(this.expression(), this.#result);
    else if (this.take('for')) this.take('(');
    else if (this.take('if') || this.take('while')) void (this.take('(') && this.list(')'));
    else if (this.#isType(text) && isName(this.peek(1))) this.#declaration(this.next());
    else if (!QUALIFIER.test(text)) this.expression();
    if (this.at === before) this.at++;
  }

  #isType(text: string): boolean {
    return BUILT_IN_TYPE.test(text) || this.structs.has(text);
  }

  /** A macro without parameters has the type of its body. */
  #directive(line: string): void {
    const [, name, body = ''] = /^#\s*define\s+(\w+)\s(.*)/s.exec(line) ?? [];
    const globals = this.scopes[0];
    if (!name || !globals) return;
    const reader = new ExpressionReader(tokensOf(body), globals);
    const { type } = reader.expression();
    globals.set(name, reader.peek() === '' ? type : undefined);
  }

  #declarator(base: string, scope: Map<string, Type> | undefined): Type {
    const name = isName(this.peek()) ? this.next() : '';
    const type = this.take('[') && this.list(']') ? `${base}[]` : base;
    scope?.set(name, type);
    return type;
  }

  #declaration(base: string): void {
    if (this.peek(1) === '(') {
      this.#function(base, this.next());
      return;
    }
    do {
      const type = this.#declarator(base, this.scopes.at(-1));
      if (this.take('=')) this.convert(this.expression(), type);
    } while (this.take(','));
  }

  #function(result: string, name: string): void {
    const parameters: Type[] = [];
    this.#result = result;
    this.#opening = new Map();
    while (!['', ')', '{', ';'].includes(this.peek())) {
      const text = this.next();
      if (this.#isType(text) && text !== 'void') parameters.push(this.#declarator(text, this.#opening));
    }
    this.functions.set(name, [
      ...(this.functions.get(name) ?? []).slice(-MOST_OVERLOADS),
      { result, parameters },
    ]);
  }
}

/** Writes out the conversions from integer to float that desktop GLSL makes by itself, and GLSL ES does not. */
export function convertIntegers(code: string, globals: Iterable<[string, Type]>): string {
  const reader = new ShaderReader(liveTokens(code), new Map(globals));
  try {
    while (reader.peek() !== '') reader.statement();
  } catch (error) {
    // The compiler gets code that is nested this deeply as it is.
    if (error instanceof Error && /^(?:Range|Internal)Error$/.test(error.name)) return code;
    throw error;
  }
  return applyEdits(code, reader.edits);
}
