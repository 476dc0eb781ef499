import { describe, expect, it } from 'vitest';
import { isUriTemplate } from './uri-template.js';

describe('uri-template', () => {
  it.each([
    '',
    "/it's/[a]",
    '{a}',
    '{a}{b}',
    '/x{/a,b*}{?c:9999,d.e_f}y',
    '{.a.b}',
    '{%7e}%7e',
    '{=a}',
    '\u00e9{a}\ue000\ud83d\ude00',
  ])('accepts %j', (text) => {
    expect(isUriTemplate(text)).toBe(true);
  });

  it.each([
    'a b',
    '{',
    '}',
    '{a',
    'a}',
    '{+',
    '{+}',
    '{a,',
    '{a.',
    '{a.}',
    '{..a}',
    '{a,.b}',
    '{{a}}',
    '{a}}',
    '{a}{',
    '{a-b}',
    '{a:}',
    '{a:0}',
    '{a:10000}',
    '{a:1*}',
    '{a*.b}',
    '{a**}',
    '{++a}',
    '{%7}',
    '%',
    '<a>',
    '{\u00e9}',
    '\ufdd0',
    '\ud83d',
  ])('refuses %j', (text) => {
    expect(isUriTemplate(text)).toBe(false);
  });
});

it('gives the same verdicts wherever one stretch ends and the next begins', () => {
  for (let count = 95; count <= 205; count++) {
    expect(isUriTemplate('x{a}'.repeat(count))).toBe(true);
    expect(isUriTemplate(`{${'a,'.repeat(count)}a}`)).toBe(true);
    expect(isUriTemplate(`{${'a,'.repeat(count)}a`)).toBe(false);
    expect(isUriTemplate(`${'{a}'.repeat(count)}a}`)).toBe(false);
  }
});
