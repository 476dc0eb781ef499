import { ALL, describeIn, outside, since } from '../../../test-suite/tests/keywords.js';

for (const [name, dialects, value, wrong] of [
  ['title', ALL, '', 7],
  ['description', ALL, 'What it weighs', ['line one', 'line two']],
  ['examples', since('draft-06'), ['heavy', { $ref: '#/nowhere' }], 'heavy'],
  ['readOnly', since('draft-07'), true, 'yes'],
  ['writeOnly', since('draft-07'), false, 0],
  ['deprecated', since('2019-09'), true, 'use mass'],
]) {
  describeIn(dialects, name, {
    verdicts: [[{ [name]: value }, [1, null, {}], []]],
    annotations: [
      [{ [name]: value }, 1, { [`/${name}`]: value }],
      [{ [name]: wrong }, {}, { [`/${name}`]: wrong }],
    ],
    harmless: [[{ [name]: wrong }, `#/${name}`]],
  });
  describeIn(outside(dialects), name, { unknown: [[{ [name]: value }, 1]] });
}

describeIn(ALL, 'default', {
  options: { strict: true },
  verdicts: [
    [
      { properties: { size: { type: 'integer', default: 'large' } } },
      [Object.freeze({}), { size: 1 }],
      [{ size: 'large' }],
    ],
  ],
  annotations: [
    ...[null, false, 0, '', { type: 'not a schema' }].map((value) => [
      { default: value },
      1,
      { '/default': value },
    ]),
    [{ properties: { size: { default: 1 } } }, {}, { '/properties': [] }],
  ],
});
