import { describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const base64 = (text, encoding = 'utf8') => Buffer.from(text, encoding).toString('base64');
const json = { contentMediaType: 'application/json' };
const encodedJson = { ...json, contentEncoding: 'base64' };
const contentSchema = { type: 'object', properties: { port: { type: 'integer' } } };
const options = { content: 'assert' };

for (const content of [undefined, 'annotate']) {
  describeIn(since('draft-07'), `the content keywords with content: ${content}`, {
    options: { content, formats: 'assert' },
    verdicts: [[encodedJson, ['not base64!', base64('{')], []]],
    annotations: [
      [encodedJson, '?', { '/contentEncoding': 'base64', '/contentMediaType': 'application/json' }],
      [encodedJson, 1, {}],
    ],
    harmless: [
      [{ contentEncoding: 64 }, '#/contentEncoding'],
      [{ contentMediaType: ['text/html'] }, '#/contentMediaType'],
    ],
  });
}

describeIn(since('draft-07'), 'an asserted contentEncoding', {
  options,
  verdicts: [
    [
      { contentEncoding: 'base64' },
      ['', 'b2Fr', 'b3g=', 'bw==', '+/+/', 5, null],
      ['b3g', 'b===', '====', 'bw==b2Fr', 'b2 r', 'b2Fr\n', '-_-_', 'b2Fé'],
    ],
    [{ contentEncoding: 'BASE64' }, ['b2Fr'], ['?']],
    [{ contentEncoding: 'quoted-printable' }, ['=?'], []],
    [{ contentEncoding: 64 }, ['?'], []],
  ],
  errors: [
    [
      { contentEncoding: 'base64' },
      '?',
      { by: '/contentEncoding', says: 'base64', params: { encoding: 'base64' } },
    ],
  ],
  annotations: [[{ contentEncoding: 'base64' }, 'b2Fr', { '/contentEncoding': 'base64' }]],
});

describeIn(since('draft-07'), 'an asserted contentMediaType', {
  options,
  verdicts: [
    [json, ['null', 'false', '0', '""', ' {"a": [1]} ', 5], ['', '{', "{'a': 1}", '[1,]', 'undefined']],
    ...['Application/JSON', 'application/json; charset=utf-8', 'application/geo+json'].map(
      (contentMediaType) => [{ contentMediaType }, ['{}'], ['{']],
    ),
    ...['text/html', 'application/json-seq', 'application/json5'].map((contentMediaType) => [
      { contentMediaType },
      ['{'],
      [],
    ]),
    [encodedJson, [base64('{"tree": "🌳"}')], ['{}', base64('{'), base64('"\xff"', 'latin1')]],
    [{ ...json, contentEncoding: '8bit' }, ['{}'], ['{']],
    [{ ...json, contentEncoding: 'base32' }, ['PN6Q===='], []],
  ],
  errors: [
    [json, '{', { by: '/contentMediaType', says: 'JSON', params: { mediaType: 'application/json' } }],
    [encodedJson, base64('{'), { by: '/contentMediaType' }],
    [encodedJson, '{', { by: '/contentEncoding' }],
  ],
});

describeIn(since('2019-09'), 'contentSchema', {
  verdicts: [[{ ...json, contentSchema: false }, ['1'], []]],
  annotations: [
    [
      { ...json, contentSchema },
      '[]',
      { '/contentMediaType': 'application/json', '/contentSchema': contentSchema },
    ],
    [{ contentSchema }, '{}', {}],
  ],
  refused: [[{ ...json, contentSchema: 'object' }, '#/contentSchema']],
});

describeIn(since('2019-09'), 'an asserted contentSchema', {
  options,
  verdicts: [
    [{ ...json, contentSchema }, ['{"port": 80}', { port: 'no string' }], ['{"port": "80"}', 'null', '{']],
    [{ ...encodedJson, contentSchema: { const: 'é' } }, [base64('"é"')], [base64('"e"')]],
    [{ contentSchema: false }, ['1'], []],
    [{ contentMediaType: 'text/csv', contentSchema: false }, ['1'], []],
    [{ ...json, maximum: 5, contentSchema: { $ref: '#' } }, ['5', '"5"'], ['6', '"6"', '"{"']],
  ],
  errors: [
    [
      { ...json, contentSchema },
      '{"port": "80"}',
      {
        by: '/contentSchema',
        says: /\/port.*integer/,
        params: { reason: { instanceLocation: '/port', keyword: 'type' } },
      },
    ],
    [{ ...json, contentSchema }, '{', { by: '/contentMediaType' }],
    [{ ...encodedJson, contentSchema }, 'W10', { by: '/contentEncoding' }],
  ],
  annotations: [
    [
      { ...json, contentSchema: { title: 'T' } },
      '{}',
      { '/contentMediaType': 'application/json', '/contentSchema': { title: 'T' } },
    ],
  ],
});

describeIn(until('draft-06'), 'the content keywords', {
  options,
  unknown: [
    [{ contentEncoding: 'base64' }, '?'],
    [json, '{'],
  ],
});

describeIn(until('draft-07'), 'contentSchema', { options, unknown: [[{ contentSchema, ...json }, '1']] });
