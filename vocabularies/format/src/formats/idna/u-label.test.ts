import { describe, expect, it } from 'vitest';
import { isULabel } from './u-label.js';

const meter = { spend() {} };

describe('U-label', () => {
  it.each([
    '\u00e9-1',
    'stra\u00dfe',
    '\u03c2',
    '\u13a0',
    '\ud840\udc00a-b',
    'col\u00b7lega',
    '\u0375\u03b1',
    '\u05d0\u05f3',
    '\u30ab\u30fba',
    'a\u30fb\u6f22',
    '\u0915\u094d\u200d',
    '\u0915\u094d\u200c',
    '\u0628\u064e\u200c\u064e\u0627',
  ])('accepts %j', (text) => {
    expect(isULabel(text, meter)).toBe(true);
  });

  it.each([
    '\u00c9',
    'e\u0301',
    '\uab70',
    '\ufb01',
    '\uff41',
    '\u2603',
    'a\u00ad',
    'a\ufe0f',
    'a\u20d0',
    '\u1100',
    '\u0628\u0640',
    '\u0378',
    '-\u00e9',
    '\u00e9-',
    '\ud840\udc00a--b',
    '\u0301a',
    'a\u00b7b',
    '\u0375a',
    'a\u05f3',
    'a\u30fb',
    'a\u200d',
    '\u0628\u200d\u0628',
    '\u0627\u200c\u0628',
    '\u0628\u200c',
    '\u0628\u200c\u0621',
  ])('refuses %j', (text) => {
    expect(isULabel(text, meter)).toBe(false);
  });
});

it('takes the shortcut only for letters that the full rules allow', () => {
  const letters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const common = letters.filter((letter) => {
    const charges: number[] = [];
    return isULabel(letter, { spend: (steps) => charges.push(steps) }) && charges.length === 0;
  });
  expect(common.length).toBeGreaterThan(30_000);
  // The Armenian letter is not among them.
  expect(isULabel(`\u0561${common.join('')}`, meter)).toBe(true);
});
