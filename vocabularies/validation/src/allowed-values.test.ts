import { ALL, describeIn, since, until } from '../../../test-suite/tests/keywords.js';

/** A value, others that equal it, and near misses. */
const EQUALITY = [
  [0, [-0], [false, '0', '', null, [], [0], Number.MIN_VALUE]],
  [1, [], [true, '1', 1 + Number.EPSILON]],
  [false, [], [0, '', null, 'false']],
  [null, [], [0, false, {}, 'null', undefined]],
  ['\u00e9', [], ['e\u0301', '\u00c9', '\u00e9 ']],
  [[], [[]], [{}, '', [[]], { length: 0 }]],
  [{}, [Object.create(null), { gone: undefined }], [[], null, { a: null }]],
  [[1, [0]], [[1, [-0]]], [[[0], 1], [1, [false]], [1, [0], 1], { 0: 1, 1: [0] }]],
  [
    { a: 1, b: { c: [] } },
    [{ b: { c: [] }, a: 1 }],
    [{ a: 1 }, { a: 1, b: { c: {} } }, '{"a":1,"b":{"c":[]}}'],
  ],
];
const MANY = Array.from({ length: 40 }, (_, index) => [100 + index, `size ${index}`, { index }]).flat();

describeIn(ALL, 'enum', {
  verdicts: [
    ...EQUALITY.flatMap(([value, equal, unequal]) => [
      [{ enum: [value] }, [structuredClone(value), ...equal], unequal],
      [
        { enum: [value, ...MANY] },
        [structuredClone(value), ...equal, 139, { index: 39 }],
        [...unequal, { index: 40 }],
      ],
    ]),
    [{ enum: ['tin', 'tin'] }, ['tin'], ['zinc']],
    [{ enum: [] }, [], [null, [], '']],
    [{ type: 'string', enum: ['tin', 50] }, ['tin'], [50]],
  ],
  errors: [
    [
      { enum: ['tin', 'zinc'] },
      82,
      { by: '/enum', says: /"tin" or "zinc".*82/, params: { allowed: ['tin', 'zinc'] } },
    ],
    [
      { enum: ['copper', 'silver'] },
      'silvre',
      { by: '/enum', says: 'did you mean "silver"', params: { suggestion: 'silver' } },
    ],
  ],
  annotations: [[{ enum: [1] }, 1, {}]],
  refused: [
    [{ enum: 'tin' }, '#/enum'],
    [{ enum: { 0: 'tin' } }, '#/enum'],
  ],
});

describeIn(until('draft-07'), 'enum', {
  harmless: [
    [{ enum: [] }, '#/enum'],
    [{ enum: [{ a: 1 }, { a: 1 }] }, '#/enum'],
  ],
});

describeIn(since('2019-09'), 'enum under strict', {
  options: { strict: true },
  verdicts: [
    [{ enum: [] }, [], [1]],
    [{ enum: [1, 1] }, [1], [2]],
  ],
});

describeIn(since('draft-06'), 'const', {
  verdicts: [
    ...EQUALITY.map(([value, equal, unequal]) => [
      { const: value },
      [structuredClone(value), ...equal],
      unequal,
    ]),
    [{ const: 2, enum: [1, 2] }, [2], [1]],
    [{ const: 3, enum: [1, 2] }, [], [1, 3]],
    [{ const: undefined }, [1, null], []],
  ],
  errors: [[{ const: 'v2' }, 2, { by: '/const', says: '"v2"', params: { allowed: ['v2'] } }]],
});

describeIn(until('draft-04'), 'const', { unknown: [[{ const: 'tin' }, 'zinc']] });
