import { compile, isValid, metaSchemaOf, Registry, standardVocabularies, walk } from 'schemarena';
import { describe, expect, it, vi } from 'vitest';
import {
  ALL,
  between,
  describeIn,
  expectRefusal,
  expectVerdicts,
  since,
  URIS,
  until,
} from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const A = 'https://example.com/a';
const to = (name) => ({ $ref: `#/definitions/${name}` });

describeIn(since('2020-12'), 'a tuple in `items`', {
  verdicts: [
    [{ items: [text] }, [[], ['a', 1]], [[1]]],
    [{ additionalItems: whole, items: [text] }, [['a', 1]], [['a', 'b']]],
    [{ items: [], additionalItems: false }, [[]], [[1]]],
    [{ prefixItems: [text, whole], items: [{ minLength: 1 }] }, [['a', 1]], [[''], [1], ['a', 'b']]],
    [{ items: [text], unevaluatedItems: false }, [['a']], [['a', 1]]],
    [{ items: [text], additionalItems: whole, unevaluatedItems: false }, [['a', 1]], [['a', 'b']]],
    [
      { items: [{ $anchor: 'a', ...text }, { $ref: '#b' }], additionalItems: { $anchor: 'b', $ref: '#a' } },
      [['a', 'b', 'c']],
      [['a', 1]],
    ],
  ],
  errors: [
    [
      { items: [text], additionalItems: false },
      [1, 2],
      { by: '/items/0/type', at: '/0' },
      { by: '/additionalItems', at: '/1' },
    ],
  ],
  annotations: [
    [{ items: [text], additionalItems: whole }, ['a', 1], { '/items': 0, '/additionalItems': true }],
  ],
});

describeIn(['2020-12'], '`additionalItems` without a tuple', {
  unknown: [
    [{ additionalItems: false, prefixItems: [text] }, ['a', 1]],
    [{ additionalItems: { $id: 5, type: 5 }, items: text }, ['a']],
  ],
});

describeIn(ALL, 'exclusive bounds in either spelling', {
  verdicts: [
    [{ minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: 5 }, [1, 4], [0, 5]],
    [{ minimum: 3, exclusiveMinimum: 1, maximum: 5, exclusiveMaximum: true }, [3], [2, 5]],
    [{ minimum: 0, exclusiveMinimum: false, exclusiveMaximum: true }, [0, 1e9], [-1]],
  ],
  errors: [[{ minimum: 0, exclusiveMinimum: true }, -1, { by: '/minimum', says: 'greater than 0' }]],
});

describeIn(ALL, '`required` in either spelling', {
  verdicts: [
    [
      { required: ['b'], properties: { a: { required: true }, b: { required: false } } },
      [{ a: 1, b: 1 }],
      [{ a: 1 }, { b: 1 }],
    ],
    [{ required: true, items: { required: true } }, [[], {}], []],
    [{ properties: { a: { required: ['b'] } } }, [{}], [{ a: {} }]],
    [
      { properties: { a: { required: true } }, additionalProperties: false },
      [{ a: 1 }],
      [{}, { a: 1, b: 1 }],
    ],
    [
      {
        properties: { a: to('link'), b: to('link'), c: to('optional'), d: to('loop') },
        definitions: {
          link: to('needed'),
          needed: { required: true },
          optional: { required: false },
          loop: to('loop'),
        },
      },
      [{ a: 1, b: 1 }],
      [{ a: 1 }, { b: 1 }],
    ],
  ],
  errors: [[{ properties: { a: { required: true } } }, {}, { by: '/properties', params: { property: 'a' } }]],
});

const besideReferences = {
  properties: { a: { ...to('any'), required: true }, b: { ...to('needed'), required: false } },
  definitions: { any: {}, needed: { required: true } },
};
describeIn(['draft-03', ...since('2019-09')], 'a flag beside a reference', {
  verdicts: [[besideReferences, [{ a: 1 }], [{ b: 1 }]]],
});
describeIn(between('draft-04', 'draft-07'), 'a flag that a reference hides', {
  verdicts: [[besideReferences, [{ b: 1 }], [{ a: 1 }]]],
});

describeIn(since('2019-09'), 'a fragment in `$id`', {
  verdicts: [
    [{ $id: '#', items: { $id: '#/items', items: { $id: '#', ...text } } }, [[['a']]], [[[1]]]],
    [
      { allOf: [{ $ref: '#a' }, { $ref: '#b' }], $defs: { a: { $id: '#a', $anchor: 'b', ...text } } },
      ['a'],
      [1],
    ],
    [{ $ref: `${A}#a`, $defs: { a: { $id: `${A}#a`, ...text } } }, ['a'], [1]],
    [{ $id: A, items: { $id: `${A}#/items`, ...to('a') }, definitions: { a: text } }, [['a']], [[1]]],
  ],
});

describeIn(ALL, 'an empty array for a map', {
  verdicts: [
    [
      {
        properties: [],
        patternProperties: [],
        dependencies: [],
        definitions: [],
        additionalProperties: false,
      },
      [{}],
      [{ a: 1 }],
    ],
  ],
});

it.each([
  { properties: [text] },
  { properties: { a: [] } },
  { items: [1] },
  { required: 'yes' },
  { exclusiveMinimum: '1' },
])('refuses %j, which no draft writes', (schema) =>
  expectRefusal(() => compile(schema), { code: 'invalid-schema' }),
);

