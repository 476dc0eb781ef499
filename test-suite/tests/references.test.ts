import { compile, compileAsync, isValid, LimitError, Registry, SchemaError } from 'schemarena';
import { describe, expect, it, vi } from 'vitest';
import { URIS } from './keywords.js';
import { thrown } from './thrown.js';

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const A = 'https://example.com/a';
const B = 'https://example.com/b';
const integer = { type: 'integer' };

/** Whether the schema comes down to `integer`. */
const wantsInteger = (schema, options) => isValid(schema, 1, options) && !isValid(schema, 'a', options);

describe('$schema', () => {
  it.each(['http://json-schema.org/draft-07/schema', 'https://json-schema.org/draft-07/schema#'])(
    'knows %s',
    ($schema) => {
      expect(isValid({ $schema, items: [integer] }, ['a'])).toBe(false);
    },
  );

  it('says how to register an unknown dialect', () => {
    const error = thrown(() => compile({ $schema: A }));
    expect(error).toMatchObject({ code: 'unknown-dialect', location: '#/$schema', missing: [A] });
    expect(error.message).toContain('`schemas`');
  });

  it('is chosen for each resource', () => {
    const old = { $schema: DRAFT_4, id: A, minimum: 1, exclusiveMinimum: true, const: 'ignored' };
    for (const validator of [
      compile({ $ref: A, $defs: { old } }),
      compile({ $ref: A }, { schemas: [old] }),
    ]) {
      expect([1, 2].map(validator.isValid)).toEqual([false, true]);
    }
  });
});

describe('references as people write them', () => {
  it.each([
    [
      'a root reference beside its definitions',
      { $schema: DRAFT_7, $ref: '#/definitions/a', type: 'string', definitions: { a: integer } },
    ],
    [
      'an anchor in those definitions',
      { $schema: DRAFT_7, $ref: '#a', definitions: { a: { $id: '#a', ...integer } } },
    ],
    [
      'a root reference beside its identifier',
      { $schema: DRAFT_7, $id: A, $ref: `${A}#/definitions/a`, definitions: { a: integer } },
    ],
    [
      'a pointer into an unknown keyword',
      { $ref: '#/components/a', components: { a: { $ref: '#/components/b' }, b: integer } },
    ],
    ['a pointer with unescaped characters', { $ref: '#/$defs/List<a b>', $defs: { 'List<a b>': integer } }],
    ['a pointer with a stray percent sign', { $ref: '#/$defs/100%', $defs: { '100%': integer } }],
    ['a relative identifier with no base', { $ref: 'a.json', $defs: { a: { $id: 'a.json', ...integer } } }],
    ['a URN as the base', { $id: 'urn:a', $ref: 'urn:a#/$defs/a', $defs: { a: integer } }],
    [
      'the same schema twice under one URI',
      { $ref: A, $defs: { a: { $id: A, ...integer }, b: { $id: A, ...integer } } },
    ],
    [
      'identifiers inside data',
      {
        ...integer,
        $id: A,
        default: { $id: A },
        examples: [{ $ref: 'nowhere', $anchor: 'a' }, { $anchor: 'a' }],
      },
    ],
    ['a broken reference that nothing reaches', { ...integer, $defs: { a: { $ref: 'nowhere' } } }],
    ['$vocabulary outside a meta-schema', { ...integer, $vocabulary: { 'urn:unknown': true } }],
  ])('accepts %s', (_, schema) => {
    expect(wantsInteger(schema)).toBe(true);
  });

  it.each([
    ['a pointer into a prototype', { $ref: '#/constructor/prototype' }, 'unresolved-reference', '#/$ref'],
    ['a pointer to __proto__', { $ref: '#/__proto__' }, 'unresolved-reference', '#/$ref'],
    [
      'a pointer to an array length',
      { allOf: [{ $ref: '#/allOf/length' }] },
      'unresolved-reference',
      '#/allOf/0/$ref',
    ],
    ['a pointer to what is no schema', { title: 'a', $ref: '#/title' }, 'invalid-schema', '#/$ref'],
    ['an anchor inside data', { $ref: '#a', const: { $anchor: 'a' } }, 'unresolved-reference', '#/$ref'],
    [
      'two schemas with one identifier',
      { $defs: { a: { $id: A }, b: { $id: `${A}#`, ...integer } } },
      'duplicate-uri',
      '#/$defs/b',
    ],
    [
      'a repeated anchor',
      { $defs: { a: { $anchor: 'x' }, b: { $anchor: 'x', ...integer } } },
      'duplicate-uri',
      '#/$defs/b',
    ],
    [
      'an identifier with a fragment',
      { $schema: URIS['2020-12'], $defs: { a: { $id: '#a' } } },
      'invalid-schema',
      '#/$defs/a/$id',
    ],
    ['a schema of another type', [], 'invalid-schema', '#'],
  ])('refuses %s', (_, schema, code, location) => {
    expect(thrown(() => compile(schema))).toMatchObject({ name: 'SchemaError', code, location });
  });

  it('lists all that is missing at once, and suggests a near name', () => {
    const error = thrown(() =>
      compile({
        allOf: [{ $ref: '#/$defs/usr' }, { $ref: A }, { $ref: `${B}#/x` }, { $ref: A }],
        $defs: { user: {} },
      }),
    );
    expect(error.missing).toEqual(['#/$defs/usr', A, B]);
    expect(error.message).toContain('did you mean "user"?');
  });
});

