import { describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const closed = (schema) => ({ ...schema, unevaluatedItems: false });
const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

for (const [dialects, prefix, rest] of [
  [['2019-09'], 'items', 'additionalItems'],
  [since('2020-12'), 'prefixItems', 'items'],
]) {
  const tuple = (...schemas) => ({ [prefix]: schemas });

  describeIn(dialects, 'unevaluatedItems', {
    verdicts: [
      [closed({}), [[], { 0: 1 }, 'a'], [[1]]],
      [{ unevaluatedItems: whole, ...tuple(text) }, [['a'], ['a', 1]], [['a', 'b']]],
      [closed({ allOf: [{ items: whole }] }), [[1, 2]], [['a']]],
      [closed({ allOf: [{ ...tuple(text), [rest]: true }] }), [['a', 1, 2]], []],
      [closed({ allOf: [{ unevaluatedItems: true }] }), [[1]], []],
      [closed({ allOf: [tuple(true, true), tuple(true)] }), [[1, 2]], [[1, 2, 3]]],
      [closed({ anyOf: [tuple(true), tuple(true, text)] }), [[1, 'a']], [[1, 2]]],
      [closed({ if: tuple(text), then: tuple(true, true) }), [['a', 1]], [[1]]],
      [closed({ $ref: '#/$defs/pair', $defs: { pair: tuple(true, true) } }), [[1, 2]], [[1, 2, 3]]],

      // None of these evaluates the item for it.
      [closed({ not: { not: { items: true } }, minItems: 1, uniqueItems: true }), [], [[1]]],
      [closed(tuple(tuple(true, true))), [[[1, 2]]], [[[1, 2], 3]]],
      [{ allOf: [tuple(true), closed({})] }, [[]], [[1]]],
    ],
    errors: [
      [closed(tuple(true)), [1, 2], { by: '/unevaluatedItems', at: '/1', params: { index: 1 } }],
      [{ unevaluatedItems: text }, ['a', 2], { by: '/unevaluatedItems/type', at: '/1' }],
      [closed({ allOf: [tuple(text)] }), [1], { by: `/allOf/0/${prefix}/0/type`, at: '/0' }],
    ],
    annotations: [
      [{ ...tuple(true), unevaluatedItems: true }, [1, 2], { [`/${prefix}`]: 0, '/unevaluatedItems': true }],
      [{ items: true, unevaluatedItems: true }, [1], { '/items': true }],
    ],
    refused: [[{ unevaluatedItems: [] }, '#/unevaluatedItems']],
  });
}

describeIn(since('2020-12'), 'unevaluatedItems after contains', {
  verdicts: [
    [{ contains: text, unevaluatedItems: whole }, [['a', 1, 'b']], [['a', null]]],
    [closed({ contains: text, minContains: 0 }), [[], ['a', 'b']], [[1]]],
    [closed({ anyOf: [{ contains: text, maxContains: 1 }, true] }), [['a']], [['a', 'b']]],
  ],
  errors: [[closed({ contains: text, maxContains: 1 }), ['a', 'b'], { by: '/maxContains' }]],
});

describeIn(['2019-09'], 'unevaluatedItems', {
  verdicts: [
    [closed({ contains: text }), [], [['a']]],
    [closed({ additionalItems: true }), [[]], [[1]]],
  ],
});

describeIn(until('draft-07'), 'unevaluatedItems', { unknown: [[closed({}), [1]]] });
