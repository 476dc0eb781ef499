import { Registry, ValidationError } from 'schemarena';
import { MessageError, MessageValidator, schemaHeaders } from 'schemarena/http';
import { describe, expect, it, vi } from 'vitest';

const [NAMED, PRICED, BROKEN] = ['named', 'priced', 'broken'].map((name) => `https://example.com/${name}`);
const schemas = [
  { $id: NAMED, required: ['name'] },
  { $id: PRICED, required: ['price'] },
  { $id: BROKEN, $ref: 'lost' },
];
const messages = new MessageValidator({ schemas });
const response = (body, ...uris) =>
  new Response(body, { headers: { 'content-type': `application/json; schema="${uris.join(' ')}"` } });

describe('a verdict', () => {
  it('comes with the body and the schemas, and leaves the body readable', async () => {
    const message = response('{"name":"kettle","price":9}', NAMED, PRICED);
    const result = await messages.validate(message);
    expect(result).toMatchObject({
      valid: true,
      errors: [],
      data: { name: 'kettle' },
      schemas: [NAMED, PRICED],
    });
    expect(result.validator.isValid({ name: 'pot' })).toBe(false);
    expect(await message.json()).toEqual(result.data);
  });

  it.each([
    ['{"name":"kettle"}', [`${PRICED}#/required`]],
    ['{"price":9}', [`${NAMED}#/required`]],
    ['{}', [`${NAMED}#/required`, `${PRICED}#/required`]],
  ])('on %s needs all the schemas to hold', async (body, locations) => {
    const { valid, errors } = await messages.validate(response(body, NAMED, PRICED));
    expect([valid, errors.map((error) => error.absoluteKeywordLocation)]).toEqual([false, locations]);
  });

  it("follows a link that is relative to a request's URL", async () => {
    const headers = { 'content-type': 'application/json', link: '<../named#>; rel=describedby' };
    const request = (body) =>
      new Request('https://example.com/shop/items', { method: 'POST', headers, body });
    expect(await messages.assert(request('{"name":"pot"}'))).toEqual({ name: 'pot' });
    await expect(messages.assert(request('{}'))).rejects.toThrow(ValidationError);
  });

  it("holds the receiver's own schema too, whichever the sender names", async () => {
    const lenient = (body) => response(body, 'http://json-schema.org/draft-07/schema#');
    expect(await messages.assert(lenient('{}'))).toEqual({});
    await expect(messages.assert(lenient('{}'), NAMED)).rejects.toThrow('must have the property "name"');
    expect(await messages.assert(lenient('{"name":"pot"}'), NAMED)).toEqual({ name: 'pot' });
    await expect(messages.assert(lenient('{}'), 'urn:absent')).rejects.toMatchObject({ name: 'SchemaError' });
  });

  it('is reached in any default dialect', async () => {
    const old = new MessageValidator({
      defaultDialect: 'http://json-schema.org/draft-03/schema#',
      schemas: { 'urn:text': { type: 'string' } },
    });
    expect((await old.validate(response('5', 'urn:text'))).valid).toBe(false);
  });

  it('passes over a byte order mark, and joins a character that is split between chunks', async () => {
    const bytes = [...new TextEncoder().encode('\ufeff{"name":"é"}')];
    const body = ReadableStream.from(bytes.map((byte) => Uint8Array.of(byte)));
    expect(
      await messages.assert(new Response(body, { headers: schemaHeaders({ schemas: [NAMED] }) })),
    ).toEqual({ name: 'é' });
  });

  it('stays right over more schemas than stay compiled, and ones that are registered late', async () => {
    const registry = new Registry();
    const numbers = new MessageValidator({ schemas: registry });
    for (let number = 0; number < 120; number++) {
      registry.add({ const: number }, `urn:number:${number}`);
      expect((await numbers.validate(response('7', `urn:number:${number}`))).valid).toBe(number === 7);
    }
    expect(await numbers.assert(response('7', 'urn:number:7'))).toBe(7);
  });
});

