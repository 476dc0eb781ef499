import { expect, it } from 'vitest';
import { toAsciiLabel, toUnicodeLabel } from './punycode.js';

const meter = { spend() {} };

it('converts a label in both directions', () => {
  expect(toAsciiLabel('b\u00fccher')).toBe('xn--bcher-kva');
  expect(toUnicodeLabel('xn--bcher-kva', meter)).toBe('b\u00fccher');
  expect(toUnicodeLabel('bcher-kva', meter)).toBe('bcher-kva');
});

it.each([
  ['a digit that does not exist', 'xn--a_'],
  ['an unfinished number', 'xn--bcher-kv'],
  ['an overflow', 'xn--99999999999a'],
  ['a code point beyond Unicode', 'xn--99999a'],
  ['a surrogate pair encoded by halves', 'xn--cd9bq2e'],
])('refuses %s', (_fault, label) => {
  expect(toUnicodeLabel(label, meter)).toBeUndefined();
});
