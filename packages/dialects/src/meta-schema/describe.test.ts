import { compile, walk } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { expectRefusal, expectVerdicts, URIS } from '../../../../test-suite/tests/keywords.js';

const partsOf = (dialect, names) => names.map((name) => URIS[dialect].replace(/schema$/, `meta/${name}`));
const SHARED_PARTS = ['core', 'applicator', 'validation', 'meta-data', 'content'];
const PARTS = [
  ...partsOf('2019-09', [...SHARED_PARTS, 'format']),
  ...partsOf('2020-12', [...SHARED_PARTS, 'unevaluated', 'format-annotation', 'format-assertion']),
];
const WHOLES = [...Object.values(URIS), 'https://json-schema.org/v1/2026'];

const documentAt = (uri) => walk({})[0].resolve(uri).schema;

describe.each([...WHOLES, ...PARTS])('the meta-schema %s', (uri) => {
  it('passes itself and the meta-schema of its dialect', () => {
    const document = documentAt(uri);
    expectVerdicts(compile({ $ref: uri }), [document], [1, 'a', [], null]);
    expectVerdicts(compile({ $ref: document.$schema }), [document]);
  });

  it('is plain JSON that compiles under strict', () => {
    const document = documentAt(uri);
    expect(JSON.parse(JSON.stringify(document))).toStrictEqual(document);
    expectVerdicts(compile({ $ref: uri }, { strict: true }), [{}]);
  });
});

it.each(WHOLES)('%s checks keywords at every depth', (uri) => {
  const nested = (schema) => ({ properties: { a: { items: { additionalProperties: schema } } } });
  expectVerdicts(
    compile({ $ref: uri }),
    [nested({ minLength: 0 })],
    [nested({ minLength: -1 }), nested({ title: 1 })],
  );
});

it.each([
  [`${URIS['draft-04']}/definitions/positiveInteger`, 0, -1],
  [`${URIS['draft-04']}/definitions/stringArray`, ['a'], []],
  [`${URIS['draft-07']}/definitions/schemaArray`, [true], [{ type: 1 }]],
  [`${URIS['draft-07']}/properties/title`, 'a', 1],
  ['https://json-schema.org/draft-07/schema#/definitions/simpleTypes', 'null', 'any'],
  ['https://json-schema.org/draft/2020-12/meta/core#/$defs/anchorString', '_a', '1a'],
])('resolves %s offline', ($ref, good, bad) => {
  expectVerdicts(compile({ $ref }), [good], [bad]);
});

it.each([
  ['2019-09', { $recursiveAnchor: true }],
  ['2020-12', { $dynamicAnchor: 'meta' }],
])('lets a meta-schema extend that of %s at every depth', (dialect, anchor) => {
  const titled = compile({
    $schema: URIS[dialect],
    $id: 'urn:example:titled',
    ...anchor,
    $ref: URIS[dialect],
    required: ['title'],
  });
  expectVerdicts(titled, [{ title: 'a', not: { title: 'b' } }], [{ title: 'a', not: {} }]);
});

it('lets a meta-schema add a keyword to that of v1', () => {
  const $defs = { extension: { $dynamicAnchor: 'extension', properties: { unit: { type: 'string' } } } };
  const extended = compile({ $schema: URIS.v1, $id: 'urn:example:units', $ref: URIS.v1, $defs });
  expectVerdicts(extended, [{ not: { unit: 'kg' } }], [{ not: { unit: 1 } }, { other: 1 }]);
});

it('has no part that was not published', () => {
  expectRefusal(() => compile({ $ref: partsOf('2019-09', ['unevaluated'])[0] }), {
    code: 'unresolved-reference',
  });
});
