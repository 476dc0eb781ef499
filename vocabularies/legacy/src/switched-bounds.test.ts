import { describeIn, until } from '../../../test-suite/tests/keywords.js';

describeIn(until('draft-04'), 'exclusiveMinimum and exclusiveMaximum', {
  verdicts: [
    [{ minimum: 1, exclusiveMinimum: true, maximum: 3 }, [1.1, 3, 'a'], [1, 0]],
    [{ exclusiveMaximum: true, minimum: 1, maximum: 3 }, [1, 2.9], [3, 4]],
    [{ minimum: 1, exclusiveMinimum: false, maximum: 3, exclusiveMaximum: false }, [1, 3], [0, 4]],
    [{ exclusiveMinimum: true, exclusiveMaximum: true }, [0, 1], []],
  ],
  errors: [
    [
      { minimum: 1, exclusiveMinimum: true },
      1,
      { by: '/minimum', says: 'greater than 1', params: { limit: 1, exclusive: true, actual: 1 } },
    ],
    [
      { maximum: 1, exclusiveMaximum: true },
      2,
      { by: '/maximum', says: 'less than 1', params: { limit: 1, exclusive: true, actual: 2 } },
    ],
  ],
  annotations: [[{ minimum: 1, exclusiveMinimum: true }, 2, {}]],
  refused: [
    [{ exclusiveMinimum: 0 }, '#/exclusiveMinimum'],
    [{ maximum: 1, exclusiveMaximum: 1 }, '#/exclusiveMaximum'],
  ],
  harmless: [
    [{ items: { exclusiveMinimum: true } }, '#/items'],
    [{ items: { minimum: 1, exclusiveMaximum: false } }, '#/items'],
  ],
});
