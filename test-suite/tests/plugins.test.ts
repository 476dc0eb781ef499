import {
  compile,
  defineKeyword,
  defineVocabulary,
  isValid,
  metaSchemaOf,
  standardVocabularies,
  validate,
} from 'schemarena';
import { describe, expect, it, vi } from 'vitest';
import { thrown } from './thrown.js';

const vocabulary = (...keywords) =>
  defineVocabulary({ uri: 'urn:test', keywords: keywords.map(defineKeyword) });
const using = (...keywords) => ({ vocabularies: [vocabulary(...keywords)] });

const maxWords = {
  name: 'maxWords',
  value: { type: 'integer', minimum: 0 },
  appliesTo: 'string',
  evaluate: (limit, text) => text.split(' ').length <= limit,
  message: (limit) => `must have at most ${limit} words`,
};
const lastItem = {
  name: 'lastItem',
  value: { type: 'schema' },
  appliesTo: 'array',
  evaluate: (subschema, items, evaluation) =>
    items.length === 0 || evaluation.require(subschema, items.at(-1), items.length - 1),
  annotation: ({ keys }) => keys[0],
};
const also = {
  name: 'also',
  value: { type: 'schema' },
  inPlace: true,
  evaluate: (subschema, instance, evaluation) => evaluation.require(subschema, instance),
};

