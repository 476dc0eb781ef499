import { describeIn, since } from '../../../test-suite/tests/keywords.js';

const [text, large] = [{ type: 'string' }, { type: 'integer', minimum: 10 }];
const anything = [null, 1, 'a', [], {}];

describeIn(['draft-03'], 'type', {
  verdicts: [
    [{ type: 'any' }, anything, []],
    [{ type: ['null', 'any'] }, anything, []],
    [{ type: 'money' }, anything, []],
    [{ type: ['null', large] }, [null, 10], [9, 'a']],
    [{ type: [text, large] }, ['a', 10], [9, null]],
    [{ type: ['null', { type: 'array', items: { $ref: '#' } }] }, [[null, [null]]], [[[1]]]],
  ],
  errors: [
    [{ type: [text, large] }, 9, { by: '/type/1/minimum' }],
    [{ type: ['null', large] }, 9, { by: '/type/1/minimum' }],
    [{ type: ['null', large] }, 'a', { by: '/type', says: 'null' }],
  ],
  annotations: [
    [
      { type: [{ title: 'A' }, { ...text, title: 'B' }, { title: 'C' }] },
      1,
      { '/type/0/title': 'A', '/type/2/title': 'C' },
    ],
    [{ type: ['integer', { title: 'A' }] }, 1, { '/type/1/title': 'A' }],
  ],
  refused: [[{ type: [{ minimum: 'a' }] }, '#/type/0/minimum']],
});

describeIn(['draft-03'], 'disallow', {
  verdicts: [
    [{ disallow: 'number' }, ['a'], [1, 0.5]],
    [{ disallow: ['null', large] }, [9, 'a'], [null, 10]],
    [{ disallow: 'any' }, [], anything],
    [{ disallow: 'money' }, anything, []],
    [{ disallow: [] }, anything, []],
  ],
  errors: [[{ disallow: 'string' }, 'oak', { by: '/disallow', says: '"oak"' }]],
  annotations: [[{ disallow: [{ ...text, title: 'T' }] }, 1, {}]],
  refused: [
    [{ disallow: 1 }, '#/disallow'],
    [{ disallow: [null] }, '#/disallow/0'],
  ],
  harmless: [[{ disallow: ['null', 'null'] }, '#/disallow']],
});

describeIn(['draft-03'], 'extends', {
  verdicts: [
    [{ extends: large, maximum: 12 }, [11], [9, 13]],
    [{ extends: [large, { divisibleBy: 2 }] }, [12], [8, 11]],
    [{ extends: [] }, anything, []],
    [{ extends: { properties: { a: {} } }, additionalProperties: false }, [{}], [{ a: 1 }]],
  ],
  errors: [
    [{ extends: large }, 9, { by: '/extends/minimum' }],
    [{ extends: [{}, large] }, 9, { by: '/extends/1/minimum' }],
  ],
  annotations: [[{ extends: { title: 'T' } }, 1, { '/extends/title': 'T' }]],
  refused: [
    [{ extends: 1 }, '#/extends'],
    [{ extends: [{}, 1] }, '#/extends/1'],
  ],
});

describeIn(['draft-03'], 'divisibleBy', {
  verdicts: [[{ divisibleBy: 0.1 }, [0.3, -2, 'a'], [0.35]]],
  errors: [[{ divisibleBy: 2 }, 3, { by: '/divisibleBy', params: { multipleOf: 2, actual: 3 } }]],
  refused: [0, -1, '2'].map((divisibleBy) => [{ divisibleBy }, '#/divisibleBy']),
});

describeIn(['draft-03'], 'required', {
  verdicts: [
    [
      { properties: { a: { required: true }, b: { required: false }, c: {} } },
      [{ a: null }, []],
      [{}, { b: 1, c: 1 }],
    ],
    [{ properties: { a: { properties: { b: { required: true } } } } }, [{}, { a: { b: 1 } }], [{ a: {} }]],
    [{ required: true, patternProperties: { a: { required: true } } }, [{}], []],
  ],
  errors: [
    [
      { properties: { a: { required: true }, b: text } },
      { b: 1 },
      { by: '/properties', says: '"a"', params: { property: 'a' } },
      { by: '/properties/b/type', at: '/b' },
    ],
  ],
  refused: [[{ required: ['a'] }, '#/required']],
});

describeIn(since('draft-04'), 'the keywords of draft 3', {
  unknown: [
    [{ disallow: 'integer' }, 1],
    [{ extends: text }, 1],
    [{ divisibleBy: 2 }, 1],
  ],
});
