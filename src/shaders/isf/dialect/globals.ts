import { applyEdits, type Edit } from '../../glsl/edits.ts';
import { isName, type Token, tokensOf } from '../../glsl/scan.ts';
import { BUILT_IN_TYPE } from './typing.ts';

const PRECISION = /^(?:lowp|mediump|highp)$/;
const CONDITIONAL = /^#\s*(?:if|el|endif)/;

/** Splits a declaration at its own commas. Each part ends with its comma or semicolon. */
function declarators(tokens: Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token.text === '(') - Number(token.text === ')');
    parts.at(-1)?.push(token);
    if (depth === 0 && token.text === ',') parts.push([]);
  }
  return parts;
}

/**
 * GLSL ES 3.00 wants a global's first value to be constant. This turns `float t = TIME;` into a declaration
 * and a function, in place; the footer is a new `main` that calls those functions and then the user's.
 */
export function deferGlobals(code: string, own: string): { code: string; footer: string } {
  const edits: Edit[] = [];
  const footer: string[] = [];
  let deferred = 0;

  const defer = (statement: Token[]): void => {
    const [type, ...rest] = statement.filter(({ text }) => !PRECISION.test(text));
    if (!type || !BUILT_IN_TYPE.test(type.text) || rest[1]?.text === '(') return;
    for (const [name, equals, ...value] of declarators(rest)) {
      const end = value.at(-1);
      if (!name || !end || equals?.text !== '=') continue;
      if (!value.some(({ text }) => isName(text) && !BUILT_IN_TYPE.test(text))) continue;
      const setter = `${own}set${deferred++}`;
      edits.push(
        { at: equals.at, insert: `; void ${setter}() { ${name.text} ` },
        { at: end.at, remove: 1, insert: end.text === ',' ? `; } ${type.text} ` : '; }' },
      );
      footer.push(`${setter}();`);
    }
  };

  const tokens = tokensOf(code);
  let statement: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    const { text } = token;
    // The footer repeats the conditions, so that it calls only the functions that exist.
    if (CONDITIONAL.test(text)) footer.push(text);
    if (text.startsWith('#')) continue;
    depth += Number(text === '{') - Number(text === '}');
    statement.push(token);
    if (text === ';' && depth === 0) defer(statement);
    if (text === ';' || text === '{' || text === '}') statement = [];
  }
  if (deferred === 0) return { code, footer: '' };
  for (const { text, at } of tokens) if (text === 'main') edits.push({ at, insert: own });
  return {
    code: applyEdits(code, edits),
    footer: ['void main() {', ...footer, `${own}main(); }`].join('\n'),
  };
}
