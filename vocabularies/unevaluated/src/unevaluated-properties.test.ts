import { describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const has = (name, schema = true) => ({ properties: { [name]: schema }, required: [name] });
const closed = (schema) => ({ ...schema, unevaluatedProperties: false });
const whole = { type: 'integer' };

describeIn(since('2019-09'), 'unevaluatedProperties', {
  verdicts: [
    [closed({}), [{}, { gone: undefined }, [1], 'a'], [{ a: 1 }]],
    [{ unevaluatedProperties: whole, properties: { a: true } }, [{ a: 'a', b: 1 }], [{ b: 'b' }]],
    [closed({ patternProperties: { '^a': true } }), [{ ab: 1 }], [{ ba: 1 }]],
    [closed({ allOf: [{ additionalProperties: whole }] }), [{ a: 1 }], [{ a: 'a' }]],
    [closed({ allOf: [{ unevaluatedProperties: true }] }), [{ a: 1 }], []],
    [closed({ allOf: [has('a'), has('b')] }), [{ a: 1, b: 1 }], [{ a: 1, b: 1, c: 1 }]],
    [closed({ anyOf: [has('a'), has('b', whole)] }), [{ a: 1, b: 1 }, { b: 1 }], [{ a: 1, b: 'b' }]],
    [closed({ oneOf: [has('a', whole), has('b')] }), [{ a: 1 }, { b: 1 }], [{ a: 'a', b: 1 }]],
    [
      closed({ if: has('a', whole), then: has('b'), else: has('c') }),
      [{ a: 1, b: 1 }, { c: 1 }],
      [
        { a: 'a', c: 1 },
        { b: 1, c: 1 },
      ],
    ],
    [closed({ if: has('a', whole) }), [{ a: 1 }], [{ a: 'a' }]],
    [closed({ $ref: '#/$defs/a', $defs: { a: has('a'), b: has('b') } }), [{ a: 1 }], [{ a: 1, b: 1 }]],
    [closed({ dependencies: { a: { properties: { a: true, b: true } } } }), [{ a: 1, b: 1 }], [{ b: 1 }]],

    // None of these evaluates the member for it.
    [closed({ required: ['a'], propertyNames: true }), [], [{ a: 1 }]],
    [closed({ not: { not: has('a') } }), [], [{ a: 1 }]],
    [closed({ then: has('a') }), [{}], [{ a: 1 }]],
    [closed(has('inner', has('a'))), [{ inner: { a: 1, b: 1 } }], [{ inner: { a: 1 }, a: 1 }]],
    [{ ...has('a'), allOf: [closed({})] }, [], [{ a: 1 }]],
    [{ allOf: [has('a'), closed({})] }, [], [{ a: 1 }]],
    [{ items: closed({ anyOf: [has('a', whole), true] }) }, [[{ a: 1 }, {}]], [[{ a: 1 }, { a: 'a' }]]],
  ],
  errors: [
    [
      closed({ allOf: [has('a')] }),
      { a: 1, b: 1 },
      { by: '/unevaluatedProperties', at: '/b', says: '"b"', params: { property: 'b' } },
    ],
    [{ unevaluatedProperties: whole }, { a: 'a' }, { by: '/unevaluatedProperties/type', at: '/a' }],
    [closed(has('a', whole)), { a: 'a' }, { by: '/properties/a/type', at: '/a' }],
    [closed({ allOf: [has('a', whole)] }), { a: 'a' }, { by: '/allOf/0/properties/a/type', at: '/a' }],
    [
      closed({ anyOf: [has('a', whole), { type: 'null' }] }),
      { a: 'a' },
      { by: '/anyOf/0/properties/a/type', at: '/a' },
    ],
  ],
  annotations: [
    [
      { properties: { a: true }, unevaluatedProperties: { title: 'T' } },
      { a: 1, b: 1 },
      { '/properties': ['a'], '/unevaluatedProperties': ['b'], '/unevaluatedProperties/title at /b': 'T' },
    ],
  ],
  refused: [[{ unevaluatedProperties: 'false' }, '#/unevaluatedProperties']],
});

describeIn(until('draft-07'), 'unevaluatedProperties', { unknown: [[closed({}), { a: 1 }]] });
