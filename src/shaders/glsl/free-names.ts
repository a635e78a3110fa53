import { liveTokens } from './branches.ts';
import { isName } from './scan.ts';

const BEFORE_AN_EXPRESSION = new Set(['return', 'else', 'case', 'do']);

/** The names that the code reads where none of its own variables, functions or macros has that name. */
export function freeNames(code: string): Set<string> {
  const free = new Set<string>();
  const own = new Set<string>();
  const scopes: string[][] = [[]];
  const declare = (name: string, scope: string[] | undefined): void => {
    if (!own.has(name)) scope?.push(name);
    own.add(name);
  };
  const leave = (names: string[] = []): void => names.forEach((name) => void own.delete(name));
  const read = (name: string): void => void (own.has(name) || free.add(name));
  let parameters: string[] = [];
  let previous = '';
  let brackets = 0;
  let declaringAt = -1;
  let isUniform = false;

  for (const { text } of liveTokens(code)) {
    if (text.startsWith('#')) {
      const [directive, macro, ...body] = text.match(/\b[A-Za-z_]\w*/g) ?? [];
      if (directive !== 'define' || !macro) continue;
      body.forEach(read);
      declare(macro, scopes[0]);
      continue;
    }
    if (text === '(' || text === '[') brackets++;
    else if (text === ')' || text === ']') brackets--;
    else if (text === ';' || text === '{' || text === '}') {
      if (text === '{') scopes.push(parameters);
      else leave(text === '}' && scopes.length > 1 ? scopes.pop() : parameters);
      [parameters, declaringAt, isUniform] = [[], -1, false];
    } else if (text === 'uniform') isUniform = true;
    else if (isName(text) && previous !== '.' && !isUniform) {
      const followsType = isName(previous) && !BEFORE_AN_EXPRESSION.has(previous);
      if (followsType || (previous === ',' && brackets === declaringAt)) {
        declare(text, scopes.length === 1 && brackets > 0 ? parameters : scopes.at(-1));
        declaringAt = brackets;
      } else read(text);
    }
    previous = text;
  }
  return free;
}
