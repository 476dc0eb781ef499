import { describe, expect, it } from 'vitest';
import {
  isJsonPointer,
  isRelativeJsonPointer,
  isRelativeJsonPointer2020,
  isRelativeJsonPointerV1,
} from './json-pointer.js';

describe('json-pointer', () => {
  it.each(['', '/', '//', '/a/0', '/~0~1', '/ %\n\u00e9'])('accepts %j', (text) => {
    expect(isJsonPointer(text)).toBe(true);
  });

  it.each(['a', '#/a', '/~', '/~2', '/~~0', '/a~/b'])('refuses %j', (text) => {
    expect(isJsonPointer(text)).toBe(false);
  });
});

describe('relative-json-pointer', () => {
  it.each(['0', '30', '3#', '3/', '3/a~0/#'])('accepts %j', (text) => {
    expect(isRelativeJsonPointer(text)).toBe(true);
  });

  it.each(['', '#', '/a', '03', '-3', '3a', '3#/a', '3/~', '0+1', '0-1/a', '3/\n~'])('refuses %j', (text) => {
    expect(isRelativeJsonPointer(text)).toBe(false);
  });
});

describe('relative-json-pointer in 2020-12', () => {
  it.each(['3/a', '0+1', '0-12/a', '1-1#', '0+0'])('accepts %j', (text) => {
    expect(isRelativeJsonPointer2020(text)).toBe(true);
  });

  it.each(['0+', '0+01', '0+1-1', '+1', '0+1/~'])('refuses %j', (text) => {
    expect(isRelativeJsonPointer2020(text)).toBe(false);
  });
});

describe('relative-json-pointer in v1', () => {
  it.each(['3/a', '0+1', '1-10#'])('accepts %j', (text) => {
    expect(isRelativeJsonPointerV1(text)).toBe(true);
  });

  it.each(['0+0', '0-0/a', '0+01'])('refuses %j', (text) => {
    expect(isRelativeJsonPointerV1(text)).toBe(false);
  });
});