describe('registered documents', () => {
  it.each([
    ['by URI', { [A]: integer }],
    ['by a URI with an empty fragment', { [`${A}#`]: integer }],
    ['by identifier', [{ $id: A, ...integer }]],
    ['by an embedded identifier', { [B]: { $defs: { a: { $id: 'a', ...integer } } } }],
    ['in a registry', new Registry().add(integer, A)],
    [
      'beside faulty ones that nothing refers to',
      { [A]: integer, [B]: { $schema: 'urn:unknown' }, 'urn:c': { type: 'strnig' } },
    ],
  ])('are found %s', (_, schemas) => {
    expect(wantsInteger({ $ref: A }, { schemas })).toBe(true);
  });

  it('resolve against baseUri', () => {
    expect(wantsInteger({ $ref: 'a' }, { baseUri: B, schemas: { [A]: integer } })).toBe(true);
  });

  it('may include the schema itself', () => {
    const schema = { $id: A, $ref: B };
    expect(wantsInteger(schema, { schemas: [schema, { $id: B, ...integer, items: { $ref: A } }] })).toBe(
      true,
    );
  });

  it('may not differ under one URI', () => {
    expect(thrown(() => compile({ $ref: A }, { schemas: [{ $id: A }, { $id: A, ...integer }] })).code).toBe(
      'duplicate-uri',
    );
  });

  it('take the dialect of their registry, which compilations share without a trace', () => {
    const schemas = new Registry({ defaultDialect: DRAFT_7 }).add({ items: [integer] }, A);
    expect(isValid({ $id: B, $ref: A }, ['a'], { schemas })).toBe(false);
    expect(thrown(() => compile({ $ref: B }, { schemas })).missing).toEqual([B]);
    schemas.add(integer, B);
    expect(wantsInteger({ $ref: B }, { schemas })).toBe(true);
  });
});

describe('retrieve', () => {
  const documents = { [A]: { allOf: [{ $ref: 'b' }, { $ref: 'b#' }] }, [B]: integer };

  it('is called once for each missing document', async () => {
    const retrieve = vi.fn((uri) => documents[uri]);
    const schema = { allOf: [{ $ref: A }, { $ref: `${A}#/allOf/0` }] };
    expect(compile(schema, { retrieve }).isValid('a')).toBe(false);
    expect(retrieve.mock.calls).toEqual([[A], [B]]);
    expect((await compileAsync(schema, { retrieve: async (uri) => documents[uri] })).isValid('a')).toBe(
      false,
    );
  });

  it('can give a meta-schema, and a false schema', () => {
    expect(
      isValid({ $schema: A, items: [{ $ref: B }] }, [1], {
        retrieve: (uri) => uri === A && { $schema: DRAFT_7 },
      }),
    ).toBe(false);
  });

  it('needs compileAsync for a promise', () => {
    expect(() => compile({ $ref: A }, { retrieve: () => Promise.reject(new Error('late')) })).toThrow(
      /use compileAsync/,
    );
  });

  it('has its failure named, with the cause', async () => {
    const cause = new TypeError('offline');
    const failure = { code: 'retrieve-failed', missing: [A], cause };
    expect(
      thrown(() =>
        compile(
          { $ref: A },
          {
            retrieve: () => {
              throw cause;
            },
          },
        ),
      ),
    ).toMatchObject(failure);
    await expect(compileAsync({ $ref: A }, { retrieve: () => Promise.reject(cause) })).rejects.toMatchObject(
      failure,
    );
    await expect(compileAsync({ $ref: A }, { retrieve: async () => undefined })).rejects.toThrow(SchemaError);
  });

  it('cannot go on without end', async () => {
    let count = 0;
    const retrieve = () => ({ allOf: [{ $ref: `d${count++}` }, { $ref: `d${count++}` }] });
    expect(thrown(() => compile({ $ref: A }, { retrieve }))).toMatchObject({
      name: 'LimitError',
      limit: 'documents',
    });
    await expect(compileAsync({ $ref: A }, { retrieve: async () => retrieve() })).rejects.toThrow(LimitError);
  });
});

