import { ALL, describeIn, since } from '../../../test-suite/tests/keywords.js';

const SAMPLES = {
  null: [null],
  boolean: [true, false],
  integer: [0, -0, -12, 3e30],
  fraction: [0.5, -1e-30],
  string: ['', '7', 'null'],
  array: [[], [1]],
  object: [{}, { length: 0 }, Object.create(null)],
};
const NOT_JSON = [undefined, Number.NaN, 7n, Symbol.iterator, () => {}];

function row(type, ...kinds) {
  const others = Object.keys(SAMPLES).filter((kind) => !kinds.includes(kind));
  return [
    { type },
    kinds.flatMap((kind) => SAMPLES[kind]),
    [...others.flatMap((kind) => SAMPLES[kind]), ...NOT_JSON],
  ];
}

describeIn(ALL, 'type', {
  verdicts: [
    ...['null', 'boolean', 'integer', 'string', 'array', 'object'].map((name) => row(name, name)),
    row('number', 'integer', 'fraction'),
    row(['array'], 'array'),
    row(['integer', 'null'], 'integer', 'null'),
    row(['integer', 'number'], 'integer', 'fraction'),
    row(['string', 'string'], 'string'),
    row([]),
  ],
  errors: [
    [
      { type: 'string' },
      true,
      { by: '/type', says: /a string.*true/, params: { expected: ['string'], actual: 'boolean' } },
    ],
    [
      { type: ['array', 'null'] },
      {},
      { by: '/type', says: /array or null/, params: { expected: ['array', 'null'], actual: 'object' } },
    ],
    [{ type: 'integer' }, 2.5, { by: '/type', says: /an integer.*2\.5/, params: { actual: 'number' } }],
    [{ type: [] }, 1, { by: '/type', says: 'no value is allowed' }],
  ],
  annotations: [[{ type: 'null' }, null, {}]],
  refused: [
    [{ type: 4 }, '#/type'],
    [{ type: null }, '#/type'],
    [{ type: ['string', null] }, '#/type/1'],
    [{ properties: { 'a/b': { type: {} } } }, '#/properties/a~1b/type'],
  ],
  harmless: [[{ type: ['null', 'null'] }, '#/type']],
});

describeIn(since('draft-04'), 'type', {
  refused: [
    [{ type: 'text' }, '#/type'],
    [{ type: 'any' }, '#/type'],
    [{ type: 'String' }, '#/type'],
    [{ type: 'constructor' }, '#/type'],
    [{ type: ['null', 'float'] }, '#/type/1'],
    [{ type: [{ type: 'null' }] }, '#/type/0'],
  ],
  harmless: [[{ type: [] }, '#/type']],
});
