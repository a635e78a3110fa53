import { expect, test } from 'vitest';
import { pileUp } from './painters.ts';

test.each([
  ['a new thing goes on top', ['body'], ['bar'], ['body', 'bar']],
  ['one seen under another goes under it', ['body', 'menu'], ['menu', 'bar'], ['body', 'bar', 'menu']],
  ['a background moves under the content', ['body', 'sky', 'bar'], ['body', 'sky'], ['sky', 'body', 'bar']],
  ['what agrees changes nothing', ['body', 'bar', 'menu'], ['menu', 'body'], ['body', 'bar', 'menu']],
])('in the pile that the lens paints, %s', (_, pile, seen, expected) => {
  pileUp(pile, seen);
  expect(pile).toEqual(expected);
});