describe.each([
  [since('2020-12'), { items: [text] }, '#/items', /draft 7.*`prefixItems`.*`\$schema`/],
  [since('2019-09'), { not: { $id: '#a' } }, '#/not/$id', /draft 7.*`\$anchor`/],
  [
    since('draft-06'),
    { minimum: 0, exclusiveMinimum: true },
    '#/exclusiveMinimum',
    /draft 4.*the bound itself/,
  ],
  [until('draft-04'), { maximum: 1, exclusiveMaximum: 1 }, '#/exclusiveMaximum', /draft 6.*`maximum`/],
  [
    since('draft-04'),
    { properties: { a: { required: true } } },
    '#/properties/a/required',
    /draft 3.*list the name/,
  ],
  [['draft-03'], { required: ['a'] }, '#/required', /draft 4.*"required": true/],
  [ALL, { properties: [] }, '#/properties', /PHP.*write \{\}/],
  [ALL, { definitions: [] }, '#/definitions', /PHP.*write \{\}/],
])('in %j, %j', (dialects, schema, location, words) => {
  const refusal = { code: 'invalid-schema', location, message: expect.stringMatching(words) };
  it.each(dialects)(
    'is refused with its draft and the remedy where %s is stated, or under strict',
    (dialect) => {
      expectRefusal(() => compile({ $schema: URIS[dialect], ...schema }), refusal);
      expectRefusal(() => compile(schema, { defaultDialect: URIS[dialect], strict: true }), refusal);
    },
  );
});

describe('each resource', () => {
  const tuple = { $id: A, items: [text] };
  const stated = { $schema: URIS['2020-12'] };

  it('states a dialect for itself and what it embeds', () => {
    expect(isValid({ ...stated, $ref: A }, [1], { schemas: [tuple] })).toBe(false);
    expect(isValid({ not: tuple }, [1])).toBe(true);
    expectRefusal(() => compile({ ...stated, not: tuple }), { location: '#/not/items' });
    expectRefusal(() => compile({ not: { ...stated, ...tuple } }), { location: '#/not/items' });
  });

  it('keeps its flags from a property of another dialect', () => {
    const old = { $schema: URIS['draft-03'], id: A, required: true };
    expect(isValid({ properties: { a: old, b: { $ref: A } } }, {})).toBe(true);
  });

  it('is read anew in a registry for a compilation that is strict', () => {
    const schemas = new Registry().add(tuple);
    for (const strict of [false, true, false]) {
      const work = () => isValid({ $ref: A }, [1], { schemas, strict });
      if (strict) expectRefusal(work, { location: `${A}#/items` });
      else expect(work()).toBe(false);
    }
  });
});

it('minds names that clash in a tuple only if it is used', () => {
  const $defs = {
    pair: {
      items: [
        { $id: A, ...text },
        { $id: A, ...whole },
      ],
    },
  };
  expectVerdicts(compile({ ...text, $defs }), ['a'], [1]);
  expectRefusal(() => compile({ $ref: '#/$defs/pair', $defs }), { location: '#/$defs/pair/items' });
});

it('walks the subschemas of a tuple', () => {
  const places = walk({ items: [text], additionalItems: whole });
  expect(places.map(({ location }) => location)).toEqual(['', '/items/0', '/additionalItems']);
  expect(places[0].has('additionalItems')).toBe(true);
});

it('revives no keyword that a custom default dialect leaves out', () => {
  const options = { defaultDialect: A, schemas: [metaSchemaOf(A, [standardVocabularies.validation])] };
  expectVerdicts(compile({ items: [text], minimum: 0, exclusiveMinimum: true }, options), [[1]], [0]);
});

it('follows one long chain for many properties', () => {
  const indexes = Array.from({ length: 5_000 }, (_, index) => index);
  const definitions = { ...indexes.map((index) => to(index + 1)), [indexes.length]: { required: true } };
  const { isValid } = compile({ properties: { ...indexes.map(() => to(0)) }, definitions });
  const lacking = { ...indexes.slice(0, -1) };
  expect([isValid({ ...indexes }), isValid(lacking)]).toEqual([true, false]);
});

describe.each([
  'http://json-schema.org/schema#',
  'http://json-schema.org/schema',
  'https://json-schema.org/schema#',
  'HTTPS://JSON-Schema.org/schema/',
])('%s', ($schema) => {
  it('states no dialect, and is not retrieved', () => {
    const retrieve = vi.fn();
    expectVerdicts(
      compile({ $schema, items: [text], unevaluatedItems: false }, { retrieve }),
      [['a']],
      [[1], ['a', 1]],
    );
    expect(retrieve).not.toHaveBeenCalled();
    expect(walk({ $schema }, { defaultDialect: URIS['draft-04'] })[0].dialect).toBe(URIS['draft-04']);
    expect(walk({ $schema: URIS['draft-07'], not: { $schema, $id: A } })[1].dialect).toBe(URIS['draft-07']);
    expect(walk({}, { defaultDialect: $schema })[0].dialect).toBe(URIS['2020-12']);
    expect(isValid({ $schema, ...text }, 1, { strict: true })).toBe(false);
  });

  it('states the dialect of a meta-schema that is registered under it', () => {
    const schemas = { 'http://json-schema.org/schema#': { $schema: URIS['draft-04'] } };
    expect(isValid({ $schema, const: 1 }, 2, { schemas })).toBe(true);
    expectRefusal(() => compile({ $schema, properties: [] }, { schemas }), { location: '#/properties' });
  });
});
