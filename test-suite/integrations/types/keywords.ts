import { defineKeyword, defineVocabulary, type JsonObject, type Subschema } from 'schemarena';
import { expectTypeOf } from 'vitest';

// The value and the instance follow from `value` and `appliesTo`.
const maxWords = defineKeyword({
  name: 'maxWords',
  value: { type: 'integer', minimum: 0 },
  appliesTo: 'string',
  evaluate(limit, text) {
    expectTypeOf(limit).toEqualTypeOf<number>();
    expectTypeOf(text).toEqualTypeOf<string>();
    return text.split(' ').length <= limit;
  },
  message: (limit) => `must have at most ${limit.toFixed()} words`,
});

const sorted = defineKeyword({
  name: 'sorted',
  value: { enum: ['ascending', 'descending'] },
  appliesTo: ['string', 'array'],
  evaluate(direction, instance) {
    expectTypeOf(direction).toEqualTypeOf<'ascending' | 'descending'>();
    expectTypeOf(instance).toEqualTypeOf<string | readonly unknown[]>();
    return true;
  },
});

defineVocabulary({ uri: 'urn:example:vocabulary', keywords: [maxWords, sorted] });

// What is not declared is unknown.
defineKeyword({
  name: 'anything',
  evaluate(value, instance) {
    expectTypeOf(value).toBeUnknown();
    expectTypeOf(instance).toBeUnknown();
    return true;
  },
});

// Subschemas arrive compiled, wherever they are in the value.
defineKeyword({
  name: 'cases',
  value: {
    type: 'object',
    properties: {
      on: { type: 'string' },
      when: { type: 'object', additionalProperties: { type: 'schema' } },
      otherwise: { anyOf: [{ type: 'schema' }, { type: 'array', items: { type: 'schema' } }] },
    },
    required: ['on', 'when'],
  },
  appliesTo: 'object',
  evaluate({ on, when, otherwise }, object, evaluation) {
    expectTypeOf(on).toEqualTypeOf<string>();
    expectTypeOf(when).toEqualTypeOf<ReadonlyMap<string, Subschema>>();
    expectTypeOf(otherwise).toEqualTypeOf<Subschema | readonly Subschema[] | undefined>();
    expectTypeOf(object).toEqualTypeOf<JsonObject>();
    // @ts-expect-error: a schema as written is not a compiled one
    return evaluation.require({ type: 'string' }, object);
  },
});

// What `compile` returns, less `undefined`, is the operand of the later fields. Siblings have the shape in `reads`.
defineKeyword({
  name: 'names',
  value: { type: 'array', items: { type: 'string' } },
  reads: { ignoreCase: { type: 'boolean' } },
  compile(names, { siblings }) {
    expectTypeOf(names).toEqualTypeOf<readonly string[]>();
    expectTypeOf(siblings.ignoreCase).toEqualTypeOf<boolean | undefined>();
    // @ts-expect-error: it does not read this sibling
    siblings.minimum;
    return names.length === 0 ? undefined : new Set(names);
  },
  evaluate(names) {
    expectTypeOf(names).toEqualTypeOf<Set<string>>();
    return true;
  },
  facts: (names) => ({ values: [...names] }),
});

defineKeyword({
  name: 'wrongValue',
  value: { type: 'integer' },
  // @ts-expect-error: the value is a number
  compile: (limit: string) => limit.length,
});

defineKeyword({
  name: 'wrongInstance',
  appliesTo: 'string',
  // @ts-expect-error: it applies to strings
  evaluate: (_, instance: number) => instance > 0,
});

// @ts-expect-error: `evaluate` gives a verdict, not a promise of one
defineKeyword({ name: 'late', evaluate: async () => true });
// @ts-expect-error: there is no such type
defineKeyword({ name: 'misspelt', appliesTo: 'strnig' });
// @ts-expect-error: a keyword is made by `defineKeyword`
defineVocabulary({ uri: 'urn:example:raw', keywords: [{ name: 'raw' }] });
