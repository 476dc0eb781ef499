// Schemas of the kind that requests have, each with an example that passes it, and documents that differ from that.

import fc from 'fast-check';
import { instance } from './generators.js';

const name = fc.constantFrom('a', 'b', 'c', 'id', 'kind', 'ab', 'note');

const leaf = fc.constantFrom(
  { schema: true, example: 'a' },
  { schema: { type: 'boolean' }, example: true },
  { schema: { const: false }, example: false },
  { schema: { type: 'integer', minimum: 0, maximum: 2 }, example: 1 },
  { schema: { exclusiveMinimum: 0, multipleOf: 0.5 }, example: 1.5 },
  { schema: { type: 'string', minLength: 1, maxLength: 2 }, example: 'ab' },
  { schema: { type: 'string', pattern: '^a' }, example: 'abc' },
  { schema: { format: 'date', minLength: 1 }, example: '2020-02-29' },
  { schema: { enum: ['a', 1, null, []] }, example: null },
);

function valueTo(depth) {
  if (depth === 0) return leaf;
  const inner = fc.oneof(leaf, recordTo(depth - 1));
  return fc.oneof(
    { arbitrary: leaf, weight: 3 },
    recordTo(depth - 1),
    inner.map(({ schema, example }) => ({ schema: { anyOf: [schema, { type: 'null' }] }, example })),
    inner.map(({ schema, example }) => ({
      schema: { type: 'array', items: schema },
      example: [example, example],
    })),
  );
}

function recordTo(depth) {
  const member = fc.tuple(name, valueTo(depth), fc.constantFrom('required', 'required', 'present', 'absent'));
  const others = fc.constantFrom(
    {},
    { type: 'object' },
    { additionalProperties: false },
    { additionalProperties: { type: 'number' } },
    { unevaluatedProperties: false },
    { not: { required: ['x'] } },
    { if: { required: ['x'] }, then: { required: ['id'] } },
    { propertyNames: { pattern: '^[a-w]' } },
    { patternProperties: { '^x': { type: 'string' } }, additionalProperties: false },
  );
  return fc
    .tuple(fc.uniqueArray(member, { minLength: 1, maxLength: 6, selector: ([key]) => key }), others)
    .map(([members, rules]) => ({
      schema: {
        properties: Object.fromEntries(members.map(([key, { schema }]) => [key, schema])),
        required: members.filter(([, , use]) => use === 'required').map(([key]) => key),
        ...rules,
      },
      example: Object.fromEntries(
        members.filter(([, , use]) => use !== 'absent').map(([key, { example }]) => [key, example]),
      ),
    }));
}

export const record = recordTo(2).filter(({ schema }) => schema.required.length > 0);

/** The example with a few of its values replaced, left out, inherited or moved, and a few added. */
export function variantOf(example) {
  const mostly = (usual, ...rare) => fc.oneof({ arbitrary: usual, weight: 12 }, ...rare);
  const childOf = (value) => mostly(variantOf(value), instance, fc.constant(undefined));
  if (Array.isArray(example)) return fc.tuple(...example.map(childOf));
  if (typeof example !== 'object' || example === null) return fc.constant(example);

  const place = mostly(fc.constant('own'), fc.constant('nowhere'), fc.constant('inherited'));
  const kept = Object.entries(example).map(([key, value]) =>
    fc.tuple(fc.constant(key), childOf(value), place),
  );
  const added = fc.tuple(mostly(name, fc.constant('x'), fc.constant('0')), instance, place);
  return fc
    .tuple(fc.tuple(...kept), fc.oneof(fc.constant([]), fc.array(added, { maxLength: 2 })))
    .chain((lists) => {
      const all = lists.flat();
      return fc.oneof(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }));
    })
    .map((members) => {
      const at = (where) => Object.fromEntries(members.filter((member) => member[2] === where));
      return Object.keys(at('inherited')).length === 0
        ? at('own')
        : Object.setPrototypeOf(at('own'), at('inherited'));
    });
}
