import { compile, compileAsync, isValid, Registry, validate, walk } from 'schemarena';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal, expectVerdicts, URIS, until } from './keywords.js';

const [A, B, META] = ['a', 'b', 'meta'].map((name) => `https://example.com/${name}`);
const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const expectText = (schema, options) => expectVerdicts(compile(schema, options), ['a'], [1]);

describe.each(until('draft-07'))('$defs in %s', (dialect) => {
  const $schema = URIS[dialect];
  const id = until('draft-04').includes(dialect) ? 'id' : '$id';
  const named = (name, schema) => ({ [id]: name, ...schema });

  it.each([
    ['a URI', 'a', { a: named('a', text) }],
    ['an anchor', '#a', { a: named('#a', text) }],
    ['a pointer under a URI', 'a#/$defs/b', { a: named('a', { $defs: { b: text } }), b: whole }],
    [
      'a nested anchor',
      'a#b',
      { a: named('a', { items: { $defs: { b: named('#b', text) } } }), b: named('#b', whole) },
    ],
    ['a name beside a reference', 'a', { a: named('a', { $ref: 'b' }), b: named('b', text) }],
    [
      'a name from the base of a schema that a pointer has reached',
      '#/$defs/a',
      { a: named('in/a', { $ref: 'b' }), outer: named('b', whole), inner: named('in/b', text) },
    ],
    [
      'a name among faults and other names that clash',
      'a',
      {
        x: named('x', text),
        y: named('x', whole),
        z: named('z', { $schema: 'urn:unknown' }),
        n: 5,
        a: named('a', text),
      },
    ],
  ])('holds %s', (_, $ref, $defs) => expectText({ $schema, $ref, $defs }));

  it('holds names for other documents, subschema and walk', () => {
    const library = named(B, { $schema, $defs: { a: named(A, text), b: named('#b', text) } });
    for (const schemas of [[library], new Registry().add(library)])
      for (const $ref of [A, `${B}#b`]) expectText({ $ref }, { schemas });
    expect(compile(library).subschema(A).isValid(1)).toBe(false);
    expect(walk(library)[0].resolve('#b').location).toBe('/$defs/b');
  });

  it('locates errors in the resource', () => {
    const [error] = validate({ $schema, $ref: A, $defs: { a: named(A, text) } }, 1).errors;
    expect(error.absoluteKeywordLocation).toBe(`${A}#/type`);
  });

  it.each([
    [
      'a pointer from the root',
      { $ref: '#/$defs/a', $defs: { a: named(A, { $ref: '#/$defs/b' }), b: text } },
    ],
    ['a name in definitions', { $ref: A, $defs: { a: named(A, whole) }, definitions: { a: named(A, text) } }],
    [
      'an anchor in definitions',
      { $ref: '#a', $defs: { a: named('#a', whole) }, definitions: { a: named('#a', text) } },
    ],
    ['a registered document', { $ref: B, $defs: { b: named(B, whole) } }],
    ['a retrieved document', { $ref: 'urn:c', $defs: { a: named(A, text), b: named(A, whole) } }],
    ['a schema whose $defs are no map', { $ref: 'urn:c', $defs: [5] }],
  ])('leaves alone %s', (_, schema) => {
    expectText({ $schema, ...schema }, { schemas: { [B]: text }, retrieve: () => text });
  });

  it.each([A, '#a'])('refuses %s where it names two schemas', (name) => {
    const schema = { $schema, $ref: name, $defs: { a: named(name, text), b: named(name, whole) } };
    expectRefusal(() => compile(schema), { code: 'duplicate-uri', location: '#/$defs/b' });
  });
});

describe("a document that is named by another draft's keyword", () => {
  describe.each([
    ['draft-04', '$id'],
    ['draft-07', 'id'],
    ['2020-12', 'id'],
  ])('in %s', (dialect, id) => {
    const document = (name, rest) => ({ $schema: URIS[dialect], [id]: name, ...rest });

    it('goes by that name, and resolves its references against it', () => {
      const documents = [document(A, { $ref: 'b' }), document(B, text)];
      expectText({ $ref: A }, { schemas: documents });
      expectText({ $ref: 'in/a' }, { schemas: [document('in/a', { $ref: 'b' }), document('in/b', text)] });
    });

    it('goes by it beside the URI that it is registered under, unless another has that name', () => {
      expectText({ $ref: A }, { schemas: { [B]: document(A, text) } });
      expectText({ $ref: A }, { schemas: { [B]: document(A, whole), [A]: text } });
    });

    it('may not share it', () => {
      const schemas = [document(A, text), document(A, whole)];
      const message = expect.stringContaining(`${A} already names`);
      expectRefusal(() => compile({ $ref: A }, { schemas }), { code: 'duplicate-uri', message });
    });
  });

  it('may have a fragment in its own', () => {
    expectText({ $ref: A }, { schemas: [{ $schema: URIS['draft-07'], $id: '#top', id: A, ...text }] });
  });
});

