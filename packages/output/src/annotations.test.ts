import { compile } from 'schemarena';
import { expect, it } from 'vitest';

const valuesOf = (schema, instance, keyword = 'title') =>
  compile(schema)
    .annotations(instance)
    .filter((annotation) => annotation.keyword === keyword)
    .map(({ value }) => value);

it('locates an annotation in the instance, along the evaluation path and in its resource', () => {
  const { annotations } = compile(
    { allOf: [{ additionalProperties: { $ref: 'urn:example:unit' } }] },
    { schemas: [{ $id: 'urn:example:unit', 'x/unit': 'kg' }] },
  );
  expect(annotations({ 'a~b': 1 }).at(-1)).toStrictEqual({
    instanceLocation: '/a~0b',
    keywordLocation: '/allOf/0/additionalProperties/$ref/x~1unit',
    absoluteKeywordLocation: 'urn:example:unit#/x~1unit',
    keyword: 'x/unit',
    value: 'kg',
  });
});

it("gives a schema's own annotations before those of its subschemas", () => {
  expect(valuesOf({ allOf: [{ allOf: [{ title: 3 }], title: 2 }], title: 1 }, null)).toEqual([1, 2, 3]);
});

it('has none for an invalid instance', () => {
  expect(compile({ title: 'T', items: { title: 'U' }, maxItems: 0 }).annotations([1])).toEqual([]);
});

it('drops those of a passing subschema under a failing one', () => {
  const schema = { anyOf: [{ items: { title: 'dropped' }, maxItems: 0 }, { items: { title: 'kept' } }] };
  expect(valuesOf(schema, [1])).toEqual(['kept']);
});

it('repeats those of a schema that two paths reach, or one value in two places', () => {
  const $defs = { a: { title: 'T' } };
  const shared = {};
  expect(valuesOf({ allOf: [{ $ref: '#/$defs/a' }, { $ref: '#/$defs/a' }], $defs }, 1)).toEqual(['T', 'T']);
  expect(valuesOf({ items: { $ref: '#/$defs/a' }, $defs }, [shared, shared])).toEqual(['T', 'T']);
});

it.each([null, false, 0, ''])('keeps the value %j', (value) => {
  expect(valuesOf({ custom: value }, 1, 'custom')).toEqual([value]);
});

it('takes a keyword set to undefined as absent', () => {
  expect(compile({ title: undefined, custom: undefined }).annotations(1)).toEqual([]);
});
