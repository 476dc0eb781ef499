import { runInNewContext } from 'node:vm';
import { compile } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { ALL, describeIn, expectVerdicts, since, URIS, until } from './keywords.js';

// Each group is a kind of fault that other validators have had.

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const asserting = { formats: 'assert' };

describeIn(since('draft-04'), 'multipleOf with decimal fractions', {
  verdicts: [
    [{ multipleOf: 0.001 }, [1.005, -8.345, 123456789012.345], [1.0005, 1.005000000001, 1e-12]],
    [{ multipleOf: 0.05 }, [0.15, 1.15, 19.95], [0.16, 19.951]],
    [{ multipleOf: 1.1 }, [3.3, 7.7, 121], [3.3000000000000003, 1]],
    [{ multipleOf: 1e-8 }, [20999999.9769, 3e-8], [1.5e-8]],
  ],
});

describeIn(since('draft-04'), 'numbers that print with an exponent', {
  verdicts: [
    [{ multipleOf: 3 }, [3e21, 1.2e25, -9e300], [1e21, 1e23, 3e-7]],
    [{ multipleOf: 1e21 }, [5e21, 1e300], [5e20, 1.5e21, 1]],
    [{ multipleOf: 2e-7 }, [4e-7, 1, 1e21], [3e-7]],
    [whole, [1e21, 1.5e21, -1e308], [1e-7, 1.5e-7]],
  ],
});

for (const name of [
  '__proto__',
  'constructor',
  'hasOwnProperty',
  'isPrototypeOf',
  'toJSON',
  'toString',
  'length',
  'size',
]) {
  // A computed key makes an own property, even of `__proto__`.
  const own = (value) => ({ [name]: value });

  describeIn(['draft-04', '2020-12'], `a property named ${name}`, {
    verdicts: [
      [{ required: [name] }, [own(null)], [{}]],
      [{ properties: own(whole) }, [{}, own(1)], [own('a'), own({})]],
      [
        { properties: { a: whole }, required: ['a'], additionalProperties: false },
        [{ a: 1 }],
        [{ a: 1, ...own(1) }, own({ a: 1 })],
      ],
      [{ patternProperties: own(whole), maxProperties: 1 }, [{}, own(1)], [own('a'), { a: 1, ...own(1) }]],
      [{ dependencies: own(['a']) }, [{}, { a: 1, ...own(1) }], [own(1)]],
      [{ dependencies: { a: [name] } }, [own(1), { a: 1, ...own(1) }], [{ a: 1 }]],
      [{ enum: [own({ a: 1 })] }, [own({ a: 1 })], [{}, { a: 1 }, own({ a: 2 }), own(1)]],
      [{ enum: ['a', {}] }, [{}], [name, own({})]],
      [
        { uniqueItems: true },
        [
          [name, 'a'],
          [own({}), {}],
          [own([1]), own([2])],
        ],
        [
          [name, name],
          [own([1]), own([1])],
        ],
      ],
      [{ items: { $ref: `#/definitions/${name}` }, definitions: own(whole) }, [[1]], [['a']]],
      [
        { oneOf: ['a', 'b'].map((tag) => ({ properties: own({ enum: [tag] }), required: [name, tag] })) },
        [{ ...own('a'), a: 1 }],
        [{ a: 1 }, { ...own(name), a: 1 }, { ...own('b'), a: 1 }],
      ],
    ],
  });

  describeIn(['2020-12'], `a property or anchor named ${name}`, {
    verdicts: [
      [
        { dependentRequired: own(['a']), dependentSchemas: own({ maxProperties: 2 }) },
        [{ b: 1, c: 1, d: 1 }],
        [own(1), { ...own(1), a: 1, b: 1 }],
      ],
      [{ anyOf: [{ properties: own(whole) }, true], unevaluatedProperties: false }, [{}, own(1)], [own('a')]],
      [{ propertyNames: { const: 'a' } }, [{}], [own(1)]],
      [{ $ref: `#${name}`, $defs: { a: { $anchor: name, ...whole } } }, [1], ['a']],
      [{ $dynamicRef: `#${name}`, $defs: { a: { $dynamicAnchor: name, ...whole } } }, [1], ['a']],
    ],
  });
}