describe('no verdict', () => {
  it.each([
    ['no-schema', 'names no schema', () => Response.json({})],
    [
      'unsupported-media-type',
      '"text/html"',
      () => new Response('{}', { headers: { 'content-type': 'text/html' } }),
    ],
    ['invalid-json', 'not JSON', () => response('{"name":', NAMED)],
    ['invalid-json', 'empty', () => response(null, NAMED)],
    ['invalid-json', 'not JSON', () => response(Uint8Array.of(0x22, 0xff, 0x22), NAMED)],
    [
      'unreadable-body',
      'cut off',
      () => response(new ReadableStream({ pull: (to) => to.error(new Error('cut off')) }), NAMED),
    ],
  ])('is the error %s, saying %s', async (code, text, make) => {
    const error = await messages.validate(make()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(MessageError);
    expect(error).toMatchObject({ code, message: expect.stringContaining(text) });
  });

  it('lists every unknown schema, and looks none up', async () => {
    const retrieve = vi.fn(() => true);
    await expect(
      new MessageValidator({ schemas, retrieve }).validate(response('{}', 'urn:x', NAMED, 'urn:y')),
    ).rejects.toMatchObject({
      code: 'unknown-schema',
      missing: ['urn:x', 'urn:y'],
      message: 'The message names an unknown schema: urn:x and urn:y',
    });
    expect(retrieve).not.toHaveBeenCalled();
  });

  it.each(['#', '.', '#/allOf/0', '#/$schema', `${NAMED}#/nowhere`, `${NAMED}#/required`, '__proto__'])(
    'takes %s for an unknown schema',
    async (uri) => {
      await expect(messages.validate(response('{}', uri))).rejects.toMatchObject({ code: 'unknown-schema' });
    },
  );

  it('does not blame the sender for a fault in a registered schema', async () => {
    await expect(messages.validate(response('{}', BROKEN))).rejects.toMatchObject({
      name: 'SchemaError',
      code: 'unresolved-reference',
    });
  });

  it('says so when the body has been read', async () => {
    const message = response('{}', NAMED);
    await message.text();
    await expect(messages.validate(message)).rejects.toThrow('has been read already');
  });

  it('keeps control characters in a body out of its message', async () => {
    const { message } = await messages.validate(response('\u001b[2J', NAMED)).catch((error) => error);
    expect(message).toMatch(/^The body is not JSON\P{Cc}*$/u);
  });

  it('stops at the limit on an endless body', async () => {
    const small = new MessageValidator({ schemas, maxBodyBytes: 10 });
    const endless = new ReadableStream({ pull: (to) => to.enqueue(Uint8Array.of(32)) });
    await expect(small.validate(response(endless, NAMED))).rejects.toMatchObject({ code: 'body-too-large' });
    expect(await small.assert(response('{"name":1}', NAMED))).toEqual({ name: 1 });
  });

  it('names a bad argument', async () => {
    await expect(messages.validate({})).rejects.toThrow('a Request or a Response');
    expect(() => new MessageValidator({ maxBodyBytes: '1mb' })).toThrow('a positive number');
    expect(() => new MessageValidator({ schemas: 5 })).toThrow('`schemas` must be');
  });
});

it('keeps the validator for a short list of schemas, and not for a long one', async () => {
  const messages = new MessageValidator({ schemas: { 'urn:/a': true } });
  const isKept = async (count) => {
    const uris = Array.from({ length: count }, (_, index) => `urn:/${index}/../a`);
    const headers = { 'content-type': `application/json; schema="${uris.join(' ')}"` };
    const first = await messages.validate(new Response('1', { headers }));
    const second = await messages.validate(new Response('1', { headers }));
    return first.validator === second.validator;
  };
  expect([await isKept(10), await isKept(1_000)]).toEqual([true, false]);
});
