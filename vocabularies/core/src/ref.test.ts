import { compile } from 'schemarena';
import { expect, it } from 'vitest';
import { ALL, describeIn, expectRefusal, since, until } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

describeIn(ALL, '$ref', {
  options: {
    schemas: {
      'https://example.com/units': { definitions: { gram: whole }, items: { $ref: '#/definitions/gram' } },
    },
  },
  verdicts: [
    [{ type: 'array', items: { $ref: '#' } }, [[], [[], [[]]]], [[[1]]]],
    [{ type: 'array', items: { $ref: '' } }, [[[]]], [[1]]],
    [{ $ref: '#/definitions/a', definitions: { a: { $ref: '#/definitions/b' }, b: whole } }, [1], ['a']],
    [{ $ref: '#/definitions/a~1b~01', definitions: { 'a/b~1': whole } }, [1], ['a']],
    [{ $ref: '#/definitions/', definitions: { '': whole } }, [1], ['a']],
    [{ $ref: '#/definitions/List<T>', definitions: { 'List<T>': whole } }, [1], ['a']],
    [{ $ref: '#/x-parts/1', 'x-parts': [text, whole] }, [1], ['a']],
    [{ properties: { a: whole, b: { $ref: '#/properties/a' } } }, [{ b: 1 }], [{ b: 'a' }]],
    [{ $ref: 'https://example.com/units', definitions: { gram: text } }, [[1]], [['a']]],
    [{ enum: [{ $ref: '#/nowhere' }] }, [{ $ref: '#/nowhere' }], [{}]],
  ],
  errors: [
    [
      { properties: { a: { $ref: 'https://example.com/units' } } },
      { a: ['a'] },
      {
        by: '/properties/a/$ref/items/$ref/type',
        at: '/a/0',
        absoluteKeywordLocation: 'https://example.com/units#/definitions/gram/type',
      },
    ],
  ],
  annotations: [
    [
      { $ref: '#/definitions/a', definitions: { a: { title: 'A' }, b: { title: 'B' } } },
      1,
      { '/$ref/title': 'A' },
    ],
  ],
  refused: [
    [{ $ref: 1 }, '#/$ref'],
    [{ items: { $ref: {} } }, '#/items/$ref'],
    ...[
      '#/definitions/b',
      '#b',
      '#/definitions/constructor',
      '#/default/01',
      '#/default/length',
      'https://example.com/other',
    ].map(($ref) => [
      { items: { $ref }, definitions: { a: {} }, default: [{}, {}] },
      '#/items/$ref',
      'unresolved-reference',
    ]),
    [{ $ref: '#/definitions/a', definitions: { a: { minimum: 'a' } } }, '#/definitions/a/minimum'],
  ],
});

describeIn(since('2019-09'), '$ref with siblings', {
  verdicts: [[{ $ref: '#/$defs/a', minimum: 2, $defs: { a: whole } }, [2], [1, 2.5]]],
  annotations: [
    [
      { $ref: '#/$defs/a', title: 'outer', $defs: { a: { title: 'inner' } } },
      1,
      { '/title': 'outer', '/$ref/title': 'inner' },
    ],
  ],
});

describeIn(since('2019-09'), '$defs', {
  verdicts: [[{ $defs: { unused: false } }, [1], []]],
  annotations: [[{ $defs: { a: { title: 'A' } } }, 1, {}]],
  refused: [[{ $defs: [] }, '#/$defs']],
  harmless: [[{ $defs: { unused: { type: 'text' } } }, '#/$defs/unused/type']],
});

describeIn(until('draft-07'), '$defs', {
  unknown: [[{ $defs: { a: whole } }, 'a']],
  verdicts: [[{ $ref: '#/$defs/a', $defs: { a: whole } }, [1], ['a']]],
});

it('lists every missing document at once', () => {
  const missing = ['https://example.com/a', 'https://example.com/b'];
  expectRefusal(() => compile({ allOf: missing.map(($ref) => ({ $ref })) }), {
    code: 'unresolved-reference',
    missing,
  });
});

it('names a loop, and only for an instance that enters it', () => {
  const { isValid } = compile({ anyOf: [whole, { $ref: '#' }] });
  expect(isValid(1)).toBe(true);
  expectRefusal(() => isValid('a'), { code: 'reference-loop' });
});
