import { describeIn, since, until } from '../../../test-suite/tests/keywords.js';

describeIn(since('draft-04'), 'required', {
  verdicts: [
    [
      { required: ['id', ''] },
      [{ id: null, '': false }, [], 'id', null],
      [{}, { id: 1 }, { id: undefined, '': 1 }],
    ],
    [{ required: ['id'] }, [{ id: 0 }], [{ ID: 1 }, { inner: { id: 1 } }, Object.create({ id: 1 })]],
    [{ required: ['id', 'id'] }, [{ id: 1 }], [{}]],
    [{ required: [] }, [{}], []],
    [{ required: ['id'], properties: { id: { default: 1 } } }, [{ id: 2 }], [{}]],
    [{ required: ['id'], additionalProperties: false }, [], [{}, { id: 1 }]],
  ],
  errors: [
    [
      { required: ['city', 'zip', 'street'] },
      { zip: 1 },
      { by: '/required', says: '"city"', params: { property: 'city' } },
      { by: '/required', says: '"street"', params: { property: 'street' } },
    ],
    [{ required: ['id', 'id'] }, {}, { by: '/required' }],
    [
      { required: ['street'] },
      { stret: 1 },
      { by: '/required', says: /"stret".*did you mean "street"/, params: { misspelling: 'stret' } },
    ],
    [
      { required: ['street'], properties: { streets: {} } },
      { streets: 1 },
      { by: '/required', says: /"street"$/ },
    ],
  ],
  refused: [
    [{ required: 'id' }, '#/required'],
    [{ required: ['id', 2] }, '#/required/1'],
    [{ properties: { id: { required: true } } }, '#/properties/id/required'],
  ],
  harmless: [[{ required: ['id', 'id'] }, '#/required']],
});

describeIn(['draft-04'], 'required', { harmless: [[{ required: [] }, '#/required']] });

describeIn(since('2019-09'), 'dependentRequired', {
  verdicts: [
    [
      { dependentRequired: { card: ['expiry', 'holder'], holder: [] } },
      [{}, { expiry: 1 }, { holder: 1 }, { card: 1, expiry: null, holder: 1 }, { card: undefined }, ['card']],
      [{ card: null }, { card: 1, expiry: 1 }, { card: 1, expiry: 1, holder: undefined }],
    ],
    [{ dependentRequired: { a: ['b'], b: ['a'] } }, [{}, { a: 1, b: 1 }], [{ a: 1 }, { b: 1 }]],
    [{ dependentRequired: { a: ['b'] }, unevaluatedProperties: false }, [{}], [{ a: 1, b: 1 }]],
  ],
  errors: [
    [
      { dependentRequired: { card: ['expiry', 'holder'] } },
      { card: 1 },
      {
        by: '/dependentRequired',
        says: /"expiry".*"card"/,
        params: { property: 'expiry', requiredBy: 'card' },
      },
      { by: '/dependentRequired', params: { property: 'holder', requiredBy: 'card' } },
    ],
  ],
  refused: [
    [{ dependentRequired: ['card'] }, '#/dependentRequired'],
    [{ dependentRequired: { card: 'expiry' } }, '#/dependentRequired/card'],
    [{ dependentRequired: { card: {} } }, '#/dependentRequired/card'],
    [{ dependentRequired: { card: [1] } }, '#/dependentRequired/card/0'],
  ],
  harmless: [[{ dependentRequired: { card: ['a', 'a'] } }, '#/dependentRequired/card']],
});

describeIn(until('draft-07'), 'dependentRequired', {
  unknown: [[{ dependentRequired: { a: ['b'] } }, { a: 1 }]],
});
