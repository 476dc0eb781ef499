import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { compile, LimitError, SchemaError, ValidationError, walk } from 'schemarena';
import { proposals } from 'schemarena/proposals';
import { expect, it } from 'vitest';
import { DIALECTS } from '../../src/dialects.js';
import { instance, schemaOf } from './generators.js';
import { runs } from './settings.js';

const KEYWORDS =
  `$schema $id id $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor $vocabulary $defs
  definitions type enum const multipleOf divisibleBy minimum exclusiveMinimum maxLength pattern format required properties
  patternProperties additionalProperties propertyNames dependencies dependentRequired dependentSchemas items prefixItems
  additionalItems contains minContains uniqueItems allOf anyOf oneOf not if then else extends disallow unevaluatedItems
  unevaluatedProperties contentSchema contentMediaType contentEncoding propertyDependencies requireAllExcept
  requiredProperties title default __proto__ constructor toString`.split(/\s+/);

const circular = { a: [] };
circular.a.push(circular);

const oddity = fc.oneof(
  fc.constantFrom(undefined, Number.NaN, Infinity, -0, 1e308, 5e-324, -1, 10n, Symbol('odd'), () => 1),
  fc.constantFrom(
    new Date(0),
    new Map(),
    /a/,
    new Uint8Array(2),
    new Array(3),
    Object.create(null),
    Object(1n),
  ),
  fc.constantFrom(
    runInNewContext('({ a: [1] })'),
    JSON.parse('{"__proto__": {"valueOf": 1}, "toString": 2}'),
  ),
  fc.constantFrom(
    '#',
    '#/',
    '#/allOf/0',
    '#/$defs',
    '#/__proto__',
    '#node',
    'd0',
    '%',
    '\ud800',
    '//[',
    'urn:',
    '(',
    '\\',
    'application/json',
    'base64',
    'date',
  ),
  fc.constantFrom(...DIALECTS.map(({ uri }) => uri)),
  fc.constant(circular),
);
const junk = fc.oneof(
  oddity,
  instance,
  fc.array(oddity, { maxLength: 3 }),
  fc.dictionary(
    fc.constantFrom('a', 'kind', '$ref', 'const', 'required', 'type'),
    fc.oneof(oddity, instance),
    { maxKeys: 3 },
  ),
);
const mutation = fc.record({ place: fc.nat(), keyword: fc.constantFrom(...KEYWORDS), value: junk });
const options = fc.record(
  {
    defaultDialect: fc.constantFrom(...DIALECTS.map(({ uri }) => uri)),
    strict: fc.boolean(),
    formats: fc.constant('assert'),
    content: fc.constant('assert'),
    vocabularies: fc.constant([proposals]),
  },
  { requiredKeys: [] },
);

function objectsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(objectsIn)];
}

/** Runs the work, lets only the three error classes pass, and tells whether it finished. */
function finishes(work) {
  try {
    work();
    return true;
  } catch (error) {
    if (![SchemaError, LimitError, ValidationError].some((kind) => error instanceof kind)) throw error;
    return false;
  }
}

it('raises only the three error classes for mutated schemas and values that are not JSON', () => {
  const schemas = fc.oneof(schemaOf(7), schemaOf(2019), schemaOf(2020));
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 2 });
  const outcomes = new Set();
  fc.assert(
    fc.property(
      schemas,
      mutations,
      fc.boolean(),
      options,
      fc.array(junk, { minLength: 4, maxLength: 4 }),
      (original, changes, keepsDialect, given, values) => {
        const schema = structuredClone(original);
        if (!keepsDialect) schema.$schema = undefined;
        const objects = objectsIn(schema);
        for (const { place, keyword, value } of changes) {
          // Half of the changes go near the root, where evaluation is sure to meet them.
          const target = objects[place % 2 ? place % objects.length : (place >> 1) % 2];
          Object.defineProperty(target, keyword, {
            value,
            enumerable: true,
            configurable: true,
            writable: true,
          });
        }

        finishes(() => walk(schema, given));
        const compiled = finishes(() => {
          const validator = compile(schema, given);
          for (const data of values) {
            finishes(() => validator.assert(data));
            finishes(() => validator.annotations(data));
            finishes(() => validator['~standard'].validate(data));
            for (const format of ['detailed', 'hierarchical']) finishes(() => validator.output(data, format));
          }
        });
        outcomes.add(compiled);
      },
    ),
    runs(1000),
  );
  expect(outcomes).toEqual(new Set([true, false]));
});
