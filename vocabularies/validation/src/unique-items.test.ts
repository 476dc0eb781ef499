import { ALL, describeIn } from '../../../test-suite/tests/keywords.js';

const DISTINCT = [
  0,
  false,
  '',
  null,
  [],
  {},
  '0',
  [0],
  { 0: 0 },
  '[0]',
  [[]],
  1,
  true,
  [1, 2],
  [2, 1],
  { a: 1 },
  { a: '1' },
];
const REPEATS = [
  [0, -0],
  ['a', 'a'],
  [null, null],
  [[[0]], [[-0]]],
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [{ a: 1, gone: undefined }, { a: 1 }],
  [
    { gone: undefined, a: 1 },
    { gone: undefined, a: 1 },
  ],
  [{ a: 0 }, { a: -0 }],
  [{ a: {} }, { a: {} }],
  [{}, {}],
];
// Short and long arrays may be searched in different ways.
const FILLER = Array.from({ length: 60 }, (_, index) => (index % 2 ? { index } : `item ${index}`));
const RECORDS = Array.from({ length: 60 }, (_, index) => ({ a: index + 10, b: 0 }));

describeIn(ALL, 'uniqueItems', {
  verdicts: [
    [
      { uniqueItems: true },
      [[], [[1, 1]], DISTINCT, [...DISTINCT, ...FILLER], 'aa', { a: 1, b: 1 }],
      [...REPEATS, ...REPEATS.map(([first, second]) => [first, ...FILLER, second])],
    ],
    [
      { uniqueItems: true },
      [RECORDS, [...RECORDS, { a: 10, b: 1 }], [...RECORDS, { b: 10 }]],
      [...REPEATS.map((pair) => [...RECORDS, ...pair]), [...RECORDS, { b: 0, a: 10 }]],
    ],
    [{ uniqueItems: false }, REPEATS, []],
  ],
  errors: [
    [
      { uniqueItems: true },
      ['a', 'b', 'c', 'b'],
      { by: '/uniqueItems', says: /1 and 3.*"b"/, params: { indexes: [1, 3] } },
    ],
  ],
  annotations: [[{ uniqueItems: false }, [], {}]],
  refused: ['true', 1, null].map((uniqueItems) => [{ uniqueItems }, '#/uniqueItems']),
});