describe('objects without a prototype, or from another realm,', () => {
  const bare = (json) =>
    JSON.parse(json, (_, value) =>
      value?.constructor === Object ? Object.assign(Object.create(null), value) : value,
    );
  const foreign = (json) => runInNewContext(`(${json})`);
  const schema =
    '{"required": ["a"], "properties": {"a": {"const": [{"b": 1}]}, "c": {"uniqueItems": true}}}';

  it.each([bare, foreign])('are ordinary as schemas and as instances (%#)', (parse) => {
    const valid = [parse('{"a": [{"b": 1}]}'), { a: [{ b: 1 }] }];
    const invalid = [
      parse('{}'),
      parse('{"a": [{"b": 2}]}'),
      { a: [{ b: 1 }], c: [{ d: [] }, parse('{"d": []}')] },
    ];
    expectVerdicts(compile(JSON.parse(schema)), valid, invalid);
    expectVerdicts(compile(parse(schema)), valid, invalid);
  });
});

describeIn(['draft-04', '2020-12'], 'escapes in the fragment of a reference', {
  verdicts: [
    ['50%', '50%25'],
    ['%20', '%2520'],
    ['a+b', 'a+b'],
    ['a#b?c', 'a%23b%3Fc'],
    ['a/b', 'a%7E1b'],
    ['é', '%c3%a9'],
    ['é', 'é'],
    ['e\u0301', 'e%CC%81'],
    ['🌳', '%F0%9F%8C%B3'],
    ['🌳', '🌳'],
    ['Map<K, V[]>', 'Map<K, V[]>'],
    ['..', '..'],
  ].map(([name, token]) => [
    {
      items: { $ref: `#/definitions/${token}` },
      definitions: { ' ': text, 'a b': text, é: text, [name]: whole },
    },
    [[1]],
    [['a']],
  ]),
});

for (const [dialects, id] of [
  [['draft-04'], 'id'],
  [['draft-07', '2020-12'], '$id'],
]) {
  const reaching = (base, inner, $ref) => [
    { [id]: base, items: { $ref }, definitions: { a: { [id]: inner, ...whole } } },
    [[1]],
    [['a']],
  ];

  describeIn(dialects, 'identifiers that are not URLs', {
    verdicts: [
      reaching('urn:example:Shop', 'urn:example:shop', 'urn:example:shop'),
      reaching('urn:shop', 'urn:item', 'urn:item#'),
      reaching('urn:uuid:0b9f3c1e-52aa-4d7e-9c10-7e6f5a4b3c2d', undefined, '#/definitions/a'),
      reaching('urn:example:shop?=v=2', undefined, 'urn:example:shop?=v=2#/definitions/a'),
      reaching('tag:example.com,2031:shop/cart', 'item', 'tag:example.com,2031:shop/item'),
      reaching('ws://example.com/shop', undefined, 'ws://example.com/shop#/definitions/a'),
      reaching('mailto:shop@example.com', undefined, '#/definitions/a'),
    ],
  });

  describeIn(dialects, 'a relative identifier at the root', {
    verdicts: [
      reaching('a/b/root.json', 'c/item.json', 'c/item.json'),
      reaching('a/b/root.json', '../item.json', '../../a/item.json'),
      reaching('a/b/', 'item', './item'),
      reaching('/a/root', 'item', '/a/item'),
      reaching('../a/root', undefined, 'root#/definitions/a'),
    ],
  });

  describeIn(dialects, 'a relative identifier at the root, with a base URI,', {
    options: { baseUri: 'https://example.com/x/file.json' },
    verdicts: [reaching('a/root', 'b/item', 'https://example.com/x/a/b/item')],
  });

  const data = { [id]: 'urn:example:a', $anchor: 'a', $ref: '#/nowhere', $schema: 'urn:example:none' };
  describeIn(dialects, 'identifiers and references in data', {
    verdicts: [
      ...[
        { default: data },
        { examples: [data, { ...data, other: 1 }] },
        { not: { enum: [data] } },
        { 'x-sample': data },
      ].map((holder) => [
        {
          ...holder,
          items: { $ref: 'urn:example:a' },
          definitions: { a: { [id]: 'urn:example:a', ...whole } },
        },
        [[1]],
        [['a']],
      ]),
      [
        { properties: { enum: { [id]: 'urn:example:a', ...whole }, default: { $ref: 'urn:example:a' } } },
        [{ default: 1 }],
        [{ default: 'a' }],
      ],
    ],
    refused: [[{ default: data, items: { $ref: 'urn:example:a' } }, '#/items/$ref', 'unresolved-reference']],
  });

  describeIn(
    dialects.filter((dialect) => dialect !== '2020-12'),
    'identifiers that are pointers',
    {
      verdicts: [
        [{ [id]: '#', items: { [id]: '#/items', ...whole } }, [[1]], [['a']]],
        [{ [id]: '', items: { [id]: '', ...whole } }, [[1]], [['a']]],
        [
          { items: { [id]: '#/items', items: { $ref: '#/definitions/a' } }, definitions: { a: whole } },
          [[[1]]],
          [[['a']]],
        ],
        reaching('https://example.com/root', 'https://example.com/root#/definitions/a', '#/definitions/a'),
        // One that was copied along with its schema does not draw the pointer away.
        [
          {
            items: { $ref: '#/definitions/a' },
            definitions: {
              b: { [id]: '#/definitions/a', ...text },
              a: { [id]: '#/definitions/a', ...whole },
            },
          },
          [[1]],
          [['a']],
        ],
      ],
    },
  );
}

