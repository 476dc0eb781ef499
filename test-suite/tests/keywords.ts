import { compile, SchemaError, ValidationError } from 'schemarena';
import { describe, expect, it } from 'vitest';

export const URIS = {
  'draft-03': 'http://json-schema.org/draft-03/schema#',
  'draft-04': 'http://json-schema.org/draft-04/schema#',
  'draft-06': 'http://json-schema.org/draft-06/schema#',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  '2019-09': 'https://json-schema.org/draft/2019-09/schema',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
  v1: 'https://json-schema.org/v1',
};
export const ALL = Object.keys(URIS);
export const between = (first, last) => ALL.slice(ALL.indexOf(first), ALL.indexOf(last) + 1);
export const since = (first) => between(first, 'v1');
export const until = (last) => between('draft-03', last);
export const outside = (dialects) => ALL.filter((name) => !dialects.includes(name));

export const FORMATS = ['flag', 'basic', 'detailed', 'verbose', 'list', 'hierarchical'];

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** The verdict, once it is clear that every method gives the same. */
export function verdictOf(validator, instance) {
  const { valid, errors } = validator.validate(instance);
  const verdicts = {
    isValid: validator.isValid(instance),
    errors: errors.length === 0,
    assert: !(thrownBy(() => validator.assert(instance)) instanceof ValidationError),
    standard: validator['~standard'].validate(instance).issues === undefined,
    ...Object.fromEntries(FORMATS.map((format) => [format, validator.output(instance, format).valid])),
  };
  const dissenters = Object.keys(verdicts).filter((method) => verdicts[method] !== valid);
  expect(dissenters, `the methods that disagree with validate, which says ${valid}`).toEqual([]);
  // An error without a keyword stands in when the search for errors finds none.
  expect(errors.map(({ keyword }) => keyword)).not.toContain('');
  return valid;
}

export function expectVerdicts(validator, valid, invalid = []) {
  expect({
    refused: valid.filter((instance) => !verdictOf(validator, instance)),
    accepted: invalid.filter((instance) => verdictOf(validator, instance)),
  }).toEqual({ refused: [], accepted: [] });
}

export function expectRefusal(action, fields) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(SchemaError);
  expect(error).toMatchObject(fields);
}

/**
 * Runs tables of examples in each of the dialects. Their rows are:
 * - `verdicts`: schema, valid instances, invalid instances
 * - `errors`: schema, instance, then each error as `{ by: keywordLocation, at: instanceLocation, says, params }`
 * - `annotations`: schema, instance, and all the values by `keywordLocation`, with ` at instanceLocation` below the root
 * - `refused`: a schema with a value that is meaningless once the dialect is stated, its location, and the code if not `invalid-schema`
 * - `harmless`: a schema that only `strict` refuses, and where
 * - `unknown`: a schema whose first keyword these dialects lack, and an instance that it would otherwise refuse
 */
export function describeIn(dialects, title, tables) {
  const { verdicts = [], errors = [], annotations = [], refused = [], harmless = [], unknown = [] } = tables;

  describe.each(dialects)(`${title} in %s`, (dialect) => {
    const build = (schema, more) =>
      compile(schema, { defaultDialect: URIS[dialect], ...tables.options, ...more });

    it.for(verdicts)('judges by %j', ([schema, valid, invalid]) => {
      expectVerdicts(build(schema), valid, invalid);
    });

    it.for(errors)('reports on %j for %j', ([schema, instance, ...expected]) => {
      expect(build(schema).validate(instance).errors).toMatchObject(
        expected.map(({ by, at = '', keyword = by.split('/').at(-1), says = /./, ...rest }) => ({
          keywordLocation: by,
          instanceLocation: at,
          keyword,
          message: typeof says === 'string' ? expect.stringContaining(says) : expect.stringMatching(says),
          ...rest,
        })),
      );
    });

    it.for(annotations)('annotates by %j for %j', ([schema, instance, expected]) => {
      const validator = build(schema);
      expect(validator.isValid(instance)).toBe(true);
      const entries = validator
        .annotations(instance)
        .map(({ keywordLocation, instanceLocation: at, value }) => [
          keywordLocation + (at && ` at ${at}`),
          value,
        ]);
      expect(Object.fromEntries(entries)).toEqual(expected);
      expect(entries).toHaveLength(Object.keys(expected).length);
    });

    it.for(refused)('refuses %j', ([schema, location, code = 'invalid-schema']) => {
      for (const strict of [undefined, false])
        expectRefusal(() => build({ $schema: URIS[dialect], ...schema }, { strict }), { code, location });
    });

    it.for(harmless)('refuses %j only under strict', ([schema, location]) => {
      expect(() => build(schema)).not.toThrow();
      expectRefusal(() => build(schema, { strict: true }), { code: 'invalid-schema', location });
    });

    it.for(unknown)('does not know the first keyword of %j', ([schema, instance]) => {
      const [[keyword, value]] = Object.entries(schema);
      const refusal = { code: 'unknown-keyword', location: `#/${keyword}` };
      expectRefusal(() => build({ [keyword]: value }, { strict: true }), refusal);
      if (dialect === 'v1') expectRefusal(() => build({ [keyword]: value }), refusal);

      const validator = build(schema, dialect === 'v1' ? { strict: false } : {});
      expect(verdictOf(validator, instance)).toBe(true);
      expect(validator.annotations(instance)).toContainEqual(expect.objectContaining({ keyword, value }));
    });
  });
}
