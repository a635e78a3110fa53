import { expect, test } from 'vitest';
import { englishTexts } from './locale.ts';

test('no two messages share a name, which browsers compare without case', () => {
  const names = englishTexts().map(([key]) => key.toLowerCase());
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

test('no message holds what a browser would take for a named placeholder, and refuse to load', () => {
  expect(englishTexts().filter(([key, text]) => /\W/.test(key) || /\$(?![1-9])|\$\w+\$/.test(text))).toEqual(
    [],
  );
});
