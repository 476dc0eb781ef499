import { describe, expect, it } from 'vitest';
import { isHostnameWithALabels, isIdnHostname } from './idn-hostname.js';

const meter = { spend() {} };

describe('hostname from draft 7', () => {
  it.each([
    'a.example',
    'ab--c.example',
    'axn--a',
    'xn--bcher-kva.example',
    'XN--BCHER-KVA.example',
    'a1.xn--4db',
  ])('accepts %j', (text) => {
    expect(isHostnameWithALabels(text, meter)).toBe(true);
  });

  it.each([
    'b\u00fccher.example',
    'xn--',
    'xn--a',
    'xn--abc-',
    'a.xn--ls8h',
    'xn--99999999999',
    '1a.xn--4db',
  ])('refuses %j', (text) => {
    expect(isHostnameWithALabels(text, meter)).toBe(false);
  });
});

describe('idn-hostname', () => {
  it.each([
    'A.example',
    'ab--c',
    'b\u00fccher.EXAMPLE',
    '\u4f8b\u3002xn--bcher-kva',
    '\u05d0\u05d1.example',
    '\ud840\udc00',
    '\u00fc'.repeat(57),
    `${'\u00fc.'.repeat(31)}abcde`,
  ])('accepts %j', (text) => {
    expect(isIdnHostname(text, meter)).toBe(true);
  });

  it.each([
    '',
    '\u00fc.',
    '\u00fc..a',
    '\u00fc.a_b',
    '\u00fc.xn--a',
    '\u00fc.xn--abc-',
    'xn--\u00fc',
    'B\u00fccher',
    '\u05d0.1a',
    '\ud83d',
    '\u00fc'.repeat(58),
    `${'\u00fc.'.repeat(31)}abcdef`,
  ])('refuses %j', (text) => {
    expect(isIdnHostname(text, meter)).toBe(false);
  });
});
