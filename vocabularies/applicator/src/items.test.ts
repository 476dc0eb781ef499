import { ALL, describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

describeIn(ALL, 'items', {
  verdicts: [
    [
      { items: whole },
      [[], [1, 2], 'ab', { 0: 'a', length: 1 }],
      [['a'], [1, 2, null], [undefined], new Array(1)],
    ],
    [{ items: { items: text } }, [[[], ['a'], 1]], [[['a'], ['b', 2]]]],
  ],
  errors: [
    [{ items: whole }, ['a', 1, 'c'], { by: '/items/type', at: '/0' }, { by: '/items/type', at: '/2' }],
  ],
  annotations: [
    [
      { items: { title: 'T' } },
      [1, 2],
      { '/items': true, '/items/title at /0': 'T', '/items/title at /1': 'T' },
    ],
    [{ items: { title: 'T' } }, [], {}],
  ],
  refused: ['string', 1, null].map((items) => [{ items }, '#/items']),
});

describeIn(since('2020-12'), 'prefixItems', {
  verdicts: [
    [{ prefixItems: [text, whole] }, [[], ['a'], ['a', 1, null], { 0: 1 }], [[1], ['a', 'b']]],
    [{ prefixItems: [text], items: whole }, [['a'], ['a', 1, 2]], [[1], ['a', 1, 'b']]],
    [{ prefixItems: [true, false] }, [[1]], [[1, 2]]],
    [{ prefixItems: [text], items: false }, [[], ['a']], [['a', 'b']]],
    [{ prefixItems: [], items: whole }, [[1]], [['a']]],
    [{ allOf: [{ prefixItems: [{}] }], items: whole }, [[1]], [['a']]],
  ],
  errors: [
    [{ prefixItems: [text, whole] }, ['a', 'b'], { by: '/prefixItems/1/type', at: '/1' }],
    [{ prefixItems: [text], items: false }, ['a', 'b'], { by: '/items', at: '/1', params: { index: 1 } }],
  ],
  annotations: [
    [{ prefixItems: [{}], items: {} }, [1, 2], { '/prefixItems': 0, '/items': true }],
    [{ prefixItems: [{}, {}], items: {} }, [1], { '/prefixItems': true }],
    [{ prefixItems: [{}] }, [], {}],
  ],
  refused: [
    [{ prefixItems: text }, '#/prefixItems'],
    [{ prefixItems: [text, 'integer'] }, '#/prefixItems/1'],
    [{ items: [text] }, '#/items'],
  ],
  harmless: [[{ prefixItems: [] }, '#/prefixItems']],
});

describeIn(until('2019-09'), 'prefixItems', {
  unknown: [[{ prefixItems: [text] }, [1]]],
  verdicts: [[{ prefixItems: [text], items: whole }, [[1]], [['a']]]],
});
