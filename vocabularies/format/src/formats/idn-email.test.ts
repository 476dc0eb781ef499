import { describe, expect, it } from 'vitest';
import { isIdnMailbox } from './idn-email.js';

const meter = { spend() {} };

describe('idn-email', () => {
  it.each([
    'ann@host',
    'a@[IPv6:::1]',
    'zo\u00eb@b\u00fccher.example',
    '"\u00e9\\"@"@h',
    '\ud83d\ude00@h',
    'a@bu\u0308cher.example',
  ])('accepts %j', (text) => {
    expect(isIdnMailbox(text, meter)).toBe(true);
  });

  it.each([
    '\u00e9',
    '\u00e9@',
    '@\u00e9',
    '\u00e9..a@h',
    '\ud83d@h',
    '"\\\u00e9"@h',
    'a@\u2603.example',
    'a@\u00e9\u3002example',
    'a@\u00e9-',
    'a@[\u00e9]',
  ])('refuses %j', (text) => {
    expect(isIdnMailbox(text, meter)).toBe(false);
  });
});
