import { compile } from 'schemarena';
import { ui } from 'schemarena/ui';
import { expect, it } from 'vitest';

const annotations = { widget: 'slider', order: 1.5, group: 'Sound', placeholder: '0 to 11', hidden: false };

it('annotates, and is known to `strict`', () => {
  const found = compile(annotations, { vocabularies: [ui], strict: true }).annotations(3);
  expect(Object.fromEntries(found.map(({ keyword, value }) => [keyword, value]))).toEqual(annotations);
});

it('is off unless passed', () => {
  expect(() => compile({ widget: 'slider' }, { strict: true })).toThrow('"widget" is not a keyword');
});

it.each(Object.keys(annotations))('refuses an ill-typed `%s` only if strict', (keyword) => {
  expect(compile({ [keyword]: [] }, { vocabularies: [ui] }).isValid(1)).toBe(true);
  expect(() => compile({ [keyword]: [] }, { vocabularies: [ui], strict: true })).toThrow(
    expect.objectContaining({ code: 'invalid-schema', location: `#/${keyword}` }),
  );
});
