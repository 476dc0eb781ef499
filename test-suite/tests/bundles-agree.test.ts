// The build shortens internal names and trims inlined packages. Nothing that users see may show it.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shortNameTable } from '../../packages/schemarena/build/short-names/table.js';
import * as hyperSchema from '../../packages/schemarena/src/hyper-schema.js';
import * as index from '../../packages/schemarena/src/index.js';
import * as ui from '../../packages/schemarena/src/ui.js';
import { DIALECTS } from '../src/dialects.js';
import { findSuite } from '../src/location.js';
import { IS_FULL, runs } from './properties/settings.js';
import { describeShared, describeWith, readJson } from './shared.js';
import { casesIn } from './suite-cases.js';

const load = (name) => import(new URL(`../../dist/${name}.js`, import.meta.url).href);
const sources = { ...index, ...hyperSchema, ...ui };
const bundles = Object.assign({}, ...(await Promise.all(['index', 'hyper-schema', 'ui'].map(load))));

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return { ...error, message: error.message };
  }
}

/** Every key in its order, also those that JSON would leave out. */
const spell = (value) =>
  JSON.stringify(value, (_, part) => (part === undefined || typeof part === 'function' ? typeof part : part));

function expectSame(observe, label = '') {
  const [expected, actual] = [sources, bundles].map((library) => spell(attempt(() => observe(library))));
  expect(actual, label).toBe(expected);
}

function allAbout(library, { schema, options, instances }) {
  const validator = library.compile(schema, options);
  const { jsonSchema, validate } = validator['~standard'];
  return [
    Object.keys(validator),
    attempt(() => library.describeForm(schema, options)),
    attempt(() => library.walk(schema, options)),
    attempt(() => jsonSchema.input({ target: 'draft-2020-12' })),
    instances.map((instance) =>
      attempt(() => [
        validator.validate(instance),
        validate(instance),
        validator.annotations(instance),
        library.outputFormats.map((format) => validator.output(instance, format)),
      ]),
    ),
  ];
}

it('no public name is shortened', () => {
  const table = shortNameTable();
  const types = readFileSync(new URL('public-types.txt', import.meta.url), 'utf8');
  const members = [...types.matchAll(/^ +(?:readonly )?(\w+)\??[:(<]/gm)].map(([, name]) => name);
  expect(table.size).toBeGreaterThan(300);
  expect(members).toContain('instanceLocation');
  expect(members.filter((name) => table.has(name))).toEqual([]);
});

describeWith('on the official suite', findSuite(), 'the official suite (`npm run suite:clone`)', (suite) => {
  // Between them, these reach nearly all that the others do.
  const names = IS_FULL ? ['draft3', 'draft2019-09', 'draft2020-12'] : ['draft3'];
  const dialects = DIALECTS.filter(({ name }) => names.includes(name));
  it.each(dialects)('the bundles answer as the sources do in $name', (dialect) => {
    for (const testCase of casesIn(suite, dialect))
      expectSame((library) => allAbout(library, testCase), testCase.label);
  });
});

describeShared('on faults of other validators', 'pitfalls.json', (path) => {
  it('the bundles answer as the sources do', () => {
    for (const { description, schema, tests = [] } of readJson(path))
      for (const options of [{ formats: 'all', content: 'assert' }, { strict: true }]) {
        const instances = tests.map(({ data }) => data);
        expectSame((library) => allAbout(library, { schema, options, instances }), description);
      }
  });
});

it('the bundles have the vocabularies and meta-schemas of the sources', () => {
  expectSame((library) => [library.standardVocabularies, library.hyperSchema, library.ui]);
  for (const { uri } of DIALECTS)
    expectSame((library) => library.walk({ $ref: uri })[0].resolve(uri).schema, uri);
});

it('the bundles give the links of the sources', () => {
  const schema = {
    base: '/v1/',
    items: { links: [{ rel: 'item', href: 'books/{id}', anchorPointer: '', templateRequired: ['id'] }] },
    links: [{ rel: 'search', href: 'books{?size}', hrefSchema: {}, templatePointers: { size: '/0/id' } }],
  };
  const linksOf = (library) => {
    const validator = library.compile(schema, { vocabularies: [library.hyperSchema] });
    const found = [...library.links(validator, [{ id: 1 }, {}], { instanceUri: 'https://example.com/' })];
    return [...found, ...found.map((link) => link.complete())];
  };
  expect(linksOf(bundles)).toHaveLength(4);
  expectSame(linksOf);
});

it('the bundles resolve URIs as the whole of uri-js does', () => {
  const pieces = [
    ...'/ / // . .. ../ ./ ? : @ [ ] % %25 %2e %7E %c3%bc %e3%80%82 %ff a B 0 01 80 ü ß 😀 - xn-- \\'.split(
      ' ',
    ),
    ...['1.02.3.4', '::', '0:0:', 'ffff:', ' ', '\n'],
  ];
  const starts = ['', '/', '//', 'http://', 'HTTPS://u@', 'urn:', 'ws://[', 'x://[::1%', 'x://[::1%25'];
  const uri = fc
    .tuple(
      fc.constantFrom(...starts),
      fc.array(fc.constantFrom(...pieces), { maxLength: 6 }),
      fc.constantFrom('', ']', ']:1/a'),
    )
    .map((parts) => parts.flat().join(''));
  fc.assert(
    fc.property(uri, uri, (baseUri, $id) =>
      expectSame((library) => library.walk({ $id }, { baseUri })[0].baseUri),
    ),
    runs(1500),
  );
});
