import Ajv07 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { compile, LimitError } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { expectRefusal, URIS } from '../tests/keywords.js';

const given = (validator, target = 'draft-2020-12') => validator['~standard'].jsonSchema.input({ target });
const A = 'https://example.com/a';
const text = { type: 'string' };
const tree = {
  type: 'object',
  properties: { name: { $ref: '#/$defs/name' }, next: { $ref: '#/$defs/tree' } },
};
const forest = { type: 'array', items: { $ref: '#/$defs/tree' }, $defs: { name: text, tree } };
const TREES = [{ next: { name: 'a' } }, { next: { name: 1 } }, [], [{ name: 1 }], 'a'];

it('gives a copy of the schema, for input and output', () => {
  const validator = compile(forest, { strict: true });
  const { input, output } = validator['~standard'].jsonSchema;
  expect(output({ target: 'draft-2020-12' })).toStrictEqual(forest);
  input({ target: 'draft-2020-12' }).$defs.name.type = 'null';
  expect(text).toEqual({ type: 'string' });
});

it('copies members that are named like indexes', () => {
  const schema = { examples: [{ 1000: 0, a: 1 }, { [2 ** 30]: null }, { '2fa': { 0: [] } }] };
  expect(given(compile(schema))).toStrictEqual(schema);
});

it('gives objects for the boolean schemas', () => {
  expect([true, false].map((schema) => given(compile(schema)))).toEqual([{}, { not: {} }]);
});

it('names the target where the schema named another dialect', () => {
  const schema = { $schema: URIS['draft-07'], format: 'date', description: 'a day' };
  expect(given(compile(schema))).toStrictEqual({ ...schema, $schema: URIS['2020-12'] });
  expect(given(compile(schema), 'draft-07')).toStrictEqual(schema);
});

describe.each([
  ['draft-07', Ajv07],
  ['draft-2020-12', Ajv2020],
])('what it gives for %s stands alone', (target, Ajv) => {
  const schemas = {
    'https://example.com/forest': { $schema: URIS['draft-07'], ...forest },
    'name.json': text,
  };
  it.each([
    ['a whole document', compile(forest)],
    ['a plain subschema', compile(forest).subschema('#/$defs/name')],
    ['a recursive definition', compile(forest).subschema('#/$defs/tree')],
    ['a subschema with references', compile(forest).subschema('#/items')],
    [
      'a relative reference',
      compile({ items: { properties: { name: { $ref: 'name.json' } } } }, { schemas }),
    ],
    [
      'a document by its URI',
      compile({ allOf: [{ $ref: 'https://example.com/forest#/items' }] }, { schemas }),
    ],
    ['a base URI', compile({ allOf: [{ $ref: 'forest' }] }, { schemas, baseUri: 'https://example.com/a' })],
  ])('with %s', (_, validator) => {
    const theirs = new Ajv({ strict: false }).compile(given(validator, target));
    expect(TREES.map((data) => theirs(data))).toEqual(TREES.map(validator.isValid));
  });
});

it.each([
  [{ prefixItems: [text] }, 'draft-07', '"prefixItems"'],
  [{ contains: text, minContains: 2 }, 'draft-07', '"minContains"'],
  [{ contains: text, unevaluatedItems: false }, 'draft-2019-09', '"contains"'],
  [{ $schema: URIS['2019-09'], contains: text, unevaluatedItems: false }, 'draft-2020-12', '"contains"'],
  [{ ...forest, items: { ...forest.items, minProperties: 1 } }, 'draft-07', '"minProperties"'],
  [{ $schema: URIS['draft-07'], unevaluatedItems: false }, 'draft-2020-12', '"unevaluatedItems"'],
  [{ $schema: URIS['draft-07'], items: [text] }, 'draft-2020-12', '#/items'],
  [{ properties: { a: { required: true } } }, 'draft-2020-12', '#/properties/a/required'],
  [text, 'openapi-3.0', '"draft-2020-12"'],
  [text, '', '"draft-07"'],
])('refuses to give %j as %j', (schema, target, words) => {
  const refusal = { code: 'invalid-option', message: expect.stringContaining(words) };
  expectRefusal(() => given(compile(schema), target), refusal);
});

it('gives `contains` in another draft where nothing reads which items it found', () => {
  const schema = { contains: text, propertyNames: text, unevaluatedProperties: false };
  expect(given(compile(schema), 'draft-2019-09')).toStrictEqual(schema);
});

it('refuses a subschema whose references would lead elsewhere', () => {
  const validator = compile({ type: 'object', properties: { a: { items: { $ref: '#' } } } });
  expectRefusal(() => given(validator.subschema('#/properties/a')), { code: 'invalid-option' });
});

const twoMeanings = (place, inner) => ({
  properties: { a: { $id: 'a', [place]: { x: { type: 'number' } }, ...inner } },
  [place]: { x: text },
});

it.each([
  ['hides an identifier', compile(twoMeanings('$defs', { $ref: '#/$defs/x' })), 'draft-07'],
  [
    'sees a hidden identifier',
    compile({ $schema: URIS['draft-07'], ...twoMeanings('definitions', { $ref: '#/definitions/x' }) }),
    'draft-2020-12',
  ],
  [
    'has another root',
    compile({ x: text, items: { x: { type: 'number' }, not: { $ref: '#/x' } } }).subschema('#/items'),
    'draft-2020-12',
  ],
  ['cannot name `false`', compile({ $ref: A }, { schemas: { [A]: false } }), 'draft-2020-12'],
])('refuses a reference that would change its meaning where the document %s', (_, validator, target) => {
  const refusal = { code: 'invalid-option', message: expect.stringContaining('"$ref"') };
  expectRefusal(() => given(validator, target), refusal);
});

it('refers to a definition by a well-formed URI, or refuses', () => {
  const $defs = { 'a#b': { $ref: '#/$defs/text' }, '\ud800': { $ref: '#/$defs/text' }, text };
  const { subschema } = compile({ $defs });
  expect(given(subschema('#/$defs/a%23b')).$ref).toBe('#/$defs/a%23b');
  expectRefusal(() => given(subschema('#/$defs/\ud800')), { code: 'invalid-option' });
});

it('names a value that is circular', () => {
  const circular = [];
  circular.push(circular);
  expect(() => given(compile({ default: circular }))).toThrow(LimitError);
});
