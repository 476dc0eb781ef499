import { between, describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const contains = { type: 'string' };

describeIn(since('draft-06'), 'contains', {
  verdicts: [
    [{ contains }, [['a'], [1, 2, 'a'], {}, 1], [[], [1], [['a']]]],
    [{ contains: true }, [[null]], [[]]],
    [{ contains: false }, ['a'], [[], [1]]],
    [{ contains, items: { maxLength: 1 } }, [[1, 'a']], [['a', 'ab']]],
  ],
  errors: [
    [{ contains }, [1, 2], { by: '/contains', says: 'at least 1 item', params: { limit: 1, actual: 0 } }],
  ],
  refused: [[{ contains: 'a' }, '#/contains']],
});

describeIn(since('2019-09'), 'minContains and maxContains', {
  verdicts: [
    [{ contains, minContains: 2 }, [['a', 1, 'a'], 1], [[], ['a', 1]]],
    [{ contains, maxContains: 2 }, [['a'], ['a', 1, 'b']], [[1], ['a', 'b', 1, 'c']]],
    [{ contains, minContains: 0 }, [[], [1]], []],
    [{ contains, minContains: 0, maxContains: 0 }, [[], [1]], [[1, 'a']]],
    [{ contains, minContains: 2, maxContains: 1 }, [], [['a'], ['a', 'b']]],
    [{ minContains: 3, maxContains: 0 }, [[], [1]], []],
    [{ allOf: [{ contains }], minContains: 2 }, [['a']], [[]]],
  ],
  errors: [
    [
      { contains, minContains: 3 },
      ['a', 1],
      { by: '/minContains', says: 'at least 3 items', params: { limit: 3, actual: 1 } },
    ],
    [
      { contains, maxContains: 1 },
      ['a', 'b', 'c'],
      { by: '/maxContains', says: 'at most 1 item', params: { limit: 1, actual: 3 } },
    ],
  ],
  refused: ['minContains', 'maxContains'].flatMap((name) =>
    [-1, 0.5, '1'].flatMap((value) => [
      [{ contains, [name]: value }, `#/${name}`],
      [{ [name]: value }, `#/${name}`],
    ]),
  ),
});

describeIn(since('2020-12'), 'contains', {
  annotations: [
    [
      { contains: { ...contains, title: 'T' } },
      ['a', 1, 'b'],
      { '/contains': [0, 2], '/contains/title at /0': 'T', '/contains/title at /2': 'T' },
    ],
    [{ contains }, ['a', 'b'], { '/contains': true }],
    [{ contains, minContains: 0 }, [], { '/contains': [] }],
  ],
});

describeIn(between('draft-06', '2019-09'), 'contains', {
  annotations: [
    [
      { contains: { ...contains, title: 'T' } },
      ['a', 1, 'b'],
      { '/contains/title at /0': 'T', '/contains/title at /2': 'T' },
    ],
  ],
});

describeIn(until('draft-04'), 'contains', { unknown: [[{ contains }, []]] });

describeIn(until('draft-07'), 'minContains and maxContains', {
  unknown: [
    [{ minContains: 2, contains }, ['a']],
    [{ maxContains: 1, contains }, ['a', 'b']],
  ],
});

describeIn(between('draft-06', 'draft-07'), 'contains', {
  verdicts: [[{ contains, minContains: 0 }, [['a']], [[]]]],
});
