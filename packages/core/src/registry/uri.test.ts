import { describe, expect, it } from 'vitest';
import { Budget } from '../limits/budget.js';
import { DEFAULT_LIMITS } from '../limits/limits.js';
import { encodeFragment, resolveUri, splitFragment } from './uri.js';

const budget = new Budget(DEFAULT_LIMITS);
const resolve = (base, reference) => resolveUri(base, reference, budget);

describe('resolveUri', () => {
  it.each([
    ['a URN with one part', 'urn:foo', 'urn:foo'],
    ['a URN whose name has capitals', 'URN:example:Foo', 'urn:example:Foo'],
    ['a malformed UUID', 'urn:uuid:1', 'urn:uuid:1'],
    ['the case of scheme and host', 'HTTP://Example.COM/A', 'http://example.com/A'],
    ['default ports', 'https://example.com:443/a', 'https://example.com/a'],
    ['other ports', 'https://example.com:80/a', 'https://example.com:80/a'],
    ['an empty path', 'https://example.com', 'https://example.com/'],
    ['needless escapes', 'https://example.com/%7e%c2%b1', 'https://example.com/~%C2%B1'],
    ['characters beyond the BMP', 'https://example.com/😀', 'https://example.com/%F0%9F%98%80'],
    ['a lone surrogate', 'https://example.com/\ud800', 'https://example.com/%EF%BF%BD'],
    ['a WebSocket URI', 'ws://example.com/a?b', 'ws://example.com/a?b'],
    ['a mail address', 'mailto:A@example.com', 'mailto:A@example.com'],
    ['dot segments', '../../x/./y', 'https://example.com/x/y'],
  ])('handles %s', (_, reference, expected) => {
    expect(resolve('https://example.com/a/b', reference)).toBe(expected);
  });

  it('gives a host one form, whether written in Unicode or in Punycode', () => {
    expect(resolve('schemarena:/', 'https://bücher.example/a')).toBe(
      resolve('schemarena:/', 'https://xn--bcher-kva.example/a'),
    );
  });

  it('refuses a URI that is too long, before uri-js can take quadratic time', () => {
    expect(() => resolve('https://example.com/', '../'.repeat(1_000_000))).toThrow(/limits\.uriLength/);
  });
});

it.each([
  ['a', ['a', '']],
  ['a#', ['a', '']],
  ['ws://h/a#/b%20c', ['ws://h/a', '/b c']],
  ['#/100%', ['', '/100%']],
])('splits %s at its fragment', (reference, parts) => {
  expect(splitFragment(reference)).toEqual(parts);
});

it('encodes what a fragment cannot hold', () => {
  expect(encodeFragment('/a b/#/%/$defs/😀', budget)).toBe('/a%20b/%23/%25/$defs/%F0%9F%98%80');
});
