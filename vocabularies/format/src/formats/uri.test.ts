import { describe, expect, it } from 'vitest';
import { isIri, isIriReference, isUri, isUriReference } from './uri.js';

describe('uri', () => {
  it.each([
    'a:',
    'a://',
    'a:/',
    'a:b:c',
    'A+b-c.d:e',
    'file:///tmp',
    'https://u:p@h.example:8080/a//b;c?d=/?#e/?',
    'x://h:',
    'x://[2001:db8::1]:1/',
    'x://[v7.a:b]',
    'x:%7e',
  ])('accepts %j', (text) => {
    expect(isUri(text)).toBe(true);
  });

  it.each([
    '',
    'x:a b',
    '//h',
    '/a',
    ':a',
    '7x:a',
    'x://h:p',
    'x://a@b@c',
    'x://[::1',
    'x://[::1]a',
    'x://[1.2.3.4]',
    'x://[v7.]',
    'x://[::1%25lo]',
    'x:/[a]',
    'x:?[]',
    'x:#a#b',
    'x:%7',
    'x:%zz',
    'x:\u00e9',
  ])('refuses %j', (text) => {
    expect(isUri(text)).toBe(false);
  });
});

describe('uri-reference', () => {
  it.each(['', 'x:a', 'a', '../a', 'a/b:c', '?a:b', '#a:b', '//h', '//[::1]', '///a', 'a@b'])(
    'accepts %j',
    (text) => {
      expect(isUriReference(text)).toBe(true);
    },
  );

  it.each([':a', 'a_b:c', '%41:b', '//h:p', '//[h]', '##', '%', '\u00e9', 'a\\b'])('refuses %j', (text) => {
    expect(isUriReference(text)).toBe(false);
  });
});

describe('iri', () => {
  it.each(['x://\u00e9@\u4f8b.example/\ud83d\ude00?\ue000\udbff\udffd#\uffef', 'x:\udb44\udc00', 'x:\u00a0'])(
    'accepts %j',
    (text) => {
      expect(isIri(text)).toBe(true);
    },
  );

  it.each([
    '\u00e9:a',
    '/\u00e9',
    'x:\u009f',
    'x:\ue000',
    'x:#\udb80\udc00',
    'x:\ufdd0',
    'x:\ufffd',
    'x:\ud83f\udffe',
    'x:?\udbff\udfff',
    'x:\udb40\udc01',
    'x:\ud83d',
    'x:\ude00a',
    'x:\u202e',
    'x://[v7.\u00e9]',
    'x://h:\u0663',
  ])('refuses %j', (text) => {
    expect(isIri(text)).toBe(false);
  });
});

describe('iri-reference', () => {
  it.each(['', '\u00e9', '//\u00e9/a', '?\ue000', 'x:\u00e9'])('accepts %j', (text) => {
    expect(isIriReference(text)).toBe(true);
  });

  it.each(['\u00e9:a', '\ue000', '\u00e9%e', '\u200f', '\ud83d'])('refuses %j', (text) => {
    expect(isIriReference(text)).toBe(false);
  });
});
