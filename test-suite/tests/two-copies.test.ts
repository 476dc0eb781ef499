// A process has two copies where Node cannot require an ES module, or where two versions are installed. A value
// from one must work with the other, or be refused in words that name the cause.

import { createRequire } from 'node:module';
import { lastValueFrom, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import * as http from '../../packages/http/src/index.js';
import * as rxjs from '../../packages/rxjs/src/index.js';
import * as hyperSchema from '../../packages/schemarena/src/hyper-schema.js';
import * as index from '../../packages/schemarena/src/index.js';
import * as ui from '../../packages/schemarena/src/ui.js';

const require = createRequire(import.meta.url);

async function copyOf(load) {
  const entries = await Promise.all(['index', 'hyper-schema', 'http', 'rxjs', 'ui'].map(load));
  return Object.assign({}, ...entries);
}

const esm = await copyOf((name) => import(new URL(`../../dist/${name}.js`, import.meta.url).href));
const cjs = await copyOf((name) => require(`../../dist/${name}.cjs`));
/** Its internal names are whole. Those of another version would differ from the bundles' in the same way. */
const sources = { ...index, ...hyperSchema, ...http, ...rxjs, ...ui };

async function expectRightOrRefused(use, expected) {
  let result: unknown;
  try {
    result = await use();
  } catch (error) {
    expect(error).toMatchObject({ name: 'SchemaError', message: expect.stringMatching(/\bcop(y|ies)\b/) });
    return;
  }
  expect(result).toEqual(expected);
}

const URI = 'https://example.com/name';
const verdicts = (validator, ...instances) => instances.map(validator.isValid);
const registryOf = (copy) => new copy.Registry().add({ type: 'string' }, URI);
const vocabularyOf = (copy, keyword, rest = {}) =>
  copy.defineVocabulary({ uri: 'urn:example:words', keywords: [copy.defineKeyword(keyword)], ...rest });

const first = {
  name: 'first',
  value: { type: 'schema' },
  appliesTo: 'array',
  evaluate: (subschema, items, evaluation) => evaluation.require(subschema, items[0], 0),
};

it('the two builds are two copies', () => {
  expect(cjs.Registry).not.toBe(esm.Registry);
});

describe.each([
  ['from the CommonJS copy to the ES one', cjs, esm],
  ['from the ES copy to the CommonJS one', esm, cjs],
  ['from the sources to a bundle', sources, esm],
  ['from a bundle to the sources', esm, sources],
  ['within one copy', esm, esm],
])('%s', (_, other, own) => {
  it('a Registry, for compile', () =>
    expectRightOrRefused(
      () => verdicts(own.compile({ $ref: URI }, { schemas: registryOf(other) }), 'a', 1),
      [true, false],
    ));

  it("a Registry's vocabularies, where nothing refers to its documents", () => {
    const schemas = new other.Registry({ vocabularies: [vocabularyOf(other, first)] });
    return expectRightOrRefused(
      () => verdicts(own.compile({ first: { type: 'string' } }, { schemas }), ['a'], [1]),
      [true, false],
    );
  });

  it('a Registry, for the http entry', () => {
    const headers = { 'content-type': `application/json; schema="${URI}"` };
    return expectRightOrRefused(
      () => new own.MessageValidator({ schemas: registryOf(other) }).assert(new Response('"a"', { headers })),
      'a',
    );
  });

  it('a Registry, for the rxjs entry', () =>
    expectRightOrRefused(
      () => lastValueFrom(of('a').pipe(new own.DataValidator({ schemas: registryOf(other) }).validate(URI))),
      'a',
    ));

  it('a vocabulary made with defineKeyword', () =>
    expectRightOrRefused(() => {
      const validator = own.compile(
        { first: { type: 'string' } },
        { vocabularies: [vocabularyOf(other, first)] },
      );
      return [...verdicts(validator, ['a'], [1]), validator.validate([1]).errors[0].keywordLocation];
    }, [true, false, '/first/type']));

  it('standardVocabularies, among the vocabularies', () =>
    expectRightOrRefused(() => {
      const vocabularies = Object.values(other.standardVocabularies);
      const schema = { items: { enum: ['a', { b: 1 }], pattern: '^a' }, uniqueItems: true };
      return verdicts(own.compile(schema, { vocabularies }), ['a', { b: 1 }], ['b'], ['a', 'a']);
    }, [true, false, false]));

  it('standardVocabularies, as what a vocabulary requires', () =>
    expectRightOrRefused(() => {
      const words = vocabularyOf(own, first, { requires: [other.standardVocabularies.applicator] });
      return verdicts(own.compile({ first: { items: false } }, { vocabularies: [words] }), [[]], [[1]]);
    }, [true, false]));

  it('standardVocabularies, in a meta-schema', () =>
    expectRightOrRefused(() => {
      const schemas = [own.metaSchemaOf(URI, [other.standardVocabularies.applicator])];
      return verdicts(own.compile({ $schema: URI, items: false, minItems: 1 }, { schemas }), [], [1]);
    }, [true, false]));

  const linked = { required: ['id'], links: [{ rel: 'self', href: 'posts/{id}' }] };
  const targetsOf = (validator) =>
    [...own.links(validator, { id: 1 }, { instanceUri: URI })].map(({ targetUri }) => targetUri);

  it('a validator, for links', () =>
    expectRightOrRefused(
      () => targetsOf(other.compile(linked, { vocabularies: [other.hyperSchema] })),
      ['https://example.com/posts/1'],
    ));

  it('the vocabulary of links', () =>
    expectRightOrRefused(
      () => targetsOf(own.compile(linked, { vocabularies: [other.hyperSchema] })),
      ['https://example.com/posts/1'],
    ));

  it('the vocabulary of forms', () => {
    const schema = { properties: { name: { type: 'string' } } };
    return expectRightOrRefused(
      () => own.describeForm(schema, { vocabularies: [other.ui] }),
      own.describeForm(schema),
    );
  });

  it('a validator, for an rxjs operator', async () => {
    const operator = own.validate(other.compile({ type: 'string' }).assert);
    expect(await lastValueFrom(of('a').pipe(operator))).toBe('a');
    await expect(lastValueFrom(of(1).pipe(operator))).rejects.toMatchObject({ name: 'ValidationError' });
  });

  // `instanceof` cannot refuse, and a caller who misses a `LimitError` takes "not judged" for something else.
  it.each([
    ['SchemaError', ['invalid-schema', 'is wrong']],
    ['LimitError', ['depth', 'is too deep']],
    ['ValidationError', [[]]],
    ['MessageError', ['no-schema', 'names no schema']],
  ])('a %s, for instanceof', (name, details) => {
    const classes = ['SchemaError', 'LimitError', 'ValidationError', 'MessageError'];
    const error = new other[name](...details);
    expect(classes.filter((candidate) => error instanceof own[candidate])).toEqual([name]);
  });

  it('a LimitError that a keyword throws while errors are collected', () => {
    const resultWith = ({ LimitError }) => {
      const evaluate = () => {
        throw new LimitError('depth', 'is too deep');
      };
      const vocabularies = [vocabularyOf(own, { name: 'deep', evaluate })];
      const schema = { prefixItems: [{ type: 'string' }, { deep: true }] };
      const { valid, truncated } = own.compile(schema, { vocabularies }).validate([1, 1]);
      return { valid, truncated };
    };
    return expectRightOrRefused(() => resultWith(other), resultWith(own));
  });
});
