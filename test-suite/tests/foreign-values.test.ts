import { compile, defineKeyword, defineVocabulary, validate } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { ALL, describeIn, expectVerdicts, URIS } from './keywords.js';

const text = { type: 'string' };
const messagesOf = (...given) => validate(...given).errors.map(({ message }) => message);

describe('null beside an ignored `nullable`', () => {
  const advice = /^(?:(?!`nullable`).)+; `nullable` is ignored here: [^;]*schemarena\/openapi[^;]*$/;
  const definitions = { text, maybe: { ...text, nullable: true } };

  it.each([
    { ...text, nullable: true },
    { enum: ['a'], nullable: true },
    { allOf: [{ $ref: '#/definitions/text' }], nullable: true },
    { $schema: URIS['draft-07'], $ref: '#/definitions/text', nullable: true },
    { allOf: [false], nullable: true },
    { oneOf: [text, { type: 'number' }], nullable: true },
    { anyOf: [{ $ref: '#/definitions/maybe' }, { type: 'number' }] },
  ])('is told the remedy by %j', (schema) => {
    const validator = compile({ ...schema, definitions });
    expect(validator.validate(null).errors).toMatchObject([{ message: expect.stringMatching(advice) }]);
    expect(JSON.stringify(validator.output(null, 'basic'))).toContain('`nullable` is ignored');
  });

  it.each([
    [{ ...text, nullable: true }, 1],
    [{ ...text, nullable: false }, null],
    [{ items: text, nullable: true }, [null]],
    [{ ...text, allOf: [{ nullable: true }] }, null],
  ])('is not the cause in %j for %j', (schema, instance) => {
    expect(messagesOf(schema, instance)).toEqual([expect.not.stringContaining('nullable')]);
  });

  it('is not ignored where a vocabulary has the keyword', () => {
    const vocabularies = [
      defineVocabulary({ uri: 'urn:a', keywords: [defineKeyword({ name: 'nullable' })] }),
    ];
    expect(messagesOf({ ...text, nullable: true }, null, { vocabularies })).toEqual([
      'must be a string, not null',
    ]);
  });
});

describe('a date', () => {
  const [first, second] = [new Date(0), new Date(1)];

  describeIn(ALL, 'is compared by its time', {
    verdicts: [
      [
        { uniqueItems: true },
        [
          [first, second, {}],
          [{ at: first }, { at: second }],
        ],
        [[first, new Date(0)]],
      ],
      [{ enum: [first, 'a'] }, [new Date(0)], [second, {}, first.toJSON()]],
    ],
  });

  it('is otherwise an object without members', () => {
    expectVerdicts(compile({ type: 'object', maxProperties: 0 }), [first]);
  });

  it('is called a date', () => {
    expect(messagesOf(text, first)).toEqual(['must be a string, not the date 1970-01-01T00:00:00.000Z']);
    expect(messagesOf(text, new Date(Number.NaN))).toEqual(['must be a string, not an invalid date']);
    expect(messagesOf({ const: { at: 1 } }, { at: first })[0]).toContain('{"at": the date 1970-01-01T');
  });

  it('is one of many without the work of comparing each pair', () => {
    const dates = Array.from({ length: 20_000 }, (_, time) => new Date(time));
    expect(compile({ uniqueItems: true }).isValid(dates)).toBe(true);
  });
});