describe('one object with an identifier, in several places', () => {
  it('has the same absolute locations in each', () => {
    const inner = { $id: B, items: text };
    const shared = { $id: A, properties: { inner, name: text } };
    const schema = { properties: { a: shared, 'a/longer name': shared, ab: { not: { not: shared } } } };
    const instance = { inner: [1], name: 1 };
    const { errors } = validate(schema, { a: instance, 'a/longer name': instance });
    const locations = [`${B}#/items/type`, `${A}#/properties/name/type`];
    expect(errors.map((error) => error.absoluteKeywordLocation)).toEqual([...locations, ...locations]);
    const places = walk(schema).filter((place) => place.schema === shared);
    expect(places.map((place) => place.absoluteLocation)).toEqual(Array(3).fill(`${A}#`));
  });

  it('answers to its own meta-schema in each', () => {
    const old = { $schema: URIS['draft-07'], $id: A, items: [text] };
    expect(isValid({ properties: { a: old, b: old } }, { a: [1] }, { strict: true })).toBe(false);
  });
});

describe('a base URI without a scheme', () => {
  it.each([
    ['/srv/a.json', 'b.json', '/srv/b.json'],
    ['/srv/a.json', '../b.json', '/b.json'],
    ['/srv/a.json', '/etc/b.json', '/etc/b.json'],
    ['/srv/a.json', '//example.com/b', '//example.com/b'],
    ['/srv/a.json', B, B],
    ['//example.com/a', 'b', '//example.com/b'],
    ['srv/a.json', 'b.json', 'srv/b.json'],
    ['../../srv/a.json', 'b.json', '../../srv/b.json'],
  ])('%s resolves %s to %s', (baseUri, $ref, expected) => {
    const retrieve = vi.fn();
    expectRefusal(() => compile({ $ref }, { baseUri, retrieve }), {
      location: `${baseUri}#/$ref`,
      missing: [expected],
      message: expect.stringContaining(`document ${expected};`),
    });
    expect(retrieve.mock.calls).toEqual([[expected]]);
  });

  it('finds documents that are registered by their paths', () => {
    for (const schemas of [{ '/srv/b.json': text }, new Registry().add(text, '/srv/b.json')])
      expectText({ $ref: 'b.json' }, { baseUri: '/srv/a.json', schemas });
  });
});

describe('an embedded meta-schema', () => {
  // In its dialect, `minLength` has no effect and `not` has.
  const $vocabulary = { 'https://json-schema.org/draft/2020-12/vocab/applicator': true };
  const meta = { $schema: URIS['2020-12'], $id: META, $vocabulary };
  const user = { $schema: META, $id: A, minLength: 9, items: false };
  const bundle = ($defs) => ({ $schema: URIS['2020-12'], $id: B, $defs });

  it.each([
    ['in a registered document', user, { schemas: [bundle({ meta })] }],
    [
      'in a registry, beside faults',
      user,
      { schemas: new Registry().add({ $schema: 'urn:a' }, 'urn:b').add(bundle({ meta })) },
    ],
    ['after the resource that uses it', { $ref: A }, { schemas: [bundle({ user, meta })] }],
    ['in the root document', { ...bundle({ user, meta }), $ref: A }, {}],
    ['by another spelling of its URI', { ...user, $schema: `${META}#`, $defs: { meta }, $id: B }, {}],
    ['in the document that uses it', { ...user, $defs: { meta } }, {}],
    ['in a retrieved document', { $ref: `${B}#/$defs/user` }, { retrieve: () => bundle({ user, meta }) }],
    [
      'in the dialect of its bundle',
      { $schema: META, items: false },
      { schemas: [bundle({ meta: { $id: META } })] },
    ],
    [
      'as the default dialect',
      { minLength: 9, items: false },
      { defaultDialect: META, schemas: [bundle({ meta })] },
    ],
  ])('is found %s', async (_, schema, options) => {
    expectVerdicts(await compileAsync(schema, options), ['a'], [[1]]);
  });

  it('is enforced under strict', () => {
    const schemas = [bundle({ meta: { ...meta, required: ['items'] } })];
    expectRefusal(() => compile({ $schema: META }, { schemas, strict: true }), {
      message: expect.stringContaining('"items"'),
    });
  });
});
