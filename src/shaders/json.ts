import { lineAt } from './text.ts';

export class JsonError extends Error {
  readonly line: number;

  constructor(text: string, offset: number, message: string) {
    super(message);
    this.line = lineAt(text, offset);
  }
}

type Expected = 'a value' | 'a name in quotes' | 'a colon' | 'a comma' | 'nothing more';

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\') at++;
  }
  throw new JsonError(text, start, 'a string has no closing quote');
}

function strictToken(text: string, offset: number, token: string): string {
  try {
    if (token.startsWith('"')) {
      return JSON.stringify(
        JSON.parse(token.replace(/[\n\t]/g, (space) => (space === '\n' ? '\\n' : '\\t'))),
      );
    }
    return JSON.stringify(/^[-+.\d]/.test(token) && Number.isFinite(+token) ? +token : JSON.parse(token));
  } catch {
    throw new JsonError(text, offset, `${token.slice(0, 30)} is not a valid value`);
  }
}

/** Rewrites lenient JSON as strict. Browsers' own errors do not always say where the fault is; this does. */
function repair(text: string): string {
  const tokens = /\/\/.*|[^\s{}[\]:,"/]+|\S/g;
  const parts: string[] = [];
  const closers: string[] = [];
  let expected = 'a value' as Expected;
  const afterValue = (): Expected => (closers.length > 0 ? 'a comma' : 'nothing more');
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match[0] === '"') tokens.lastIndex = endOfString(text, match.index);
    let token = text.slice(match.index, tokens.lastIndex);
    if (token.startsWith('//')) continue;
    if (token === closers.at(-1) && expected !== 'a colon' && parts.at(-1) !== ':') {
      if (parts.at(-1) === ',') parts.pop();
      closers.pop();
      expected = afterValue();
    } else if (expected === 'a comma' && token === ',') {
      expected = closers.at(-1) === '}' ? 'a name in quotes' : 'a value';
    } else if (expected === 'a colon' && token === ':') {
      expected = 'a value';
    } else if (expected === 'a value' && (token === '{' || token === '[')) {
      closers.push(token === '{' ? '}' : ']');
      expected = token === '{' ? 'a name in quotes' : 'a value';
    } else if (expected === 'a value' || (expected === 'a name in quotes' && match[0] === '"')) {
      token = strictToken(text, match.index, token);
      expected = expected === 'a value' ? afterValue() : 'a colon';
    } else {
      throw new JsonError(text, match.index, `expected ${expected}, but found ${token.slice(0, 30)}`);
    }
    parts.push(token);
  }
  if (expected !== 'nothing more') throw new JsonError(text, text.trimEnd().length, 'it ends too soon');
  return parts.join('');
}

/** JSON as people write it: trailing commas, `//` comments, `.5`, and line breaks in strings. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(repair(text));
  }
}

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function stringOr(value: unknown, fallback = ''): string {
  return (typeof value === 'string' && value.trim()) || fallback;
}
