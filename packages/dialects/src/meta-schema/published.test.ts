import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compile, walk } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { DIALECTS } from '../../../../test-suite/src/dialects.js';
import { filesOf } from '../../../../test-suite/src/files.js';
import { findSuite } from '../../../../test-suite/src/location.js';
import { ALL } from '../../../../test-suite/tests/keywords.js';
import { describeShared, describeWith, readJson } from '../../../../test-suite/tests/shared.js';

const MODES = ['annotate', 'assert'];

/** Wrong, odd and right values, for every keyword alike. */
const VALUES = [
  ...[null, true, false, -1, -0.5, 0, 0.5, 1, 1e30],
  ...['', 'a', '_a', 'a:b', '1a', 'a b', 'é', '(', '\\_', '#', '#a', 'a#', 'a#b', '#/a', '%', 'a\n'],
  ...['urn:example:a', 'urn:example:a#', 'urn:example:é', 'string', 'integer', 'any'],
  ...[[], [null], [1], [true], ['a'], ['a', 'a'], ['string'], ['string', 'null'], ['string', 'string'], [[]]],
  ...[[{}], [{}, {}], [{}, 'string'], [{}, { type: 1 }], [{ title: 1 }]],
  ...[{}, { type: 1 }, { title: 1 }, { $id: 1 }, { not: 1 }, { format: 1 }, { contentEncoding: 1 }],
  ...[{ '(': {} }, { 'urn:example:a': true }, { 'urn:example:a': 1 }, { 'a b': true }],
  ...[null, true, 1, 'b', [], ['b'], ['b', 'b'], [1], [{}], {}, { type: 1 }, { b: {} }].map((a) => ({ a })),
];
const PLACES = [(schema) => schema, (schema) => [schema], (schema) => ({ a: schema })];

/** Each published meta-schema, with a copy under another URI so that it can stand beside ours. */
function publishedIn(folder) {
  return ALL.flatMap((dialect) => {
    const parts = existsSync(join(folder, dialect, 'meta')) ? readdirSync(join(folder, dialect, 'meta')) : [];
    const files = [
      'schema.json',
      ...parts.filter((name) => name !== 'hyper-schema.json').map((name) => `meta/${name}`),
    ];
    return files.map((file) => {
      const document = readJson(folder, dialect, file);
      const id = 'id' in document ? 'id' : '$id';
      const copyUri = document[id].replace('json-schema.org', 'published.example');
      return { name: `${dialect}/${file}`, uri: document[id], copyUri, copy: { ...document, [id]: copyUri } };
    });
  });
}

function mutationsOf(keywords) {
  const single = [...keywords, 'unknown', 'x-unknown', '$unknown', ''].flatMap((name) =>
    VALUES.map((value) => ({ [name]: value })),
  );
  const bounds = [true, 1].flatMap((flag) =>
    ['minimum', 'maximum'].flatMap((name) =>
      ['exclusiveMinimum', 'exclusiveMaximum'].map((other) => ({ [name]: 1, [other]: flag })),
    ),
  );
  // One right and one wrong value of each keyword, under each keyword, in each way that a subschema can be held.
  const inner = keywords.flatMap((name) => [{ [name]: {} }, { [name]: 1 }]);
  const nested = keywords.flatMap((name) =>
    PLACES.flatMap((place) => inner.map((schema) => ({ [name]: place(schema) }))),
  );
  const deep = single.map((schema) => ({ properties: { a: { items: schema } } }));
  return [...VALUES, ...single, ...bounds, ...nested, ...deep];
}

describeShared('the assembled meta-schemas', 'meta-schemas', (folder) => {
  const published = publishedIn(folder);
  const schemas = published.map(({ copy }) => copy);
  const keywords = [...new Set(schemas.flatMap(({ properties }) => Object.keys(properties)))];

  function expectAgreement({ uri, copyUri }, instances, pointer = '') {
    const verdicts = new Set();
    for (const formats of MODES) {
      const [ours, theirs] = [uri, copyUri].map(
        (base) => compile({ $ref: `${base.replace(/#$/, '')}#${pointer}` }, { schemas, formats }).isValid,
      );
      const disputed = instances.filter((instance) => {
        const verdict = theirs(instance);
        verdicts.add(verdict);
        return ours(instance) !== verdict;
      });
      expect(disputed.slice(0, 5), `#${pointer} with formats: ${formats}`).toEqual([]);
    }
    return verdicts;
  }

  describe('on mutations', () => {
    const mutations = mutationsOf(keywords);
    it.each(published)('give the verdicts of $name', (metaSchema) => {
      expect(expectAgreement(metaSchema, mutations)).toEqual(new Set([true, false]));
    });
  });

  describe('by pointer', () => {
    it.each(published)('have each subschema of $name, with its verdicts', (metaSchema) => {
      const pointers = walk(metaSchema.copy).map(({ location }) => location);
      expect(pointers).not.toEqual([]);
      for (const pointer of pointers) expectAgreement(metaSchema, VALUES, pointer);
    });
  });

  it.each(published)('give the verdicts of $name on the published meta-schemas', (metaSchema) => {
    expect(expectAgreement(metaSchema, schemas)).toContain(true);
  });

  describeWith('on the official suite', findSuite(), 'the official suite', (suite) => {
    const paths = new Set(DIALECTS.flatMap((dialect) => filesOf(suite, dialect).map(({ path }) => path)));
    const cases = [...paths]
      .map((path) => readJson(suite, path))
      .flatMap((content) => content.suite ?? content);
    // The instances too, since those of some tests are schemas.
    const instances = cases.flatMap(({ schema, tests }) => [schema, ...tests.map(({ data = null }) => data)]);
    it.each(published)('give the verdicts of $name', (metaSchema) => {
      expect(expectAgreement(metaSchema, instances)).toEqual(new Set([true, false]));
    });
  });

  describeShared('on real schemas', 'real-world', (realWorld) => {
    const instances = readdirSync(realWorld)
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => readJson(realWorld, name))
      .flatMap(({ schema, schemas: others = {} }) => [schema, ...Object.values(others)]);
    it.each(published)('give the verdicts of $name', (metaSchema) => {
      expect(expectAgreement(metaSchema, instances)).toContain(true);
    });
  });
});
