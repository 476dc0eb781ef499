import fc from 'fast-check';
import { negotiate, schemaHeaders, schemasOf } from 'schemarena/http';
import { expect, it } from 'vitest';

it('writes Content-Type and Link', () => {
  expect(Object.fromEntries(schemaHeaders({ schemas: ['https://example.com/a%20b#', 'urn:c'] }))).toEqual({
    'content-type': 'application/schema-instance+json; schema="https://example.com/a%20b# urn:c"',
    link: '<https://example.com/a%20b#>; rel="describedby", <urn:c>; rel="describedby"',
  });
});

it('writes another JSON media type', () => {
  const headers = schemaHeaders({ schemas: ['urn:c'], mediaType: 'application/json' });
  expect(headers.get('content-type')).toBe('application/json; schema="urn:c"');
});

it('encodes what a URI cannot hold', () => {
  expect(schemasOf(schemaHeaders({ schemas: ['urn:a" \\<>\r\n\0é😀\ud800'] }))).toEqual([
    'urn:a%22%20%5C%3C%3E%0D%0A%00%C3%A9%F0%9F%98%80%EF%BF%BD',
  ]);
});

it('lets no URI break out of either header', () => {
  const piece = fc.oneof(fc.constantFrom(...'"\\<>,; \t\r\n', 'rel=schema'), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join('').replaceAll('%', '');
      const offer = { schemas: [`urn:x${text}`, 'urn:last'] };
      const headers = schemaHeaders(offer);
      expect(schemasOf(headers).map(decodeURIComponent)).toEqual(offer.schemas);
      expect(schemasOf(new Headers({ link: headers.get('link') }))).toEqual(schemasOf(headers));
      expect(negotiate(new Headers({ accept: headers.get('content-type') }), [offer])).toBe(offer);
    }),
  );
});

it.each([
  [undefined, 'at least one URI'],
  [{ schemas: [] }, 'at least one URI'],
  [{ schemas: ['order'] }, 'an absolute URI'],
  [{ schemas: [5] }, 'an absolute URI'],
  [{ schemas: ['urn:a'], mediaType: 'text/html' }, 'a JSON media type'],
  [{ schemas: ['urn:a'], mediaType: 'a/b; schema="urn:b"; c=d+json' }, 'a JSON media type'],
])('refuses %j', (representation, message) => {
  expect(() => schemaHeaders(representation)).toThrow(message);
});