describe('a custom keyword', () => {
  it.each([
    'http://json-schema.org/draft-04/schema#',
    'https://json-schema.org/draft/2020-12/schema',
    'https://json-schema.org/v1',
  ])('joins %s', ($schema) => {
    const validator = compile({ $schema, maxWords: 1 }, using(maxWords));
    expect(['a', 5].map(validator.isValid)).toEqual([true, true]);
    expect(validator.validate('a b').errors).toMatchObject([
      { keyword: 'maxWords', keywordLocation: '/maxWords', message: 'must have at most 1 words' },
    ]);
  });

  it('leaks into no other compilation', () => {
    expect([isValid({ maxWords: 1 }, 'a b', using(maxWords)), isValid({ maxWords: 1 }, 'a b')]).toEqual([
      false,
      true,
    ]);
  });

  it('has its value checked', () => {
    expect(thrown(() => compile({ not: { maxWords: -1 } }, using(maxWords))).message).toBe(
      '#/not/maxWords: must be an integer of at least 0, not -1',
    );
  });

  it('applies subschemas to children, which count as evaluated and annotate', () => {
    const validator = compile(
      { lastItem: { type: 'string', title: 'Last' }, unevaluatedItems: false },
      using(lastItem),
    );
    expect([['a'], [1], [1, 'a']].map(validator.isValid)).toEqual([true, false, false]);
    expect(validator.validate([1]).errors).toMatchObject([
      { instanceLocation: '/0', keywordLocation: '/lastItem/type' },
    ]);
    expect(validator.annotations(['a']).map(({ keyword, value }) => [keyword, value])).toEqual([
      ['lastItem', 0],
      ['title', 'Last'],
    ]);
  });

  it('applies subschemas in place, holds identifiers, and has its loops found', () => {
    const schema = {
      also: { $id: 'inner', $anchor: 'a', properties: { a: true }, maxProperties: 1 },
      properties: { b: { $ref: 'inner#a' } },
      unevaluatedProperties: false,
    };
    expect([{ a: 1 }, { c: 1 }, { b: { x: 1, y: 1 } }].map(compile(schema, using(also)).isValid)).toEqual([
      true,
      false,
      false,
    ]);
    expect(thrown(() => isValid({ also: { $ref: '#' } }, 1, using(also))).code).toBe('reference-loop');
  });

  it('reads a sibling', () => {
    const margin = {
      name: 'margin',
      value: { type: 'number' },
      appliesTo: 'number',
      reads: { maximum: { type: 'number' } },
      compile: (margin, { siblings }) =>
        siblings.maximum === undefined ? undefined : siblings.maximum - margin,
      evaluate: (limit, number) => number <= limit,
    };
    expect([8, 9].map(compile({ margin: 2, maximum: 10 }, using(margin)).isValid)).toEqual([true, false]);
    expect(isValid({ margin: 2 }, 9, using(margin))).toBe(true);
  });

  it('depends on what the others evaluated', () => {
    const maxUnknown = {
      name: 'maxUnknown',
      appliesTo: 'object',
      readsEvaluated: true,
      evaluate: (limit, object, evaluation) =>
        evaluation.keysOf(object).filter((key) => !evaluation.isEvaluated(key)).length <= limit,
    };
    const { isValid: check } = compile(
      { maxUnknown: 1, anyOf: [{ properties: { a: true } }, { properties: { b: { type: 'null' } } }] },
      using(maxUnknown),
    );
    expect(
      [
        { a: 1, b: null, c: 1 },
        { a: 1, b: 1, c: 1 },
      ].map(check),
    ).toEqual([true, false]);
  });

  it('is not called when its complete facts settle the verdict, and is when they are incomplete', () => {
    for (const complete of [true, false]) {
      const evaluate = vi.fn((_, instance) => typeof instance === 'string');
      const { isValid: check } = compile(
        { text: true },
        using({ name: 'text', evaluate, facts: () => ({ types: ['string'], complete }) }),
      );
      expect(['a', 1].map(check)).toEqual([true, false]);
      expect(evaluate).toHaveBeenCalledTimes(complete ? 0 : 1);
    }
  });

  it('has its test of strings run in place of `evaluate`, on strings only', () => {
    const isUpper = (text) => text === text.toUpperCase();
    const evaluate = vi.fn((_, text) => isUpper(text));
    const facts = () => ({ stringTest: isUpper, complete: true });
    const upper = compile(
      { upper: true, pattern: '^.$' },
      using({ name: 'upper', appliesTo: 'string', evaluate, facts }),
    );
    expect(['A', 'a', 'AB', 1].map(upper.isValid)).toEqual([true, false, false, true]);
    expect(evaluate).not.toHaveBeenCalled();
    expect(upper.validate('a').errors).toMatchObject([{ keyword: 'upper' }]);
  });

  it('charges the step budget', () => {
    const costly = { name: 'costly', evaluate: (steps, _, evaluation) => evaluation.spend(steps) ?? true };
    expect(isValid({ costly: 1e3 }, 1, using(costly))).toBe(true);
    expect(thrown(() => isValid({ costly: 1e9 }, 1, using(costly))).limit).toBe('steps');
  });

  it('has its own exceptions passed on', () => {
    const bug = new TypeError('a fault in the plugin');
    expect(
      thrown(() =>
        validate(
          { buggy: 1 },
          1,
          using({
            name: 'buggy',
            evaluate() {
              throw bug;
            },
          }),
        ),
      ),
    ).toBe(bug);
  });
});

