import { ALL, describeIn, since } from '../../../test-suite/tests/keywords.js';

const dependencies = { card: ['expiry', 'holder'], gift: { properties: { note: { type: 'string' } } } };

describeIn(ALL, 'dependencies', {
  verdicts: [
    [
      { dependencies },
      [
        {},
        { expiry: 1, note: 1 },
        { card: 1, expiry: 1, holder: null },
        { gift: 1, note: 'a' },
        { card: undefined },
        ['card'],
      ],
      [{ card: null }, { card: 1, holder: 1 }, { gift: false, note: 1 }],
    ],
    [{ dependencies: { a: [] } }, [{ a: 1 }], []],
    [{ dependencies: { a: ['schema'] } }, [{ a: 1, schema: 1 }], [{ a: 1 }]],
  ],
  errors: [
    [
      { dependencies },
      { card: 1, holder: 1, gift: 1, note: 1 },
      { by: '/dependencies', says: /"expiry".*"card"/, params: { property: 'expiry', requiredBy: 'card' } },
      { by: '/dependencies/gift/properties/note/type', at: '/note' },
    ],
  ],
  annotations: [
    [{ dependencies: { a: { title: 'A' }, b: { title: 'B' } } }, { a: 1 }, { '/dependencies/a/title': 'A' }],
  ],
  refused: [
    [{ dependencies: ['a'] }, '#/dependencies'],
    [{ dependencies: { a: 1 } }, '#/dependencies/a'],
    [{ dependencies: { a: ['b', {}] } }, '#/dependencies/a/1'],
  ],
});

describeIn(['draft-03'], 'a dependency on one name', {
  verdicts: [[{ dependencies: { a: 'bc' } }, [{ a: 1, bc: 1 }], [{ a: 1, b: 1, c: 1 }]]],
});
describeIn(['draft-04'], 'dependencies', { harmless: [[{ dependencies: { a: [] } }, '#/dependencies/a']] });
describeIn(since('draft-04'), 'dependencies', {
  refused: [[{ dependencies: { a: 'b' } }, '#/dependencies/a']],
  harmless: [[{ dependencies: { a: ['b', 'b'] } }, '#/dependencies/a']],
});
describeIn(since('draft-06'), 'dependencies', {
  verdicts: [[{ dependencies: { a: false, b: true } }, [{ b: 1 }], [{ a: 1 }]]],
});

describeIn(ALL, 'dependencies without a schema, in a recursive schema,', {
  options: { strict: true },
  verdicts: [[{ dependencies: { a: ['b'] }, items: { $ref: '#' } }, [[{ a: 1, b: 1 }]], [[{ a: 1 }]]]],
});