describe('loops', () => {
  it.each([
    ['a reference to itself', { $ref: '#' }, '# → #'],
    [
      'two definitions',
      { $ref: '#/$defs/a', $defs: { a: { $ref: '#/$defs/b' }, b: { $ref: '#/$defs/a' } } },
      '#/$defs/a → #/$defs/b → #/$defs/a',
    ],
    ['a lone if', { if: { $ref: '#' } }, '# → #/if → #'],
    ['not', { not: { $ref: '#' } }, '# → #/not → #'],
    ['a dynamic reference', { $dynamicAnchor: 'n', allOf: [{ $dynamicRef: '#n' }] }, '# → #/allOf/0 → #'],
  ])('through %s are shown by every method', (_, schema, loop) => {
    const validator = compile(schema);
    for (const work of [
      validator.isValid,
      validator.validate,
      validator.annotations,
      (data) => validator.output(data, 'verbose'),
    ]) {
      expect(thrown(() => work(1))).toMatchObject({
        code: 'reference-loop',
        message: expect.stringContaining(loop),
      });
    }
    expect(thrown(() => compile(schema, { strict: true })).code).toBe('reference-loop');
  });

  it('are no fault while they are not taken', () => {
    const validator = compile({ if: { type: 'string' }, then: { $ref: '#' } });
    expect(() => validator.isValid('a')).toThrow(SchemaError);
    expect(validator.isValid(1)).toBe(true);
  });

  it('do not include the same schema on the same value under other dynamic anchors', () => {
    const schema = {
      $id: A,
      $ref: 'generic',
      $defs: {
        generic: { $id: 'generic', $dynamicRef: 'first#step' },
        first: {
          $id: 'first',
          $defs: { step: { $dynamicAnchor: 'other', $anchor: 'step', $dynamicRef: 'second#next' } },
        },
        second: { $id: 'second', $defs: { next: { $dynamicAnchor: 'next', ...integer } } },
      },
    };
    expect(wantsInteger(schema)).toBe(true);
  });
});

describe('strict', () => {
  it.each([
    [{ minLenght: 1 }, '#/minLenght', 'did you mean "minLength"?'],
    [{ $schema: DRAFT_4, const: 1 }, '#/const', 'draft 6'],
    [{ $defs: { unused: { tpye: 'string' } } }, '#/$defs/unused/tpye', 'did you mean "type"?'],
    [{ format: 'emial' }, '#/format', 'did you mean "email"?'],
    [{ properties: { a: { title: 5 } } }, '#/properties/a/title', 'must be a string'],
    [{ $schema: DRAFT_4, required: [] }, '#/required', 'at least 1 item'],
  ])('refuses %j, which passes otherwise', (schema, location, words) => {
    expect(compile(schema).isValid({})).toBe(true);
    expect(thrown(() => compile(schema, { strict: true }))).toMatchObject({
      location,
      message: expect.stringContaining(words),
    });
  });

  it('holds each resource to its own dialect', () => {
    const schema = { $ref: A, $defs: { old: { $schema: DRAFT_7, $id: A, items: [integer] } } };
    expect(isValid(schema, ['a'], { strict: true })).toBe(false);
  });
});

it.each([[[A, B]], [[B, A]]])(
  'finds a resource inside a retrieved bundle, with references in the order %j',
  (uris) => {
    const retrieve = (uri) => (uri === B ? { $defs: { inner: { $id: A, ...integer } } } : undefined);
    expect(wantsInteger({ allOf: uris.map(($ref) => ({ $ref })) }, { retrieve })).toBe(true);
  },
);

it('asks for a reference that has a host but no scheme as it is written', () => {
  expect(thrown(() => compile({ $ref: '//example.com/a' })).missing).toEqual(['//example.com/a']);
});

describe('an object that is no parsed JSON', () => {
  const impostors = [
    ['Promise', Promise.resolve(integer)],
    ['Response', Response.json(integer)],
    ['Uint8Array', Buffer.from('{}')],
    ['URL', new URL(A)],
    ['Module', Object.defineProperty({ default: integer }, Symbol.toStringTag, { value: 'Module' })],
    ['validator', compile(integer)],
  ];
  it.each(impostors)('is refused as a schema or a document: %s', (kind, impostor) => {
    const message = `a schema must be parsed JSON, not a ${kind}`;
    expect(() => compile(impostor)).toThrow(message);
    expect(() => compile({ $ref: A }, { schemas: { [A]: impostor } })).toThrow(`${A}#: ${message}`);
  });
});
