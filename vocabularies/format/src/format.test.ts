import { compile } from 'schemarena';
import { describe, expect, it } from 'vitest';
import {
  ALL,
  between,
  describeIn,
  expectRefusal,
  expectVerdicts,
  outside,
  since,
  thrownBy,
  URIS,
  until,
} from '../../../test-suite/tests/keywords.js';

const ANNOTATING = between('2019-09', '2020-12');

/** A format, the dialects that define it, a text that has it, and one that does not. */
const FORMATS = [
  ['date-time', ALL, '2032-02-29T08:00:00Z', '2031-02-29T08:00:00Z'],
  ['email', ALL, 'desk@example.org', 'desk'],
  ['ipv6', ALL, '2001:db8::7', '2001:db8:::7'],
  ['uri', ALL, 'urn:example:a', 'a/b'],
  ['color', ['draft-03'], '#0a0b0c', '#0a0b0'],
  ['host-name', ['draft-03'], 'example.org', '-example.org'],
  ['ip-address', ['draft-03'], '192.0.2.1', '192.0.2'],
  ['date', ['draft-03', ...since('draft-07')], '2032-04-30', '2032-04-31'],
  ['regex', ['draft-03', ...since('draft-07')], 'a+', 'a('],
  ['hostname', since('draft-04'), 'example.org', 'example..org'],
  ['ipv4', since('draft-04'), '192.0.2.1', '192.0.2.256'],
  ['json-pointer', since('draft-06'), '/a/~0', 'a'],
  ['uri-reference', since('draft-06'), '../a', 'a b'],
  ['uri-template', since('draft-06'), '/a{?b}', '/a{b'],
  ['idn-email', since('draft-07'), 'søren@example.org', 'søren'],
  ['idn-hostname', since('draft-07'), 'blåbær.example', 'blå bær.example'],
  ['iri', since('draft-07'), 'urn:example:å', 'å'],
  ['iri-reference', since('draft-07'), '../å', 'å å'],
  ['relative-json-pointer', since('draft-07'), '2/a', '/a'],
  ['duration', since('2019-09'), 'PT90M', 'P90'],
  ['uuid', since('2019-09'), '0b9f3c1e-52aa-4d7e-9c10-7e6f5a4b3c2d', '0b9f3c1e'],
];

for (const [format, dialects, good, bad] of FORMATS) {
  describeIn(dialects, 'a known format', {
    options: { formats: 'assert', strict: true },
    verdicts: [[{ format }, [good, 7, null, [bad], { [bad]: bad }], [bad]]],
  });
  describeIn(outside([...dialects, 'v1']), "another dialect's format", {
    options: { formats: 'assert' },
    verdicts: [[{ format }, [bad], []]],
    harmless: [[{ format }, '#/format']],
  });
}

describeIn(['draft-03'], 'time', { verdicts: [[{ format: 'time' }, ['08:15:00'], ['08:15:00Z', '8:15']]] });
describeIn(since('draft-07'), 'time', {
  options: { formats: 'assert' },
  verdicts: [[{ format: 'time' }, ['08:15:00Z'], ['08:15:00']]],
});
describeIn(['draft-03'], 'a format without a grammar', {
  options: { strict: true },
  verdicts: ['phone', 'style', 'utc-millisec'].map((format) => [{ format }, ['?', 1], []]),
});

const email = { format: 'email' };

describeIn(outside(ANNOTATING), 'format by default', { verdicts: [[email, ['a@b'], ['a']]] });
describeIn(ANNOTATING, 'format by default', { verdicts: [[email, ['a'], []]] });
describeIn(ANNOTATING, 'format under strict', { options: { strict: true }, verdicts: [[email, ['a'], []]] });

describeIn(ALL, 'an annotating format', {
  options: { formats: 'annotate' },
  annotations: [
    [email, 'a', { '/format': 'email' }],
    [email, 1, { '/format': 'email' }],
    [{ format: 'isbn' }, 'a', { '/format': 'isbn' }],
  ],
  refused: [5, null, ['email']].map((format) => [{ format }, '#/format']),
  harmless: [[{ format: 'isbn' }, '#/format']],
});

describeIn(ALL, 'an asserted format', {
  options: { formats: 'assert' },
  errors: [
    [
      { items: email },
      ['desk'],
      { by: '/items/format', at: '/0', says: /"email".*"desk"/, params: { format: 'email' } },
    ],
  ],
  annotations: [[email, 'a@b', { '/format': 'email' }]],
});

const UNKNOWN = ['isbn', 'Email', '', 'constructor', '__proto__', 'toString'].map((format) => ({ format }));

describeIn(until('2020-12'), 'an unknown format', {
  options: { formats: 'assert', customFormats: {} },
  verdicts: UNKNOWN.map((schema) => [schema, ['a'], []]),
  harmless: UNKNOWN.map((schema) => [schema, '#/format']),
});

