import { compile, LimitError } from 'schemarena';
import { expect, it } from 'vitest';
import { ALL, expectRefusal, FORMATS, thrownBy, URIS } from '../../../test-suite/tests/keywords.js';

const schema = { title: 'T', items: { type: 'integer', description: 'D' } };

it('gives only the verdict as flag', () => {
  const { output } = compile(schema);
  expect([output([1], 'flag'), output(['a'], 'flag')]).toStrictEqual([{ valid: true }, { valid: false }]);
});

it.each(FORMATS)('gives %s as plain JSON, the same in every dialect', (format) => {
  for (const instance of [[1], [1, 'a']]) {
    const expected = JSON.parse(JSON.stringify(compile(schema).output(instance, format)));
    for (const dialect of ALL) {
      expect(
        compile(schema, { defaultDialect: URIS[dialect] }).output(instance, format),
        dialect,
      ).toStrictEqual(expected);
    }
  }
});

it('makes up an absolute URI for a schema without one, unless baseUri gives it', () => {
  const locationWith = (options) => compile(schema, options).output([], 'hierarchical').schemaLocation;
  expect(locationWith({})).toMatch(/^[a-z]+:[^#]*#$/);
  expect(locationWith({ baseUri: 'file:///a.json' })).toBe('file:///a.json#');
});

it.each(['Basic', 'toString', '', undefined, ['basic']])(
  'refuses the format %j, and lists the formats',
  (format) => {
    expectRefusal(() => compile(schema).output([], format), {
      code: 'invalid-option',
      message: expect.stringContaining('"hierarchical"'),
    });
  },
);

it.each(FORMATS.slice(1))('throws rather than give part of a %s output', (format) => {
  const { output } = compile(schema, { limits: { outputSize: 5_000 } });
  const error = thrownBy(() => output(new Array(100).fill('a'), format));
  expect(error).toBeInstanceOf(LimitError);
  expect(error.limit).toBe('outputSize');
  expect(output(['a'], format).valid).toBe(false);
});
