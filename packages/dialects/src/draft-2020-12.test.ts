import { compile, defineKeyword, defineVocabulary, metaSchemaOf, standardVocabularies } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { expectRefusal, expectVerdicts, URIS } from '../../../test-suite/tests/keywords.js';

const { core, applicator, validation, formatAnnotation, formatAssertion } = standardVocabularies;
const uri = 'https://example.com/meta';

const lines = defineVocabulary({
  uri: 'https://example.com/vocab/lines',
  requires: [validation],
  keywords: [
    defineKeyword({
      name: 'eachLine',
      value: { type: 'array', items: { type: 'schema' } },
      strictValue: { minItems: 1 },
      appliesTo: 'string',
      evaluate: (subschemas, text, evaluation) =>
        text.split('\n').every((line) => subschemas.every((subschema) => evaluation.test(subschema, line))),
    }),
  ],
});

describe('metaSchemaOf', () => {
  const metaSchema = metaSchemaOf(uri, [validation, lines]);
  const compileUnder = (schema, options) =>
    compile({ $schema: uri, ...schema }, { schemas: [metaSchema], vocabularies: [lines], ...options });

  it('requires the given vocabularies and the core, each once', () => {
    expect(metaSchema).toMatchObject({ $schema: URIS['2020-12'], $id: uri });
    expect(metaSchema.$vocabulary).toEqual({ [core.uri]: true, [validation.uri]: true, [lines.uri]: true });
    expect(metaSchemaOf(uri, [core, validation, lines, lines])).toEqual(metaSchema);
  });

  it('is plain JSON that passes itself and the standard meta-schema', () => {
    expect(JSON.parse(JSON.stringify(metaSchema))).toStrictEqual(metaSchema);
    expectVerdicts(compile(metaSchema, { strict: true }), [metaSchema]);
    expectVerdicts(compile({ $ref: URIS['2020-12'] }, { formats: 'assert' }), [metaSchema]);
  });

  it('describes their keywords at every depth, and no others', () => {
    expectVerdicts(
      compile(metaSchema),
      [true, { eachLine: [{ maxLength: 1 }] }, { allOf: 'left out' }],
      [
        1,
        { eachLine: {} },
        { eachLine: [] },
        { eachLine: [{ maxLength: -1 }] },
        { $defs: { a: { eachLine: 1 } } },
      ],
    );
  });

  it('makes a dialect of just those keywords', () => {
    expectVerdicts(compileUnder({ eachLine: [{ maxLength: 2 }], not: {} }), ['ab\ncd'], ['ab\ncde']);
    expectRefusal(() => compileUnder({ not: {} }, { strict: true }), {
      code: 'unknown-keyword',
      location: '#/not',
    });
    expectRefusal(() => compileUnder({ eachLine: [] }, { strict: true }), {
      code: 'invalid-schema',
      location: '#/eachLine',
    });
    expectRefusal(() => compileUnder({}, { vocabularies: [] }), { code: 'unknown-vocabulary' });
  });

  it.each([
    [[formatAnnotation], true],
    [[formatAssertion], false],
    [[formatAnnotation, formatAssertion], false],
  ])('turns format assertion on only with its vocabulary (%#)', (vocabularies, verdict) => {
    expect(
      compile({ $schema: uri, format: 'uuid' }, { schemas: [metaSchemaOf(uri, vocabularies)] }).isValid('a'),
    ).toBe(verdict);
  });

  it.each([
    ['a missing requirement', [lines], validation.uri],
    [
      'two claims to a keyword',
      [
        applicator,
        defineVocabulary({ uri: 'urn:example:other', keywords: [defineKeyword({ name: 'not' })] }),
      ],
      '"not"',
    ],
    ['a URI for a vocabulary', [validation.uri], 'vocabulary'],
    ['a keyword for a vocabulary', lines.keywords, 'vocabulary'],
  ])('refuses %s', (_, vocabularies, words) => {
    expectRefusal(() => metaSchemaOf(uri, vocabularies), {
      code: 'invalid-vocabulary',
      message: expect.stringContaining(words),
    });
  });

  it.each([[[validation]], [uri, validation], [uri]])(
    'refuses arguments of the wrong kind (%#)',
    (...given) => {
      expectRefusal(() => metaSchemaOf(...given), { code: 'invalid-option' });
    },
  );
});
