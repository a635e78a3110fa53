import { commentsOf } from './glsl/scan.ts';

const LICENCE_PATTERNS = [
  /SPDX-License-Identifier:\s*(.+)/i,
  /^licen[cs]e\b[\s:=-]*(\w.{1,})/i,
  /\b(?:licen[cs]ed|released|distributed|available) under (?:the terms of )?(?:an? |the )?(\w.+)/i,
  /\b(Creative Commons .+|CC[ -]?(?:0|BY)\b[\w .-]*|(?:MIT|BSD|ISC|zlib|Apache|GNU)\b[\w .-]{0,30} Licen[cs]e)/i,
  /\b(public domain|all rights reserved)\b/i,
];
const AUTHOR_PATTERNS = [
  /^(?:@?author|(?:created|written|made) by|by(?! (?:default|the|using)\b))\b[\s:]*(\w.*)/i,
];
const LONGEST_LINE = 300;

function firstMatch(lines: string[], patterns: RegExp[]): string {
  for (const pattern of patterns) {
    for (const line of lines) {
      const found = pattern.exec(line)?.[1];
      if (found) return found.trim().replace(/\.$/, '');
    }
  }
  return '';
}

/** The author and licence that a shader's comments state; empty where they do not. */
export function creditsIn(code: string): { author: string; licence: string } {
  const lines = commentsOf(code)
    .flatMap((comment) => comment.replace(/\*\/$/, '').split('\n'))
    .map((line) => line.slice(0, LONGEST_LINE).replace(/^[\s/*]+/, ''));
  // Further down, "by" tends to credit a borrowed function.
  return {
    author: firstMatch(lines.slice(0, 8), AUTHOR_PATTERNS),
    licence: firstMatch(lines, LICENCE_PATTERNS),
  };
}