describe('a custom dialect', () => {
  const META = 'https://example.com/meta';
  const { core, applicator, validation } = standardVocabularies;
  const prose = vocabulary(maxWords);
  const under = (
    $vocabulary,
    vocabularies = [prose],
    $schema = 'https://json-schema.org/draft/2020-12/schema',
  ) => ({
    vocabularies,
    schemas: [{ $schema, $id: META, $vocabulary: { [core.uri]: true, ...$vocabulary } }],
  });
  const schema = { $schema: META, maxWords: 1, minLength: 5 };
  const failing = (options) => validate(schema, 'a b', options).errors.map(({ keyword }) => keyword);

  it('has the vocabularies that its meta-schema lists, and no others', () => {
    expect(failing(under({ [prose.uri]: true }))).toEqual(['maxWords']);
    expect(failing(under({ [validation.uri]: true, 'urn:unknown': false }))).toEqual(['minLength']);
    expect(failing(under({ [prose.uri]: false }, [prose], META))).toEqual(['maxWords']);
  });

  it('may replace a standard vocabulary', () => {
    const lax = vocabulary({ name: 'minLength', evaluate: () => true });
    expect(failing(under({ [lax.uri]: true }, [lax]))).toEqual([]);
  });

  it('can be made from vocabularies', () => {
    const metaSchema = metaSchemaOf(META, [applicator, prose]);
    expect(failing({ schemas: [metaSchema], vocabularies: [prose], strict: false })).toEqual(['maxWords']);
    expect([{ not: { maxWords: 1 } }, { not: { maxWords: 'a' } }].map(compile(metaSchema).isValid)).toEqual([
      true,
      false,
    ]);
  });

  it("has its meta-schema's own rules enforced by strict", () => {
    const options = {
      schemas: [{ ...metaSchemaOf(META, [prose]), required: ['maxWords'] }],
      vocabularies: [prose],
      strict: true,
    };
    expect(isValid({ $schema: META, maxWords: 1 }, 'a', options)).toBe(true);
    expect(() => compile({ $schema: META }, options)).toThrow(/must have the property "maxWords"/);
  });

  const reading = (name, other) => ({ name, reads: { [other]: {} } });
  it.each([
    ['an unknown required vocabulary', schema, under({ 'urn:unknown': true }), /urn:unknown is unknown/],
    [
      'a meta-schema that only refers to itself',
      schema,
      { schemas: [{ $schema: META, $id: META }] },
      /refers to itself/,
    ],
    [
      'two claims to one keyword',
      {},
      using({ name: 'type' }),
      /validation and urn:test both define the keyword "type"/,
    ],
    [
      'a missing vocabulary',
      {},
      { vocabularies: [{ ...prose, requires: ['urn:other'] }] },
      /urn:test needs urn:other/,
    ],
    [
      'a standard vocabulary that is needed and off',
      schema,
      under({ [prose.uri]: true }, [{ ...prose, requires: [applicator] }]),
      /needs .*applicator/,
    ],
    ['a circle of keywords', {}, using(reading('a', 'b'), reading('b', 'a')), /a → b → a/],
  ])('is refused for %s', (_, refused, options, message) => {
    expect(thrown(() => compile(refused, options))).toMatchObject({
      name: 'SchemaError',
      message: expect.stringMatching(message),
    });
  });

  it('lets an older dialect stand in for a vocabulary that is needed', () => {
    const options = {
      vocabularies: [{ ...prose, requires: [applicator] }],
      defaultDialect: 'http://json-schema.org/draft-07/schema#',
    };
    expect(isValid({ maxWords: 1 }, 'a b', options)).toBe(false);
  });
});

describe('a slip in a keyword', () => {
  it.each([
    [{ evalute: () => false }, 'cannot have "evalute" in its definition; did you mean "evaluate"?'],
    [{ evaluate: async () => false }, 'needs an `evaluate`, and one that is not async'],
    [{ facts: () => ({ types: ['string'], complete: true }) }, 'needs an `evaluate`'],
    [{ appliesTo: 'str' }, 'must apply to JSON types, not "str"'],
    [{ value: { items: { maxItems: 2 } } }, 'cannot have "maxItems" in a value schema'],
    [{ reads: { a: { additionalProperties: false } } }, 'needs an object for a value schema, not false'],
  ])('%j is refused', (fields, problem) => {
    expect(thrown(() => defineKeyword({ name: 'k', ...fields }))).toMatchObject({
      code: 'invalid-vocabulary',
      message: expect.stringContaining(`the keyword "k" ${problem}`),
    });
  });

  it('is named when it applies a value that it did not declare as a subschema', () => {
    const vocabularies = [
      vocabulary({
        name: 'k',
        evaluate: (value, instance, evaluation) => evaluation.require(value, instance),
      }),
    ];
    expect(() => isValid({ k: {} }, 1, { vocabularies })).toThrow("does not mark as `{ type: 'schema' }`");
  });
});

it('a keyword may fail with a bare message', () => {
  const vocabularies = [
    vocabulary({ name: 'k', evaluate: (_value, _instance, evaluation) => evaluation.fail(() => 'no') }),
  ];
  expect(validate({ k: 1 }, 1, { vocabularies }).errors).toMatchObject([{ keyword: 'k', message: 'no' }]);
});
