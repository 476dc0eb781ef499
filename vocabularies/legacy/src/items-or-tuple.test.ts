import { between, describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

describeIn(until('2019-09'), 'items as a tuple, and additionalItems,', {
  verdicts: [
    [{ items: [text, whole] }, [[], ['a'], ['a', 1, null], { 0: 1 }], [[1], ['a', 'b']]],
    [{ additionalItems: whole, items: [text] }, [['a'], ['a', 1, 2]], [[1], ['a', 1, 'b']]],
    [{ items: [text], additionalItems: false }, [[], ['a']], [['a', 'b']]],
    [{ items: [], additionalItems: false }, [[]], [[1]]],
    [{ items: text, additionalItems: false }, [['a', 'b']], [[1]]],
    [{ additionalItems: false }, [[1]], []],
  ],
  errors: [
    [{ items: [text, whole] }, ['a', 'b'], { by: '/items/1/type', at: '/1' }],
    [
      { items: [text], additionalItems: false },
      ['a', 'b'],
      { by: '/additionalItems', at: '/1', params: { index: 1 } },
    ],
  ],
  annotations: [
    [
      { items: [{}], additionalItems: { title: 'T' } },
      [1, 2],
      { '/items': 0, '/additionalItems': true, '/additionalItems/title at /1': 'T' },
    ],
    [{ items: [{}, {}], additionalItems: {} }, [1], { '/items': true }],
    [{ additionalItems: { title: 'T' } }, [1], {}],
  ],
  refused: [
    [{ items: [text, 1] }, '#/items/1'],
    [{ items: [text], additionalItems: [] }, '#/additionalItems'],
  ],
});

describeIn(between('draft-04', '2019-09'), 'items as a tuple', {
  verdicts: [[{ allOf: [{ items: [{}] }], additionalItems: false }, [[1, 2]], []]],
  harmless: [[{ items: [] }, '#/items']],
});

describeIn(since('2020-12'), 'additionalItems', {
  unknown: [[{ additionalItems: false, prefixItems: [text] }, ['a', 1]]],
});
