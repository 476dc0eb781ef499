import { describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const entry = (schema) => ({ entry: { $dynamicAnchor: 'entry', ...schema } });
const list = ($dynamicRef, $defs = entry({})) => ({ $id: 'urn:example:list', items: { $dynamicRef }, $defs });
const listOf = (name, schema, $ref = 'urn:example:list') => ({
  $id: `urn:example:${name}`,
  $ref,
  $defs: entry(schema),
});

for (const [dialects, reference] of [
  [since('2020-12'), '#entry'],
  [['v1'], 'entry'],
]) {
  describeIn(dialects, `$dynamicRef to ${reference}`, {
    options: { schemas: [list(reference)] },
    verdicts: [
      [{ $ref: 'urn:example:list' }, [[1, 'a']], []],
      [listOf('numbers', whole), [[1]], [['a']]],
      // The outermost resource wins.
      [{ allOf: [listOf('texts', text)], $defs: entry(whole) }, [[1]], [['a']]],
      // A resource leaves the scope when its evaluation ends.
      [
        { prefixItems: [listOf('numbers', whole), listOf('texts', text), { $ref: 'urn:example:list' }] },
        [[[1], ['a'], [null]]],
        [[[1], [1]], [['a']]],
      ],
      [{ anyOf: [listOf('numbers', whole), listOf('texts', text)] }, [[1, 2], ['a']], [[1, 'a']]],
      // Neither a plain anchor nor a resource that was never entered takes part.
      [
        { $ref: 'urn:example:list', $defs: { a: { $anchor: 'entry', ...whole }, b: listOf('texts', text) } },
        [[null]],
        [],
      ],
      [
        { $dynamicRef: reference, unevaluatedProperties: false, $defs: entry({ properties: { a: true } }) },
        [{ a: 1 }],
        [{ b: 1 }],
      ],
    ],
    errors: [
      [
        listOf('numbers', whole),
        ['a'],
        {
          by: '/$ref/items/$dynamicRef/type',
          at: '/0',
          absoluteKeywordLocation: 'urn:example:numbers#/$defs/entry/type',
        },
      ],
    ],
    annotations: [
      [
        listOf('titled', { title: 'T' }),
        [1],
        { '/$ref/items': true, '/$ref/items/$dynamicRef/title at /0': 'T' },
      ],
    ],
    refused: [
      [{ $dynamicRef: 1 }, '#/$dynamicRef'],
      [{ $dynamicAnchor: true }, '#/$dynamicAnchor'],
      [{ $dynamicRef: reference }, '#/$dynamicRef', 'unresolved-reference'],
    ],
    harmless: [[{ $dynamicAnchor: '1st' }, '#/$dynamicAnchor']],
  });
}

describeIn(['2020-12'], 'a $dynamicRef whose target has no such dynamic anchor', {
  verdicts: [
    [
      { allOf: [list('#entry', { entry: { $anchor: 'entry', ...text } })], $defs: entry(whole) },
      [['a']],
      [[1]],
    ],
    [{ allOf: [list('#/$defs/entry', entry(text))], $defs: entry(whole) }, [['a']], [[1]]],
    [{ type: 'array', items: { $dynamicRef: '#' } }, [[[]]], [[1]]],
  ],
});

describeIn(['2020-12'], 'a $ref to a dynamic anchor', {
  verdicts: [
    [{ allOf: [{ $id: 'inner', $ref: '#entry', $defs: entry(text) }], $defs: entry(whole) }, ['a'], [1]],
  ],
});

describeIn(['v1'], 'a $dynamicRef with no anchor in its own resource', {
  verdicts: [[{ allOf: [list('entry', {})], $defs: entry(whole) }, [[1]], [['a']]]],
});

describeIn(until('2019-09'), '$dynamicRef and $dynamicAnchor', {
  unknown: [
    [{ $dynamicRef: '#/definitions/a', definitions: { a: whole } }, 'a'],
    [{ $dynamicAnchor: 'entry' }, 1],
  ],
});
