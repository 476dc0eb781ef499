import { describeIn, since } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const [even, large] = [{ multipleOf: 2 }, { minimum: 10 }];
const shape = (kind, size) => ({
  properties: { kind: { enum: [kind] }, [size]: whole },
  required: ['kind', size],
});
const shapes = [shape('disc', 'radius'), shape('square', 'side')];

describeIn(since('draft-04'), 'allOf', {
  verdicts: [
    [{ allOf: [even, large] }, [12, 'a'], [4, 11, 3]],
    [{ allOf: [text, whole] }, [], ['a', 1]],
    [
      { allOf: [{ properties: { a: even } }, { properties: { a: large } }] },
      [{ a: 10 }],
      [{ a: 2 }, { a: 11 }],
    ],
    [{ allOf: [] }, [1], []],
  ],
  errors: [[{ allOf: [even, {}, large] }, 3, { by: '/allOf/0/multipleOf' }, { by: '/allOf/2/minimum' }]],
  annotations: [
    [{ allOf: [{ title: 'A' }, { title: 'B' }] }, 1, { '/allOf/0/title': 'A', '/allOf/1/title': 'B' }],
  ],
});

describeIn(since('draft-04'), 'anyOf', {
  verdicts: [
    [{ anyOf: [even, large] }, [4, 11, 12], [3]],
    [{ type: 'number', anyOf: [text, large] }, [10], ['a', 9]],
    [
      { anyOf: shapes },
      [{ kind: 'disc', radius: 1 }, 'no object'],
      [{ kind: 'disc', side: 1 }, { radius: 1 }],
    ],
    [{ anyOf: [] }, [], [1]],
  ],
  annotations: [
    [
      { anyOf: [{ title: 'A' }, { ...text, title: 'B' }, { title: 'C' }] },
      1,
      { '/anyOf/0/title': 'A', '/anyOf/2/title': 'C' },
    ],
  ],
});

describeIn(since('draft-04'), 'oneOf', {
  verdicts: [
    [{ oneOf: [even, large] }, [4, 11], [3, 12, 'a']],
    [{ oneOf: [{}, {}, {}] }, [], [1]],
    [{ oneOf: [whole, { type: 'number' }] }, [0.5], [1, 'a']],
    [{ oneOf: shapes }, [{ kind: 'square', side: 1, radius: 1 }], [{ kind: 'disc', side: 1 }, 'no object']],
    [{ oneOf: [] }, [], [1]],
  ],
  errors: [
    [{ oneOf: [even, text, large] }, 12, { by: '/oneOf', says: 'exactly one', params: { matching: [0, 2] } }],
  ],
  annotations: [[{ oneOf: [{ ...text, title: 'A' }, { title: 'B' }] }, 1, { '/oneOf/1/title': 'B' }]],
});

for (const union of ['anyOf', 'oneOf']) {
  describeIn(since('draft-04'), `a failed ${union}`, {
    errors: [
      [
        { [union]: shapes },
        { kind: 'square', side: 'a' },
        { by: `/${union}/1/properties/side/type`, at: '/side' },
      ],
      [{ [union]: [text, { ...whole, ...large }] }, 3, { by: `/${union}/1/minimum`, params: { limit: 10 } }],
      [{ [union]: [text, whole] }, null, { by: `/${union}`, says: /string.*integer/ }],
      [{ [union]: [] }, null, { by: `/${union}`, says: /no value|nothing/ }],
    ],
  });
}

for (const name of ['allOf', 'anyOf', 'oneOf']) {
  describeIn(since('draft-04'), name, {
    refused: [
      [{ [name]: text }, `#/${name}`],
      [{ [name]: [text, null] }, `#/${name}/1`],
      [{ [name]: [{}, { minimum: '1' }] }, `#/${name}/1/minimum`],
    ],
    harmless: [[{ [name]: [] }, `#/${name}`]],
  });
  describeIn(['draft-03'], name, { unknown: [[{ [name]: [text] }, 1]] });
}

describeIn(since('draft-04'), 'not', {
  verdicts: [
    [{ not: text }, [1, null], ['a']],
    [{ not: large }, [9], [10, 'no number']],
    [{ not: {} }, [], [1, {}]],
    [{ not: { not: whole } }, [1], [0.5]],
    [{ not: { required: ['a', 'b'] } }, [{}, { a: 1 }], [{ a: 1, b: 1 }, []]],
  ],
  errors: [
    [{ not: { enum: ['root'] } }, 'root', { by: '/not', says: '"root"' }],
    [
      { not: { required: ['a', 'b'] } },
      { a: 1, b: 1 },
      { by: '/not', says: /"a".*"b"/, params: { properties: ['a', 'b'] } },
    ],
    [{ not: { pattern: '^_' } }, '_a', { by: '/not', says: '^_', params: { pattern: '^_' } }],
  ],
  annotations: [
    [{ not: { ...text, title: 'T' } }, 1, {}],
    [{ not: { not: { title: 'T' } } }, 1, {}],
  ],
  refused: [[{ not: [text] }, '#/not']],
});

describeIn(['draft-03'], 'not', { unknown: [[{ not: {} }, 1]] });
