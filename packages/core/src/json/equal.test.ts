import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { equal } from './equal.js';
import { findRepeat, ValueSet } from './value-set.js';

const meter = { spend() {} };
const bare = (members) => Object.assign(Object.create(null), members);
const long = 'x'.repeat(5_000);

it.each([
  ['members in another order', { a: 1, b: [2] }, { b: [2], a: 1 }, true],
  ['an own valueOf', { valueOf: 1 }, { valueOf: 1 }, true],
  ['an own toString', { toString: 1 }, { toString: 2 }, false],
  ['an own constructor', { constructor: {} }, { constructor: {} }, true],
  ['an own __proto__', JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":2}'), false],
  ['no prototype', bare({ a: 1 }), { a: 1 }, true],
  ['another realm', runInNewContext('({ a: [1] })'), { a: [1] }, true],
  ['an undefined member', { a: 1, b: undefined }, { a: 1 }, true],
  ['an inherited member', Object.create({ a: 1 }), {}, true],
  ['the two zeros', [0], [-0], true],
  ['an array and an object', [], {}, false],
  ['null and an object', null, {}, false],
  ['a number and its text', [1], ['1'], false],
  ['false and zero', { a: false }, { a: 0 }, false],
  ['dates with one time', { at: new Date(5) }, { at: runInNewContext('new Date(5)') }, true],
  ['dates with two times', new Date(5), runInNewContext('new Date(6)'), false],
  ['invalid dates', new Date(Number.NaN), new Date('never'), true],
  ['a date and an empty object', new Date(0), {}, false],
  ['a date and its time', [new Date(5)], [5], false],
  ['a date and an object with its time', new Date(5), { time: 5 }, false],
  ['what only claims to be a date', { [Symbol.toStringTag]: 'Date' }, Object.create(Date.prototype), true],
  ['long strings', `${long}a`, `${long}a`, true],
  ['long strings that differ at the end', `${long}a`, `${long}b`, false],
])('compares %s', (_, a, b, expected) => {
  expect([equal(a, b, meter), equal(b, a, meter)]).toEqual([expected, expected]);
  expect(new ValueSet([a], meter).has(b, meter)).toBe(expected);
  expect(findRepeat([a, 'other', b], meter)).toBe(expected ? 2 : -1);
  expect(findRepeat([a, ...Array.from({ length: 30 }, (_, index) => index + 10), b], meter)).toBe(
    expected ? 31 : -1,
  );
});
