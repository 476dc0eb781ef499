import { describe, expect, it } from 'vitest';
import { isHostname } from './hostname.js';

describe('hostname up to draft 6', () => {
  it.each(['a', '3com.Example', 'a--b.c', 'xn--a', 'a'.repeat(63), `${'a.'.repeat(126)}a`])(
    'accepts %j',
    (text) => {
      expect(isHostname(text)).toBe(true);
    },
  );

  it.each([
    '',
    '.',
    'a.',
    '.a',
    'a..b',
    '-a',
    'a-',
    'a-.b',
    'a.-b',
    'a_b',
    '\u00e9',
    '\u017f',
    'a'.repeat(64),
    `${'a.'.repeat(126)}aa`,
  ])('refuses %j', (text) => {
    expect(isHostname(text)).toBe(false);
  });
});
