import '@hyperjump/json-schema/draft-04';
import '@hyperjump/json-schema/draft-07';
import '@hyperjump/json-schema/draft-2019-09';
import {
  validate as peerValidator,
  registerSchema,
  unregisterSchema,
} from '@hyperjump/json-schema/draft-2020-12';
import { Compilation, Program } from '@schemarena/core';
import { draft04, draft07, draft2019, draft2020 } from '@schemarena/dialects';
import fc from 'fast-check';
import { compile } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { DIALECT_URIS, instance, schemaOf } from './generators.js';
import { runs } from './settings.js';

const STRATEGIES = [{ plain: true }, {}, { memoised: true }, { plain: true, memoised: true }];
const BASE = 'https://example.com/root';

/** A complete answer can be exponential in the instance, and may then be refused. */
function verdictUnlessTooLarge(validator, data, format) {
  try {
    return validator.output(data, format).valid;
  } catch (error) {
    if (error.limit === 'outputSize') return [];
    throw error;
  }
}

describe.each(Object.keys(DIALECT_URIS).map(Number))('draft %i', (draft) => {
  const cases = [schemaOf(draft), fc.array(instance, { minLength: 12, maxLength: 12 })];

  it('gives one verdict on the optimised, plain and memoised paths, and from every method', () => {
    const verdicts = { true: 0, false: 0 };
    fc.assert(
      fc.property(...cases, (schema, instances) => {
        const { arena, limits } = new Compilation(schema, {}, [
          draft2020,
          draft2019,
          draft07,
          draft04,
        ]).compile();
        const programs = STRATEGIES.map((strategy) => new Program(arena, limits, strategy));
        const validator = compile(schema);
        for (const data of instances) {
          const [valid, ...others] = programs.map((program) => program.isValid(data));
          const { errors, truncated } = validator.validate(data, { maxErrors: Infinity });
          others.push(
            errors.length === 0,
            ...['basic', 'verbose'].flatMap((format) => verdictUnlessTooLarge(validator, data, format)),
          );
          expect(others, JSON.stringify(data)).toEqual(others.map(() => valid));
          expect({ truncated, unexplained: errors.filter(({ keyword }) => keyword === '') }).toEqual({
            truncated: false,
            unexplained: [],
          });
          verdicts[valid]++;
        }
      }),
      runs(400),
    );
    // The cases would prove little if nearly all went one way.
    expect(Math.min(verdicts.true, verdicts.false) / (verdicts.true + verdicts.false)).toBeGreaterThan(0.15);
  });

  it('agrees with @hyperjump/json-schema', async () => {
    await fc.assert(
      fc.asyncProperty(...cases, async (schema, instances) => {
        // The peer lets `contains` evaluate items in 2019-09, which only 2020-12 specifies.
        const text = JSON.stringify(schema);
        fc.pre(draft !== 2019 || !text.includes('"contains"') || !text.includes('"unevaluatedItems"'));
        registerSchema(structuredClone(schema), BASE);
        const peer = await peerValidator(BASE).finally(() => unregisterSchema(BASE));
        const { isValid } = compile(schema, { baseUri: BASE });
        for (const data of instances) expect(isValid(data), JSON.stringify(data)).toBe(peer(data).valid);
      }),
      runs(150),
    );
  });
});
