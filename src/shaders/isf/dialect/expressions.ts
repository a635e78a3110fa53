import type { Edit } from '../../glsl/edits.ts';
import { isName, type Token } from '../../glsl/scan.ts';
import {
  BUILT_IN_TYPE,
  EITHER_FUNCTIONS,
  elementType,
  FLOAT_FUNCTIONS,
  literalType,
  promotionOf,
  rankOf,
  swizzleType,
  type Type,
  widestType,
} from './typing.ts';

interface Operand {
  type: Type;
  start: number;
  end: number;
}

export interface Signature {
  result: Type;
  parameters: Type[];
}

/** Loosest first. */
const LEVELS = [
  '= += -= *= /= %= &= |= ^=',
  '?',
  '|| ^^ &&',
  '| ^ &',
  '== != < > <= >=',
  '<< >>',
  '+ -',
  '* / %',
];
const BINDING = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((text) => [text, index + 1] as const)),
);
const [ASSIGNS, CHOOSES, JOINS, COMPARES, SHIFTS] = [1, 2, 3, 5, 6];
const PREFIXES = new Set(['-', '+', '!', '~', '++', '--']);

/** Reads GLSL expressions for their types, and notes a conversion wherever an integer meets a float. */
export class ExpressionReader {
  readonly edits: Edit[] = [];
  readonly functions = new Map<string, Signature[]>();
  /** Each struct's fields. */
  readonly structs = new Map<string, Map<string, Type>>();
  /** Outermost first. */
  readonly scopes: Array<Map<string, Type>>;
  at = 0;
  readonly #tokens: Token[];

  constructor(tokens: Token[], globals: Map<string, Type>) {
    this.#tokens = tokens;
    this.scopes = [globals];
  }

  /** Empty past the end. */
  peek(ahead = 0): string {
    return this.#tokens[this.at + ahead]?.text ?? '';
  }

  next(): string {
    return this.#tokens[this.at++]?.text ?? '';
  }

  take(text: string): boolean {
    return this.peek() === text && ++this.at > 0;
  }

  /** Converts an operand that is narrower than the `wanted` type, and returns its type after that. */
  convert(operand: Operand, wanted: Type): Type {
    const promoted = promotionOf(operand.type, wanted);
    if (!promoted) return operand.type;
    this.edits.push({ at: operand.start, insert: ` ${promoted}(` }, { at: operand.end, insert: ')' });
    return promoted;
  }

  /** Stops before a comma, or anything else that it does not understand. */
  expression(loosest = ASSIGNS): Operand {
    let left = this.#operand();
    for (let binds = BINDING.get(this.peek()); binds && binds >= loosest; binds = BINDING.get(this.peek())) {
      this.at++;
      let first = left;
      if (binds === CHOOSES) {
        first = this.expression();
        this.take(':');
      }
      const second = this.expression(binds <= CHOOSES ? ASSIGNS : binds + 1);
      left = { type: this.#combine(binds, first, second), start: left.start, end: second.end };
    }
    return left;
  }

  /** The expressions up to a closing bracket. */
  list(closer: string): Operand[] {
    const operands: Operand[] = [];
    if (this.take(closer)) return operands;
    do operands.push(this.expression());
    while (this.take(','));
    this.take(closer);
    return operands;
  }

  #combine(binds: number, first: Operand, second: Operand): Type {
    if (binds === SHIFTS) return first.type;
    const secondType = this.convert(second, first.type);
    if (binds === ASSIGNS) return first.type;
    const firstType = this.convert(first, second.type);
    return binds === JOINS || binds === COMPARES ? 'bool' : widestType([firstType, secondType]);
  }

  #operand(): Operand {
    const start = this.#tokens[this.at]?.at ?? 0;
    while (PREFIXES.has(this.peek())) this.at++;
    let type = this.#primary();
    for (;;) {
      if (this.take('[')) {
        this.list(']');
        type = elementType(type);
      } else if (this.take('.')) {
        const field = this.next();
        type = this.structs.get(type ?? '')?.get(field) ?? swizzleType(type, field.length);
      } else if (this.take('(')) {
        this.list(')');
        type = undefined;
      } else if (!this.take('++') && !this.take('--')) break;
    }
    const last = this.#tokens[this.at - 1];
    return { type, start, end: last ? last.at + last.text.length : start };
  }

  #primary(): Type {
    if (this.take('(')) return this.list(')').at(-1)?.type;
    if (!/^(?:\w|\.\d)/.test(this.peek())) return undefined;
    const text = this.next();
    if (!isName(text)) return literalType(text);
    if (this.take('(')) return this.#call(text, this.list(')'));
    return this.scopes.findLast((scope) => scope.has(text))?.get(text);
  }

  #call(name: string, operands: Operand[]): Type {
    if (BUILT_IN_TYPE.test(name)) return name;
    const fields = this.structs.get(name);
    const known = fields ? [{ result: name, parameters: [...fields.values()] }] : this.functions.get(name);
    if (known) {
      const fitting = (converts: boolean): Signature[] =>
        known.filter(
          ({ parameters }) =>
            parameters.length === operands.length &&
            operands.every(
              ({ type }, index) =>
                !type || [type, converts && promotionOf(type, parameters[index])].includes(parameters[index]),
            ),
        );
      const exact = fitting(false);
      const [signature, ...others] = exact.length > 0 ? exact : fitting(true);
      operands.forEach((operand, index) => void this.convert(operand, signature?.parameters[index]));
      return others.every(({ result }) => result === signature?.result) ? signature?.result : undefined;
    }
    const result = FLOAT_FUNCTIONS.get(name) ?? (EITHER_FUNCTIONS.has(name) ? 'widest' : undefined);
    if (!result) return undefined;
    const widest = operands.map(({ type }) => type).toSorted((a, b) => rankOf(b) - rankOf(a))[0];
    const types = operands.map((operand) =>
      this.convert(operand, FLOAT_FUNCTIONS.has(name) ? 'float' : widest),
    );
    return result === 'widest' ? widestType(types) : result;
  }
}
