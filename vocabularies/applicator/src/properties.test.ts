import { ALL, describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

describeIn(ALL, 'properties', {
  verdicts: [
    [
      { properties: { name: text, '': whole, 0: whole } },
      [{}, { name: 'a', other: 1 }, { name: undefined }, Object.create({ name: 1 }), ['a'], 'a'],
      [{ name: null }, { '': 'a' }, { 0: 'a' }, { name: 'a', '': 0.5 }],
    ],
    [
      { properties: { type: text, $ref: text, id: text, $id: text } },
      [{ type: 'a', $ref: 'b' }],
      [{ $ref: 1 }, { id: 1 }],
    ],
  ],
  errors: [
    [
      { properties: { 'a/b': { properties: { '~': text } }, c: whole } },
      { 'a/b': { '~': 1 }, c: '' },
      { by: '/properties/a~1b/properties/~0/type', at: '/a~1b/~0' },
      { by: '/properties/c/type', at: '/c' },
    ],
  ],
  annotations: [
    [
      { properties: { a: { title: 'A' }, b: { title: 'B' } } },
      { a: 1, c: 1 },
      { '/properties': ['a'], '/properties/a/title at /a': 'A' },
    ],
    [{ properties: { a: {} } }, {}, { '/properties': [] }],
    [{ properties: { a: {} } }, 'a', {}],
  ],
  refused: [
    [{ properties: [] }, '#/properties'],
    [{ properties: { name: 'string' } }, '#/properties/name'],
    [{ properties: { required: ['name'] } }, '#/properties/required'],
  ],
});

describeIn(since('draft-06'), 'boolean schemas', {
  verdicts: [
    [true, [1, null], []],
    [false, [], [1, null, {}]],
    [{ properties: { old: false, any: true } }, [{ any: 1 }, { old: undefined }], [{ old: null }]],
  ],
  errors: [
    [
      { properties: { old: false } },
      { old: 1 },
      { by: '/properties/old', at: '/old', keyword: 'properties', params: { property: 'old' } },
    ],
  ],
});

describeIn(until('draft-04'), 'boolean schemas', {
  verdicts: [[{ properties: { old: false, any: true } }, [{ any: 1 }], [{ old: 1 }]]],
  harmless: [[{ properties: { old: false } }, '#/properties/old']],
});

describeIn(ALL, 'patternProperties', {
  verdicts: [
    [
      { patternProperties: { _id: whole } },
      [{ user_id: 1, name: 'a' }, { USER_ID: 'a' }, ['a']],
      [{ my_ids: 'a' }],
    ],
    [
      { patternProperties: { '^a': { minimum: 2 }, z$: { maximum: 4 } } },
      [{ az: 3, a: 9, z: 0 }],
      [{ az: 1 }, { az: 5 }],
    ],
    [
      { properties: { ab: { maximum: 4 } }, patternProperties: { '^a': { minimum: 2 } } },
      [{ ab: 3 }],
      [{ ab: 1 }, { ab: 5 }],
    ],
  ],
  errors: [
    [
      { patternProperties: { '^/': text } },
      { '/home': 1 },
      { by: '/patternProperties/^~1/type', at: '/~1home' },
    ],
  ],
  annotations: [
    [{ patternProperties: { a: {}, b: {} } }, { ab: 1, c: 1, b: 1 }, { '/patternProperties': ['ab', 'b'] }],
  ],
  refused: [
    [{ patternProperties: 'a' }, '#/patternProperties'],
    [{ patternProperties: { a: 1 } }, '#/patternProperties/a'],
    [{ patternProperties: { '(': {} } }, '#/patternProperties'],
  ],
});

describeIn(ALL, 'additionalProperties', {
  verdicts: [
    [{ additionalProperties: false }, [{}, { gone: undefined }, [1], 'a'], [{ a: 1 }, { '': 1 }]],
    [{ additionalProperties: true }, [{ a: 1 }], []],
    [
      { properties: { name: text }, patternProperties: { '^x-': {} }, additionalProperties: whole },
      [{ name: 'a', 'x-a': 'a', other: 1 }],
      [{ other: 'a' }, { 'ax-': 'a' }, { name: 1 }],
    ],
    [
      { properties: { inner: { properties: { a: {} } } }, additionalProperties: false },
      [{ inner: { b: 1 } }],
      [{ a: 1 }],
    ],
  ],
  errors: [
    [
      { properties: { colour: text }, additionalProperties: false },
      { color: 'red', weight: 2 },
      {
        by: '/additionalProperties',
        at: '/color',
        says: /did you mean "colour"/,
        params: { property: 'color', suggestion: 'colour' },
      },
      { by: '/additionalProperties', at: '/weight', says: '"weight"', params: { property: 'weight' } },
    ],
    [
      { properties: { a: text }, additionalProperties: false },
      { a: 1 },
      { by: '/properties/a/type', at: '/a' },
    ],
    [{ additionalProperties: text }, { a: 1 }, { by: '/additionalProperties/type', at: '/a' }],
  ],
  annotations: [
    [
      { properties: { a: {} }, additionalProperties: true },
      { a: 1, b: 1 },
      { '/properties': ['a'], '/additionalProperties': ['b'] },
    ],
  ],
  refused: ['false', 0, null, []].map((additionalProperties) => [
    { additionalProperties },
    '#/additionalProperties',
  ]),
});

describeIn(since('draft-04'), 'additionalProperties beside allOf', {
  verdicts: [
    [{ allOf: [{ properties: { a: {} } }], additionalProperties: false }, [{}], [{ a: 1 }]],
    [{ properties: { a: {} }, allOf: [{ additionalProperties: false }] }, [{}], [{ a: 1 }]],
  ],
});

describeIn(since('draft-06'), 'propertyNames', {
  verdicts: [
    [
      { propertyNames: { maxLength: 2 } },
      [{}, { fi: 'Finland' }, { gone: undefined }, [1], 'long'],
      [{ fi: 1, swe: 1 }],
    ],
    [{ propertyNames: whole }, [{}], [{ 1: 1 }]],
    [{ propertyNames: false }, [{}], [{ '': 1 }]],
    [{ propertyNames: { enum: ['a'] }, properties: { b: {} } }, [{ a: 1 }], [{ b: 1 }]],
    [{ maxLength: 1, propertyNames: { $ref: '#' } }, [{ a: 1 }], [{ ab: 1 }]],
  ],
  errors: [
    [
      { propertyNames: { pattern: '^[a-z]+$' } },
      { A: 1, b: 1, C: 1 },
      {
        by: '/propertyNames',
        at: '/A',
        says: /property name.*"A"/,
        params: { property: 'A', pattern: '^[a-z]+$' },
      },
      { by: '/propertyNames', at: '/C', params: { property: 'C' } },
    ],
    [
      { propertyNames: false },
      { a: 1 },
      { by: '/propertyNames', at: '/a', says: '"a"', params: { property: 'a' } },
    ],
  ],
  annotations: [[{ propertyNames: { title: 'a name is no place in the instance' } }, { a: 1 }, {}]],
  refused: [[{ propertyNames: ['a'] }, '#/propertyNames']],
});

describeIn(until('draft-04'), 'propertyNames', {
  unknown: [[{ propertyNames: { maxLength: 1 } }, { long: 1 }]],
});