describeIn(since('2019-09'), 'unevaluatedProperties beside a subschema that may not apply', {
  verdicts: [
    { dependentSchemas: { on: { anyOf: [{ properties: { extra: true } }] } } },
    { dependentSchemas: { on: { $ref: '#/$defs/extra' }, other: { additionalProperties: true } } },
    { if: { required: ['on'] }, then: { unevaluatedProperties: true } },
    { if: { not: { required: ['on'] } }, else: { patternProperties: { '^ex': true } } },
    { anyOf: [true, { required: ['on'], $ref: '#/$defs/extra' }] },
  ].map((conditional) => [
    {
      ...conditional,
      properties: { on: true, kept: true },
      unevaluatedProperties: false,
      $defs: { extra: { properties: { extra: true } } },
    },
    [{ kept: 1 }, { kept: 1, on: 1, extra: 1 }],
    [{ kept: 1, extra: 1 }],
  ]),
});

const holding = (value) => ({ contains: { const: value } });
const padded = (...items) => [...new Array(70).fill(0), ...items];

describeIn(since('2020-12'), 'unevaluatedItems after several contains', {
  verdicts: [
    [
      { ...holding(0), oneOf: [holding(1), holding(2)], unevaluatedItems: false },
      [[2, 0, 2], padded(1)],
      [[0, 3, 1], padded(1, 3)],
    ],
    [
      { if: holding(0), then: holding(1), else: holding(2), unevaluatedItems: false },
      [[1, 0], [2]],
      [
        [1, 2],
        [0, 1, 2],
      ],
    ],
    [{ prefixItems: [true], allOf: [holding(1)], unevaluatedItems: text }, [[0, 'a', 1]], [[0, 0, 1]]],
    [
      { anyOf: [{ ...holding(1), maxItems: 1 }, holding(0)], unevaluatedItems: false },
      [[1], [0, 0]],
      [[0, 1]],
    ],
  ],
});

