import { expect, it } from 'vitest';
import { list, printable, show } from './show.js';
import { nearest } from './suggest.js';

it('shortens long, deep and circular values', () => {
  const circular = { a: [] };
  circular.a.push(circular);
  const wide = Object.fromEntries(Array.from({ length: 1_000 }, (_, index) => [`key${index}`, index]));
  for (const value of ['x'.repeat(1e6), new Array(1e6).fill(1), circular, wide]) {
    expect(show(value).length).toBeLessThan(130);
    expect(show(value)).toContain('…');
  }
});

it('keeps control characters and reordering marks out of messages', () => {
  expect(show('\u001b[31m\u009b\u202e')).toBe('"\\u001b[31m\\u009b\\u202e"');
  expect(printable('a\nb')).toBe('a\\u000ab');
});

it('lists a few items in full, and counts the rest', () => {
  expect(list(['a', 'b', 'c'], 'or')).toBe('"a", "b" or "c"');
  expect(list([...Array(100).keys()], 'and')).toMatch(/^0, 1, .* 11 and 88 others$/);
});

it.each([
  ['nmae', 'name'],
  ['Name', 'name'],
  ['first_name', 'firstName'],
  ['colour', 'color'],
  ['age', undefined],
  ['id', undefined],
  ['1.1', undefined],
])('for %s suggests %s', (word, expected) => {
  expect(nearest(word, ['name', 'firstName', 'color', 'ip', '1.0', 7])).toBe(expected);
});
