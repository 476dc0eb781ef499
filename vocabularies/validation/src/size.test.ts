import { ALL, describeIn, since } from '../../../test-suite/tests/keywords.js';

const badCounts = (...names) =>
  names.flatMap((name) => [-1, 1.5, '3', null, true].map((value) => [{ [name]: value }, `#/${name}`]));

describeIn(ALL, 'minLength and maxLength', {
  verdicts: [
    [{ minLength: 2 }, ['ox', '🐂🐂', 'e\u0301', 1, ['a'], {}], ['', 'o', '🐂']],
    [{ maxLength: 2 }, ['', 'ox', '🐂🐂', 12345, [1, 2, 3]], ['yak', '🐂🐂🐂', '🐂ox']],
    [{ minLength: 0, maxLength: 0 }, [''], [' ', '\0']],
    [{ maxLength: 1e30 }, ['yak'], []],
    [{ minLength: 2 ** 32 }, [], ['', 'yak']],
  ],
  errors: [
    [
      { minLength: 2 },
      '🐂',
      { by: '/minLength', says: 'at least 2 characters', params: { limit: 2, actual: 1 } },
    ],
    [
      { maxLength: 1 },
      '🐂🐂',
      { by: '/maxLength', says: /at most 1 character\b/, params: { limit: 1, actual: 2 } },
    ],
  ],
  refused: [...badCounts('minLength'), [{ maxLength: 0.5 }, '#/maxLength']],
});

describeIn(since('draft-04'), 'maxLength', { refused: badCounts('maxLength') });
describeIn(['draft-03'], 'a negative maxLength, which the meta-schema allows,', {
  verdicts: [[{ maxLength: -1 }, [1], ['', 'a']]],
});

describeIn(ALL, 'minItems and maxItems', {
  verdicts: [
    [{ minItems: 2 }, [[0, 0], [0, 0, 0], 'a', { length: 0 }], [[], [[0, 0]]]],
    [{ maxItems: 1 }, [[], [[0, 0]], 'abc', { a: 1, b: 2 }], [[null, null]]],
    [{ maxItems: 0 }, [[]], [[[]]]],
    [{ minItems: 3, maxLength: 1 }, [[1, 2, 3], 'a'], [[1], 'abc']],
  ],
  errors: [
    [{ minItems: 1 }, [], { by: '/minItems', says: /at least 1 item\b/, params: { limit: 1, actual: 0 } }],
    [
      { maxItems: 2 },
      [1, 2, 3],
      { by: '/maxItems', says: 'at most 2 items', params: { limit: 2, actual: 3 } },
    ],
  ],
  refused: badCounts('minItems', 'maxItems'),
});

describeIn(since('draft-04'), 'minProperties and maxProperties', {
  verdicts: [
    [
      { minProperties: 1 },
      [{ '': null }, [], ''],
      [{}, { gone: undefined }, Object.create({ inherited: 1 })],
    ],
    [{ maxProperties: 1 }, [{}, { a: { b: 1, c: 2 } }, { a: 1, gone: undefined }, [1, 2]], [{ a: 1, b: 2 }]],
    [{ maxProperties: 1, properties: { a: {} } }, [{ b: 1 }], [{ a: 1, b: 2 }]],
  ],
  errors: [
    [
      { minProperties: 2 },
      { a: 1 },
      { by: '/minProperties', says: 'at least 2 properties', params: { limit: 2, actual: 1 } },
    ],
    [
      { maxProperties: 1 },
      { a: 1, b: 2 },
      { by: '/maxProperties', says: 'at most 1 property', params: { limit: 1, actual: 2 } },
    ],
  ],
  refused: badCounts('minProperties', 'maxProperties'),
});

describeIn(['draft-03'], 'minProperties and maxProperties', {
  unknown: [
    [{ minProperties: 1 }, {}],
    [{ maxProperties: 0 }, { a: 1 }],
  ],
});
