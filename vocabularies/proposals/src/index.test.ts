import { proposals } from 'schemarena/proposals';
import { ALL, describeIn, since } from '../../../test-suite/tests/keywords.js';

const options = { vocabularies: [proposals] };
const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const propertyDependencies = {
  pay: { card: { properties: { digits: whole } }, 1: { type: 'null' }, true: { type: 'null' } },
};
const properties = { name: text, age: whole };

describeIn(ALL, 'propertyDependencies', {
  options,
  verdicts: [
    [
      { propertyDependencies },
      [
        {},
        { pay: 'card', digits: 1 },
        { pay: 'cash', digits: 'a' },
        { pay: 1 },
        { pay: true },
        { pay: ['1'] },
        { pay: 'constructor' },
        'pay',
      ],
      [{ pay: 'card', digits: 'a' }, { pay: '1' }],
    ],
    [
      { propertyDependencies: { a: { x: {} }, b: { '': { type: 'null' } } } },
      [{ a: 'x' }],
      [{ a: 'x', b: '' }],
    ],
  ],
  errors: [
    [
      { propertyDependencies },
      { pay: 'card', digits: 'a' },
      { by: '/propertyDependencies/pay/card/properties/digits/type', at: '/digits' },
    ],
  ],
  annotations: [
    [
      { propertyDependencies: { a: { x: { title: 'X' }, y: { title: 'Y' } } } },
      { a: 'y' },
      { '/propertyDependencies/a/y/title': 'Y' },
    ],
  ],
  refused: [
    [{ propertyDependencies: [] }, '#/propertyDependencies'],
    [{ propertyDependencies: { pay: true } }, '#/propertyDependencies/pay'],
    [{ propertyDependencies: { pay: { card: ['digits'] } } }, '#/propertyDependencies/pay/card'],
  ],
});

describeIn(ALL, 'requireAllExcept', {
  options,
  verdicts: [
    [{ properties, requireAllExcept: ['age'] }, [{ name: 'a' }, []], [{}, { age: 1 }, { name: undefined }]],
    [{ requireAllExcept: [], properties }, [{ name: 'a', age: 1 }], [{ name: 'a' }]],
    [{ properties, requireAllExcept: ['name', 'age', 'other'] }, [{}], []],
    [{ requireAllExcept: [], patternProperties: { a: {} } }, [{}], []],
    [{ properties: { valueOf: {}, gone: undefined }, requireAllExcept: [] }, [{ valueOf: 1 }], [{}]],
  ],
  errors: [
    [
      { properties, requireAllExcept: ['age'] },
      {},
      { by: '/requireAllExcept', says: '"name"', params: { property: 'name' } },
    ],
  ],
  refused: [
    [{ requireAllExcept: true }, '#/requireAllExcept'],
    [{ requireAllExcept: [1] }, '#/requireAllExcept/0'],
  ],
  harmless: [[{ requireAllExcept: ['a', 'a'] }, '#/requireAllExcept']],
});

describeIn(ALL, 'requiredProperties', {
  options,
  verdicts: [
    [
      { requiredProperties: properties },
      [{ name: 'a', age: 1, other: 1 }, []],
      [{ name: 'a' }, { name: 'a', age: 'a' }],
    ],
    [
      { requiredProperties: { a: whole }, properties: { a: { minimum: 2 } } },
      [{ a: 2 }],
      [{}, { a: 1 }, { a: 2.5 }],
    ],
    [
      { additionalProperties: false, requiredProperties: { a: {} }, properties: { b: {} } },
      [{ a: 1, b: 1 }],
      [{ a: 1, c: 1 }],
    ],
  ],
  errors: [
    [
      { requiredProperties: properties, additionalProperties: false },
      { age: 'a' },
      { by: '/requiredProperties', params: { property: 'name' } },
      { by: '/requiredProperties/age/type', at: '/age' },
    ],
    [
      { requiredProperties: { item: {} }, properties: { items: {} } },
      { items: 1 },
      { by: '/requiredProperties', says: /"item"$/ },
    ],
  ],
  annotations: [
    [
      { requiredProperties: { a: { title: 'A' } } },
      { a: 1, b: 1 },
      { '/requiredProperties': ['a'], '/requiredProperties/a/title at /a': 'A' },
    ],
  ],
  refused: [
    [{ requiredProperties: ['a'] }, '#/requiredProperties'],
    [{ requiredProperties: { a: 'string' } }, '#/requiredProperties/a'],
  ],
});

describeIn(since('2019-09'), 'the proposals beside later keywords', {
  options,
  verdicts: [
    [{ allOf: [{ properties }], requireAllExcept: [] }, [{}], []],
    [
      { allOf: [{ requiredProperties: { a: true } }], unevaluatedProperties: false },
      [{ a: 1 }],
      [{ a: 1, b: 1 }],
    ],
    [
      { properties: { pay: true }, propertyDependencies, unevaluatedProperties: false },
      [{ pay: 'card', digits: 1 }],
      [{ pay: 'cash', digits: 1 }],
    ],
    [
      { items: { $ref: '#inner' }, propertyDependencies: { a: { x: { $anchor: 'inner', ...whole } } } },
      [[1]],
      [['a']],
    ],
  ],
});

describeIn(ALL, 'the proposals, unless passed,', {
  unknown: [
    [{ propertyDependencies }, { pay: '1' }],
    [{ requireAllExcept: [], properties }, {}],
    [{ requiredProperties: properties }, {}],
  ],
});