describeIn(['2019-09'], "another dialect's applicator", {
  verdicts: [
    [{ allOf: [{ prefixItems: [true] }], unevaluatedItems: false }, [[]], [[1]]],
    [{ prefixItems: [true], items: whole }, [[1]], [['a']]],
    [
      { $dynamicRef: '#/$defs/a', $defs: { a: { properties: { a: true } } }, unevaluatedProperties: false },
      [{}],
      [{ a: 1 }],
    ],
  ],
});

describeIn(['2020-12'], "another dialect's applicator", {
  options: {
    schemas: {
      'urn:example:old': {
        $schema: URIS['2019-09'],
        items: [true],
        prefixItems: [true, true],
        contains: true,
      },
    },
  },
  verdicts: [
    [{ prefixItems: [true], additionalItems: true, unevaluatedItems: false }, [[1]], [[1, 2]]],
    [{ $ref: 'urn:example:old', unevaluatedItems: false }, [[1]], [[1, 2]]],
  ],
});

describeIn(since('2020-12'), 'a dynamic anchor that is not at a root', {
  verdicts: [
    [
      {
        type: 'array',
        $dynamicAnchor: 'other',
        items: { $dynamicRef: '#a' },
        $defs: { a: { $defs: { b: { $dynamicAnchor: 'a', ...whole } } } },
      },
      [[1]],
      [[[]]],
    ],
    [
      { properties: { a: { $dynamicAnchor: 'a', ...whole }, b: { $dynamicRef: '#a' } } },
      [{ b: 1 }],
      [{ b: {} }],
    ],
    [
      {
        prefixItems: [{ $dynamicRef: '#a' }, { $dynamicRef: '#b' }],
        $defs: { a: { $dynamicAnchor: 'a', ...whole }, b: { $dynamicAnchor: 'b', ...text } },
      },
      [[1, 'a']],
      [
        [1, 1],
        ['a', 'a'],
      ],
    ],
  ],
});

const PATTERNS = [
  ['^\\@\\#\\~\\ \\"$', '@#~ "', '\\@#~ "'],
  ['^a\\-b$', 'a-b', 'ab'],
  ['^{a}]$', '{a}]', 'a'],
  ['^a{,2}$', 'aa', 'a{,2}'],
  ['^[\\s-_]+$', ' -_', 'A'],
  ['^[\\d-z]+$', '1-z', 'y'],
  ['^[a-\\W]+$', 'a-!', 'b'],
  ['^\\p{Lu}\\u{1F333}$', 'Å🌳', 'p{Lu}u{1F333}'],
  ['^[🌲-🌴]$', '🌳', '\ud83c'],
];

describeIn(['draft-04', '2020-12'], 'a pattern in the mode that it needs', {
  verdicts: [
    ...PATTERNS.flatMap(([pattern, match, other]) => [
      [{ pattern }, [match], [other]],
      [
        { patternProperties: { [pattern]: {} }, additionalProperties: false },
        [{ [match]: 1 }],
        [{ [other]: 1 }],
      ],
    ]),
    [
      { patternProperties: { '^\\_': whole, '^\\p{Lu}': text }, additionalProperties: false },
      [{ _a: 1, Å: 'a' }],
      [{ 'p{Lu}': 'a' }, { Å: 1 }],
    ],
    [
      { patternProperties: { '^(a)\\1$': {}, '^(b)\\1$': {} }, additionalProperties: false },
      [{ aa: 1, bb: 1 }],
      [{ b: 1 }],
    ],
  ],
});

describeIn(since('2019-09'), 'empty names and patterns', {
  verdicts: [
    [{ patternProperties: { '': true }, unevaluatedProperties: false }, [{ a: 1, '': 1 }], []],
    [{ patternProperties: {}, additionalProperties: false }, [{}], [{ a: 1 }, { '': 1 }]],
    [{ patternProperties: { '^$': true }, additionalProperties: false }, [{ '': 1 }], [{ a: 1 }]],
    [
      { properties: { '': true }, unevaluatedProperties: false, dependentRequired: { '': [''] } },
      [{ '': 1 }],
      [{ a: 1 }],
    ],
  ],
});