describe('an unknown format in v1', () => {
  it.each(UNKNOWN)('is refused unless strict is false: %j', (schema) => {
    expectRefusal(() => compile(schema, { defaultDialect: URIS.v1 }), {
      code: 'invalid-schema',
      location: '#/format',
    });
    expectVerdicts(compile(schema, { defaultDialect: URIS.v1, strict: false }), ['a']);
  });

  it.each([
    ['datetime', 'did you mean "date-time"'],
    ['postcod', 'did you mean "postcode"'],
    ['isbn', 'customFormats'],
  ])('names the remedy for %s', (format, remedy) => {
    expect(() => compile({ $schema: URIS.v1, format }, { customFormats: { postcode: () => true } })).toThrow(
      remedy,
    );
  });
});

const customFormats = {
  upper: (text) => text === text.toUpperCase(),
  email: (text) => text.endsWith('@example.org'),
};

describeIn(ALL, 'customFormats', {
  options: { customFormats, formats: 'assert', strict: true },
  verdicts: [
    [{ format: 'upper' }, ['A', 1, null], ['a']],
    [email, ['not one@example.org'], ['a@example.com']],
    [{ format: 'ipv6' }, ['::1'], ['a']],
  ],
  errors: [[{ format: 'upper' }, 'a', { by: '/format', params: { format: 'upper' } }]],
});

describeIn(ANNOTATING, 'customFormats where formats annotate', {
  options: { customFormats, strict: true },
  verdicts: [[{ format: 'upper' }, ['a'], []]],
});

describe('a custom format', () => {
  const compileWith = (check) =>
    compile({ format: 'date' }, { formats: 'assert', customFormats: { date: check } });

  it('does not outlive its compilation', () => {
    expectVerdicts(
      compileWith(() => true),
      ['soon'],
    );
    expectVerdicts(compile({ format: 'date' }, { formats: 'assert' }), [], ['soon']);
  });

  it('may answer with a match or null', () => {
    expectVerdicts(
      compileWith((text) => text.match(/^soon$/)),
      ['soon'],
      ['late'],
    );
  });

  it('gets no example of the format that it replaces', () => {
    expect(compile({ format: 'date' }, { formats: 'assert' }).validate('a').errors[0].message).toContain(
      'such as',
    );
    expect(compileWith(() => false).validate('a').errors[0].message).not.toContain('such as');
  });

  it('gets the text and nothing else', () => {
    expectVerdicts(
      compileWith((...parameters) => parameters.length === 1),
      ['soon'],
    );
  });

  it('passes its own exception on', () => {
    const fault = new Error('no calendar');
    const { isValid } = compileWith(() => {
      throw fault;
    });
    expect(thrownBy(() => isValid('a'))).toBe(fault);
  });
});

describe('the format vocabularies', () => {
  function compileUnder(dialect, listed, format, options) {
    const vocab = (name) => URIS[dialect].replace(/schema$/, `vocab/${name}`);
    const entries = Object.entries({ core: true, ...listed }).map(([name, required]) => [
      vocab(name),
      required,
    ]);
    const metaSchema = {
      $schema: URIS[dialect],
      $id: 'urn:example:meta',
      $vocabulary: Object.fromEntries(entries),
    };
    return compile({ $schema: metaSchema.$id, format }, { schemas: [metaSchema], ...options });
  }

  it.each([
    ['2020-12', { 'format-assertion': true }, undefined, true],
    ['2020-12', { 'format-assertion': false }, undefined, true],
    ['2020-12', { 'format-annotation': true, 'format-assertion': true }, undefined, true],
    ['2020-12', { 'format-assertion': true }, 'annotate', false],
    ['2020-12', { 'format-annotation': true }, undefined, false],
    ['2020-12', { 'format-annotation': true }, 'assert', true],
    ['2020-12', {}, 'assert', false],
    ['2019-09', { format: true }, undefined, true],
    ['2019-09', { format: true }, 'annotate', false],
    ['2019-09', { format: false }, undefined, false],
    ['2019-09', { format: false }, 'assert', true],
  ])('in %s, %j with formats: %s asserts: %s', (dialect, listed, formats, asserts) => {
    const validator = compileUnder(dialect, listed, 'ipv4', { formats });
    expectVerdicts(validator, asserts ? ['192.0.2.1'] : ['a'], asserts ? ['a'] : []);
  });

  it('refuses an unknown format under format-assertion alone', () => {
    const asserting = { 'format-assertion': true };
    expectRefusal(() => compileUnder('2020-12', asserting, 'upper'), { location: '#/format' });
    expectVerdicts(compileUnder('2020-12', asserting, 'upper', { customFormats }), ['A'], ['a']);
    expectVerdicts(compileUnder('2020-12', asserting, 'upper', { strict: false }), ['a']);
    expectVerdicts(compileUnder('2019-09', { format: true }, 'upper'), ['a']);
  });
});
