import { describe, expect, it } from 'vitest';
import { isAddrSpec, isMailbox } from './email.js';

describe('email from 2020-12', () => {
  it.each([
    'ann@host',
    'a.b+c@Mail-1.example',
    '{|}~@1.example',
    '""@h',
    '"a@b\\"\\\\"@h',
    'a@[203.0.113.7]',
    'a@[IPv6:2001:db8::1]',
    `${'a.'.repeat(12)}a@${'b.'.repeat(12)}b`,
  ])('accepts %j', (text) => {
    expect(isMailbox(text)).toBe(true);
  });

  it.each([
    '',
    'a b@h',
    'a@h\n',
    '@',
    'a',
    '@h',
    'a@',
    'a@b@c',
    '.a@h',
    'a.@h',
    'a..b@h',
    'a,b@h',
    'a@.h',
    'a@h.',
    'a@h..i',
    'a@-h',
    'a@h-.i',
    'a@h.-i',
    'a@h_i',
    '"@h',
    '"a"b"@h',
    '"a\\"@h',
    '"a".b@h',
    'a(b)@h',
    '\u00e9@h',
    'a@\u00e9',
    '"\t"@h',
    'a@[anything]',
    'a@[1.2.3.256]',
  ])('refuses %j', (text) => {
    expect(isMailbox(text)).toBe(false);
  });
});

describe('email up to 2019-09', () => {
  it.each(['ann@host', '"a@[b"@h', '"\t"@h', 'a@[any@thing]', '"@["@[1.2.3.4]'])('accepts %j', (text) => {
    expect(isAddrSpec(text)).toBe(true);
  });

  it.each(['a', '@h', 'a..b@h', 'a@h_i', 'a@h.', 'a@[a[b]', 'a@[a\\b]', 'a@h]', 'a(b)@h', '"\r\n a"@h'])(
    'refuses %j',
    (text) => {
      expect(isAddrSpec(text)).toBe(false);
    },
  );
});