describeIn(['draft-03', '2020-12'], 'lengths in code points', {
  verdicts: [
    [
      { minLength: 2, maxLength: 2 },
      ['🌳🌳', '👍🏽', '\ud83c\ud83c', '\udf33\ud83c', 'a\ud83c', '\r\n'],
      ['🌳', '\ud83c', 'ﬁ', '🌳\udf33\udf33'],
    ],
    [{ minLength: 500, maxLength: 500 }, ['🌳'.repeat(500)], ['🌳'.repeat(499), `${'🌳'.repeat(500)}a`]],
  ],
});

describeIn(since('draft-07'), 'a subschema that nothing passes, where nothing reaches it,', {
  verdicts: [
    { enum: [] },
    false,
    { not: {} },
    { anyOf: [] },
    { ...text, const: 1 },
    { allOf: [text, whole] },
  ].flatMap((never) => [
    [{ type: 'array', items: never }, [[]], [[1], ['a']]],
    [{ additionalProperties: never, propertyNames: never }, [{}, 1], [{ a: 1 }]],
    [{ oneOf: [never, whole], if: never, then: never, not: never }, [1], ['a']],
  ]),
});

describeIn(since('draft-07'), 'the offset of a time', {
  options: asserting,
  verdicts: [
    ['time', ''],
    ['date-time', '2033-01-09T'],
  ].map(([format, date]) => [
    { format },
    ...[
      ['Z', 'z', '+05:45', '-00:00'],
      ['', '+0545', '+05', '+5:45', '+05:45:00', '+24:00', '+05:60', 'Z+05:45', ' +05:45'],
    ].map((offsets) => offsets.map((offset) => `${date}17:20:08${offset}`)),
  ]),
});

for (const [dialects, format] of [
  [ALL, 'email'],
  [since('draft-07'), 'idn-email'],
]) {
  const repeated = (part) => part.repeat(50_000);
  describeIn(dialects, 'addresses that are rare, or long and wrong,', {
    options: asserting,
    verdicts: [
      [
        { format },
        ['a@b', 'root@localhost', 'a@1b', '"a,b"@c', "o'neil+tag@c"],
        ['a@', 'a@.b', '@b', 'a;b@c', 'a@b,c', 'a@b@c', 'a b@c', 'a@b\n'],
      ],
      [
        { format },
        [],
        [repeated('a'), repeated('a.'), `a@${repeated('a-')} `, `"${repeated('\\a')}`, repeated('@')],
      ],
    ],
  });
}

describe.each(ALL)('every spelling of the URI of %s', (dialect) => {
  const address = URIS[dialect].replace(/^https?:|#$/g, '');
  const spellings = ['http:', 'https:'].flatMap((scheme) => [scheme + address, `${scheme + address}#`]);
  const schema = { items: { $ref: '#/definitions/a', minimum: 5 }, definitions: { a: whole } };
  const [valid, invalid] = until('draft-07').includes(dialect) ? [[[1]], [['a']]] : [[[5]], [[1]]];

  it.each(spellings)('%s chooses the dialect, wherever it is written', (uri) => {
    const other = { defaultDialect: URIS[until('draft-07').includes(dialect) ? '2020-12' : 'draft-07'] };
    const schemas = { 'urn:example:a': { $schema: uri, ...schema } };
    expectVerdicts(compile({ $schema: uri, ...schema }, { ...other, strict: true }), valid, invalid);
    expectVerdicts(compile(schema, { defaultDialect: uri }), valid, invalid);
    expectVerdicts(compile({ $ref: 'urn:example:a' }, { ...other, schemas }), valid, invalid);
    expectVerdicts(compile({ $ref: uri }), [{ minimum: 1 }], [{ minimum: 'a' }]);
  });
});

it('an empty pattern declares every name to additionalProperties', () => {
  const { isValid } = compile({
    patternProperties: { '': { type: 'integer' } },
    additionalProperties: false,
  });
  expect([{ a: 1 }, { a: 'b' }].map(isValid)).toEqual([true, false]);
});
