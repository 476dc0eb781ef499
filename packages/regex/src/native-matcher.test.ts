import type { Meter } from '@schemarena/meter';
import { expect, test, vi } from 'vitest';
import { tryNative } from './native-matcher.js';
import { parse } from './parser.js';
import { TieredPattern } from './pattern.js';
import { Mode } from './reader.js';
import { TRANSIENT } from './reserve.js';

const UNMETERED: Meter = { spend() {} };
const nativeFor = (source: string) =>
  tryNative(source, parse(source, Mode.Unicode, UNMETERED), UNMETERED, TRANSIENT);

function warmedUp(source: string, text: string): TieredPattern {
  const pattern = new TieredPattern(source, Mode.Unicode, { maxSize: 1000, account: { reserve: TRANSIENT } });
  for (let i = 0; i < 10_000; i++) pattern.test(text, UNMETERED);
  return pattern;
}

test.each([
  '^[a-z][a-z0-9_]+$',
  '^\\d{4}-\\d{2}-\\d{2}$',
  '^([a-z]{1,39}\\.)*[a-z]{1,39}$',
  '^.*\\.json$',
  '\\.ya?ml$',
  '^(?!.*\\bnative\\b)\\w+$',
])('%s is proved linear', (source) => {
  expect(nativeFor(source)).toBeDefined();
});

test.each([
  ['^(a+)+$', 'exponential'],
  ['^(a|ab|b)*$', 'exponential'],
  ['^(?:a?|b?)$', 'ambiguous without reading'],
  ['\\s+$', 'quadratic from searching'],
  ['^\\d*\\d*$', 'quadratic'],
  ['^(?:(?=.*b)a)*$', 'quadratic from a lookahead'],
  ['^(?:a(?<=^a*))*$', 'quadratic from a lookbehind'],
  ['^(a*)\\1$', 'quadratic from a backreference'],
  ['^\\p{L}$', 'slow to compile'],
  ['^[😀-🙏]$', 'slow to compile'],
  [`^${'(?:[aA]|[bB]|[cC]|[dD]|[eE]|[fF]|[gG]|[hH]|[iI]|[jJ]|[kK]|[lL]|[mM])'.repeat(6)}`, 'slow to compile'],
  ['\\B', 'wrong inside a surrogate pair'],
])('%s is refused as %s', (source) => {
  expect(nativeFor(source)).toBeUndefined();
});

test('a pattern goes native once it is used enough, unless it is settled sooner without', () => {
  expect(warmedUp('^[a-z-]+$', 'some-ordinary-name').native).toBeDefined();
  expect(warmedUp('^x-', 'some-ordinary-name').native).toBeUndefined();
});

test('a brief text stays with the cached automaton', () => {
  const pattern = warmedUp('^[a-z-]+$', 'some-ordinary-name');
  const run = vi.spyOn(pattern.native?.regExp as RegExp, 'test');
  expect(['abc', 'aB'].map((text) => pattern.test(text, UNMETERED))).toEqual([true, false]);
  expect(run).not.toHaveBeenCalled();
});

test('machine code is reserved first, and dropped with the rest', () => {
  const source = `^${'\\S\\s'.repeat(50)}$`;
  const reserve = vi.fn((_bytes: number) => false);
  expect(tryNative(source, parse(source, true, UNMETERED), UNMETERED, reserve)).toBeUndefined();
  expect(reserve.mock.calls[0][0]).toBeGreaterThan(400_000);

  const pattern = warmedUp('^[a-z-]+$', 'some-ordinary-name');
  pattern.drop();
  expect(pattern.native).toBeUndefined();
});

test('a native run is paid for before it starts', () => {
  const pattern = warmedUp('^[a-z-]+$', 'some-ordinary-name');
  const run = vi.spyOn(pattern.native?.regExp as RegExp, 'test');
  const spend = vi.fn(() => expect(run).not.toHaveBeenCalled());
  expect(pattern.test('a'.repeat(799), { spend })).toBe(true);
  expect(spend.mock.calls).toEqual([[403]]);
  expect(run).toHaveBeenCalledOnce();
});

test('the linear matcher takes over if the native engine throws', () => {
  const pattern = warmedUp('^[a-z-]+$', 'some-ordinary-name');
  vi.spyOn(pattern.native?.regExp as RegExp, 'test').mockImplementation(() => {
    throw new RangeError('Maximum call stack size exceeded');
  });
  expect(pattern.test('another-ordinary-name', UNMETERED)).toBe(true);
  expect(pattern.native).toBeUndefined();
});
