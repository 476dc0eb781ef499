import { compile, SchemaError } from 'schemarena';
import { expect, it } from 'vitest';
import { describeShared, readJson } from './shared.js';
import { thrown } from './thrown.js';

describeShared('patterns published for Go and Java', 'foreign-patterns.json', (file) => {
  for (const { description, schema, options, tests } of readJson(file)) {
    it(description, () => {
      const { isValid } = compile(schema, options);
      expect(tests.filter(({ data, valid }) => isValid(data) !== valid)).toEqual([]);
    });
  }
});

it('reads a foreign pattern as a key, and shows it as it was written', () => {
  const validator = compile({ patternProperties: { '(?i)^x-': { pattern: '\\A\\Qa.b\\E\\z' } } });
  expect(validator.isValid({ 'X-a': 'a.b' })).toBe(true);
  expect(validator.validate({ 'X-a': 'a-b' }).errors[0].params).toEqual({ pattern: '\\A\\Qa.b\\E\\z' });
});

it.each([
  [{ pattern: 'a\\Kb' }, {}, 'invalid escape \\K'],
  [{ pattern: '\\Aa' }, { strict: true }, 'refuses the foreign anchor \\A'],
  [
    { patternProperties: { '(?i)a': {} } },
    { strict: true, formats: 'assert' },
    'refuses the foreign flag (?i)',
  ],
])('refuses %j with %j', (schema, options, cause) => {
  const error = thrown(() => compile(schema, options));
  expect(error).toBeInstanceOf(SchemaError);
  expect(error.message).toContain(cause);
});
