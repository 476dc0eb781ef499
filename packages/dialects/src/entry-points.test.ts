import * as everything from 'schemarena';
import * as draft03 from 'schemarena/draft-03';
import * as draft04 from 'schemarena/draft-04';
import * as draft06 from 'schemarena/draft-06';
import * as draft07 from 'schemarena/draft-07';
import * as draft2019 from 'schemarena/draft-2019-09';
import * as draft2020 from 'schemarena/draft-2020-12';
import * as v1 from 'schemarena/v1';
import { describe, expect, it } from 'vitest';
import { expectRefusal, expectVerdicts, outside, URIS } from '../../../test-suite/tests/keywords.js';

const ONLY_2020 = ['metaSchemaOf', 'standardVocabularies'];

// Each schema means something else in the neighbouring dialects.
describe.each([
  ['draft-03', draft03, { divisibleBy: 2 }, 2, 1],
  ['draft-04', draft04, { not: { enum: [1] }, const: 1 }, 2, 1],
  ['draft-06', draft06, { const: 2, if: {}, then: { type: 'null' } }, 2, 1],
  ['draft-07', draft07, { if: {}, then: { maxItems: 1 }, unevaluatedItems: false }, [1], [1, 2]],
  ['2019-09', draft2019, { items: [{}], unevaluatedItems: false }, [1], [1, 2]],
  ['2020-12', draft2020, { prefixItems: [{ type: 'string', format: 'ipv4' }] }, ['a'], [1]],
  ['v1', v1, { format: 'uuid' }, 1, 'a'],
])('the entry point for %s', (dialect, entry, schema, valid, invalid) => {
  it('takes a schema without $schema to be in its dialect, in every function', async () => {
    expectVerdicts(entry.compile(schema), [valid], [invalid]);
    expectVerdicts(await entry.compileAsync(schema), [valid], [invalid]);
    expect([entry.isValid(schema, valid), entry.isValid(schema, invalid)]).toEqual([true, false]);
    expect(entry.validate(schema, invalid)).toEqual(
      everything.validate(schema, invalid, { defaultDialect: URIS[dialect] }),
    );
    expect(entry.assertValid(schema, valid)).toBe(valid);
    expect(() => entry.assertValid(schema, invalid)).toThrow(everything.ValidationError);
    expect(entry.walk(schema)[0].dialect).toBe(URIS[dialect]);
  });

  it('has its own meta-schema', () => {
    expectVerdicts(
      entry.compile({ $schema: URIS[dialect], $ref: URIS[dialect] }),
      [schema],
      [{ minimum: 'a' }],
    );
  });

  it.each(outside([dialect]))('refuses %s, and names what it has', (other) => {
    const refusal = { code: 'unknown-dialect', message: expect.stringContaining(URIS[dialect]) };
    expectRefusal(() => entry.compile({ $schema: URIS[other] }), refusal);
    expectRefusal(() => entry.compile({}, { defaultDialect: URIS[other] }), refusal);
    expectRefusal(() => entry.compile({ $ref: URIS[other] }), { code: 'unresolved-reference' });
  });

  it('shares a registry, whose unused documents may be in any dialect', () => {
    const schemas = new everything.Registry();
    schemas.add({ $schema: URIS[dialect], ...schema }, 'urn:example:own');
    schemas.add({ $schema: URIS[outside([dialect])[0]] }, 'urn:example:other');
    expectVerdicts(entry.compile({ $ref: 'urn:example:own' }, { schemas }), [valid], [invalid]);
  });

  it('exports what the main entry point does', () => {
    const expected = Object.keys(everything).filter(
      (name) => dialect === '2020-12' || !ONLY_2020.includes(name),
    );
    expect(Object.keys(entry).sort()).toEqual(expected.sort());
  });
});

it('defaults to 2020-12 in the main entry point', () => {
  expect(everything.walk({})[0].dialect).toBe(URIS['2020-12']);
});
