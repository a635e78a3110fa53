import { type Token, tokensOf } from './scan.ts';

const VERSION = 300;

/** Whether a condition holds in GLSL ES 3.00; undefined if that depends on the user's macros. */
function holds(directive: string): boolean | undefined {
  const condition = directive.replace(/[#\s()]/g, '');
  if (/^if(?:1|defGL_ES|definedGL_ES)$/.test(condition)) return true;
  if (/^if(?:0|ndefGL_ES|!definedGL_ES)$/.test(condition)) return false;
  const [, comparison, number] = /^if__VERSION__([<>]=?|==)(\d+)$/.exec(condition) ?? [];
  if (!comparison) return undefined;
  return comparison.includes(['<', '=', '>'][Math.sign(VERSION - Number(number)) + 1] ?? '');
}

/** The tokens, less those in `#if` branches that are sure to be left out. */
export function liveTokens(code: string): Token[] {
  const open: Array<{ isTaken: boolean; isDead: boolean; isInDead: boolean }> = [];
  return tokensOf(code).filter(({ text }) => {
    const branch = open.at(-1);
    const isDead = branch !== undefined && (branch.isDead || branch.isInDead);
    const keyword = /^#\s*(if|el|endif)/.exec(text)?.[1];
    if (keyword === 'if') {
      const truth = holds(text);
      open.push({ isTaken: truth === true, isDead: truth === false, isInDead: isDead });
    } else if (keyword === 'el' && branch) branch.isDead = branch.isTaken;
    else if (keyword === 'endif') open.pop();
    return !keyword && !isDead;
  });
}
