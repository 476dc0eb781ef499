import { describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const [even, large, small] = [{ multipleOf: 2 }, { minimum: 10 }, { maximum: 5 }];

describeIn(since('draft-07'), 'if, then and else', {
  verdicts: [
    [{ if: even, then: large, else: small }, [10, 3, 'a'], [4, 11]],
    [{ else: small, then: large, if: even }, [10, 3], [4, 11]],
    [{ if: even, then: large }, [10, 3], [4]],
    [{ if: even, else: small }, [10, 3], [11]],
    [{ if: false }, [1], []],
    [{ then: false, else: false }, [1], []],
    [{ if: true, allOf: [{ then: false }] }, [1], []],
    [
      { if: { properties: { a: { const: 1 } } }, then: { required: ['b'] } },
      [{ a: 2 }, { b: 1 }],
      [{}, { a: 1 }],
    ],
  ],
  errors: [
    [{ if: even, then: large, else: small }, 4, { by: '/then/minimum' }],
    [{ if: even, then: large, else: small }, 11, { by: '/else/maximum' }],
    [{ if: even, then: false }, 2, { by: '/then' }],
  ],
  annotations: [
    [
      { if: { ...even, title: 'I' }, then: { title: 'T' }, else: { title: 'E' } },
      2,
      { '/if/title': 'I', '/then/title': 'T' },
    ],
    [{ if: { ...even, title: 'I' }, then: { title: 'T' }, else: { title: 'E' } }, 3, { '/else/title': 'E' }],
    [{ if: { title: 'I' } }, 1, { '/if/title': 'I' }],
    [{ then: { title: 'T' } }, 1, {}],
  ],
  refused: [
    [{ if: 'a' }, '#/if'],
    [{ if: {}, then: [] }, '#/then'],
    [{ if: {}, else: { type: 'text' } }, '#/else/type'],
  ],
});

describeIn(until('draft-06'), 'if, then and else', {
  unknown: [
    [{ if: {}, then: large }, 1],
    [{ then: large, if: {} }, 1],
    [{ else: small, if: large }, 7],
  ],
});

describeIn(since('2019-09'), 'dependentSchemas', {
  verdicts: [
    [
      { dependentSchemas: { gift: { required: ['note'] }, old: false } },
      [{}, { gift: 1, note: 1 }, { old: undefined }, ['old'], 'old'],
      [{ gift: false }, { old: null }],
    ],
    [{ dependentSchemas: { a: { type: 'object' } } }, [{ a: 'applies to the object, not to me' }], []],
    [{ dependentSchemas: { a: { properties: { a: {} } } }, additionalProperties: false }, [{}], [{ a: 1 }]],
  ],
  errors: [
    [
      { dependentSchemas: { a: { properties: { b: large } } } },
      { a: 1, b: 1 },
      { by: '/dependentSchemas/a/properties/b/minimum', at: '/b' },
    ],
  ],
  annotations: [
    [
      { dependentSchemas: { a: { title: 'A' }, b: { title: 'B' } } },
      { a: 1 },
      { '/dependentSchemas/a/title': 'A' },
    ],
  ],
  refused: [
    [{ dependentSchemas: [] }, '#/dependentSchemas'],
    [{ dependentSchemas: { a: ['b'] } }, '#/dependentSchemas/a'],
  ],
});

describeIn(until('draft-07'), 'dependentSchemas', {
  unknown: [[{ dependentSchemas: { a: { type: 'null' } } }, { a: 1 }]],
});
