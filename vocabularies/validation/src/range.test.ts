import { compile } from 'schemarena';
import { describe, it } from 'vitest';
import { ALL, describeIn, expectVerdicts, since, URIS } from '../../../test-suite/tests/keywords.js';

describeIn(ALL, 'minimum and maximum', {
  verdicts: [
    [{ minimum: -2.5 }, [-2.5, 0, 1e300, '-9', [-9], null], [-2.6, -1e300]],
    [{ maximum: 0 }, [0, -0, -1, '9', true], [Number.MIN_VALUE, 1]],
    [{ minimum: 4, maximum: 4 }, [4], [3.9, 4.1]],
    [{ minimum: 5, maximum: 4 }, ['x'], [4, 4.5, 5]],
    [{ type: 'integer', minimum: 0.5, maximum: 2.5 }, [1, 2], [0, 0.5, 1.5, 3]],
  ],
  errors: [
    [
      { minimum: 18 },
      17,
      { by: '/minimum', says: /at least 18.*17/, params: { limit: 18, exclusive: false, actual: 17 } },
    ],
    [
      { maximum: 0.5 },
      2,
      { by: '/maximum', says: /at most 0.5.*2/, params: { limit: 0.5, exclusive: false, actual: 2 } },
    ],
  ],
  refused: ['minimum', 'maximum'].flatMap((name) =>
    ['1', null, true, [1], Number.NaN].map((value) => [{ [name]: value }, `#/${name}`]),
  ),
});

describeIn(since('draft-06'), 'exclusiveMinimum and exclusiveMaximum', {
  verdicts: [
    [{ exclusiveMinimum: 7 }, [7.01, '1'], [7, 6]],
    [{ exclusiveMaximum: 7 }, [6.99, '9'], [7, 8]],
    [{ minimum: 3, exclusiveMinimum: 1, maximum: 5, exclusiveMaximum: 9 }, [3, 5], [2, 6]],
    [{ minimum: 3, exclusiveMinimum: 3, maximum: 5, exclusiveMaximum: 5 }, [4], [3, 5]],
  ],
  errors: [
    [
      { exclusiveMinimum: 0 },
      0,
      { by: '/exclusiveMinimum', says: 'greater than 0', params: { limit: 0, exclusive: true, actual: 0 } },
    ],
    [
      { exclusiveMaximum: 1 },
      3,
      { by: '/exclusiveMaximum', says: 'less than 1', params: { limit: 1, exclusive: true, actual: 3 } },
    ],
  ],
  refused: [
    [{ minimum: 1, exclusiveMinimum: true }, '#/exclusiveMinimum'],
    [{ maximum: 1, exclusiveMaximum: false }, '#/exclusiveMaximum'],
    [{ exclusiveMaximum: '1' }, '#/exclusiveMaximum'],
  ],
});

const { EPSILON, MIN_VALUE, MAX_VALUE } = Number;

describe.each([
  [-MIN_VALUE, 0, MIN_VALUE],
  [-MIN_VALUE, -0, MIN_VALUE],
  [0, MIN_VALUE, 2 * MIN_VALUE],
  [-2 * MIN_VALUE, -MIN_VALUE, 0],
  [1 - EPSILON / 2, 1, 1 + EPSILON],
  [-1 - EPSILON, -1, -1 + EPSILON / 2],
  [0.29999999999999993, 0.3, 0.30000000000000004],
  [2 ** 53 - 1, 2 ** 53, 2 ** 53 + 2],
  [MAX_VALUE - 2 ** 971, MAX_VALUE, undefined],
  [undefined, -MAX_VALUE, -MAX_VALUE + 2 ** 971],
])('the neighbouring doubles %d, %d and %d', (before, limit, after) => {
  const [below, above] = [before, after].map((number) => (number === undefined ? [] : [number]));
  const $schema = URIS['draft-04'];

  it('fall on the right sides of an inclusive bound', () => {
    expectVerdicts(compile({ minimum: limit }), [limit, ...above], below);
    expectVerdicts(compile({ maximum: limit }), [limit, ...below], above);
  });

  it('fall on the right sides of an exclusive bound', () => {
    expectVerdicts(compile({ exclusiveMinimum: limit }), above, [limit, ...below]);
    expectVerdicts(compile({ exclusiveMaximum: limit }), below, [limit, ...above]);
    expectVerdicts(compile({ $schema, minimum: limit, exclusiveMinimum: true }), above, [limit, ...below]);
    expectVerdicts(compile({ $schema, maximum: limit, exclusiveMaximum: true }), below, [limit, ...above]);
  });
});
