import { expect, test } from 'vitest';
import { parseExpression } from './expression.ts';

const VALUES = { WIDTH: 640, HEIGHT: 360, blur: 0.25 };
const valueOfSize = (text) => parseExpression(text, new Set(Object.keys(VALUES)))((name) => VALUES[name]);

test.each([
  ['$WIDTH / 16.0', 40],
  ['max(floor($HEIGHT * $blur / 7), 1, 2)', 12],
  ['100 - 20 - 30 + 2 * 3', 56],
  ['64 / 4 / 2', 8],
  ['2 ** 3 ** 2', 512],
  ['-2 ** 2 + 1e1', 6],
  ['(-2) ^ 2 * 3', 12],
  ['floor (5. / (2))', 2],
  ['(1 + .5) * -(-4) % 4', 2],
])('the size %s is %d', (text, size) => {
  expect(valueOfSize(text)).toBe(size);
});

test.each([
  ['$WIDTH /', 'not a complete expression'],
  ['(1', 'not a complete expression'],
  ['1 2', 'not a complete expression'],
  ['$WIDTH.constructor', 'not a complete expression'],
  ['alert(1)', 'alert is not a known function'],
  ['floor(1, 2)', 'wrong number of arguments'],
  ['('.repeat(501), 'the limit is 500'],
])('the size %s is refused', (text, message) => {
  expect(() => valueOfSize(text)).toThrow(message);
});
