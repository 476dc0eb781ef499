import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { ValidationError } from 'schemarena';
import { MessageValidator, schemaHeaders } from 'schemarena/http';
import { hyperSchema, links } from 'schemarena/hyper-schema';
import { afterAll, beforeAll, expect, it } from 'vitest';

const ROOT = 'https://library.example/schemas/';
const page = (rel) => ({
  rel,
  href: 'books{?from,size}',
  templateRequired: ['from', 'size'],
  templatePointers: { from: `/pages/${rel}/from`, size: `/pages/${rel}/size` },
  submissionSchema: { $ref: 'book' },
});
const schemas = Object.entries({
  entry: {
    links: [
      {
        rel: 'tag:library.example,2024:books',
        href: 'books{?from,size}',
        hrefSchema: { $ref: 'books#/$defs/page' },
      },
    ],
  },
  books: {
    properties: {
      books: { items: { $ref: 'book', links: [{ rel: 'item', href: 'books/{id}', anchorPointer: '' }] } },
    },
    links: ['self', 'prev', 'next'].map(page),
    $defs: { page: { properties: { size: { type: 'integer', minimum: 1, maximum: 10 } } } },
  },
  book: {
    required: ['title'],
    links: [
      { rel: 'self', href: 'books/{id}', templateRequired: ['id'], targetSchema: { $ref: '#' } },
      { rel: 'collection', href: 'books', submissionSchema: { $ref: '#' } },
    ],
  },
}).map(([name, schema]) => ({
  $schema: 'https://json-schema.org/draft/2020-12/hyper-schema',
  $id: ROOT + name,
  base: '/v1/',
  ...schema,
}));

let books = [];

async function answer(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname === '/') return ['entry', {}];
  if (pathname !== '/v1/books') return ['book', books[pathname.replace('/v1/books/', '')]];
  if (request.method === 'POST') {
    books.push({ ...(await json(request)), id: books.length });
    return ['book', books.at(-1)];
  }
  const [from, size] = [Number(searchParams.get('from')), Number(searchParams.get('size') ?? 10)];
  const at = (start) => (start >= 0 && start < books.length ? { from: start, size } : undefined);
  const pages = { self: { from, size }, prev: at(from - size), next: at(from + size) };
  return ['books', { books: books.slice(from, from + size), pages }];
}

const server = createServer(async (request, response) => {
  const [name, body] = await answer(request);
  response.setHeaders(schemaHeaders({ schemas: [ROOT + name] })).end(JSON.stringify(body));
});

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

const messages = new MessageValidator({ schemas, vocabularies: [hyperSchema] });

async function follow({ targetUri }, init) {
  const response = await fetch(targetUri, init);
  const { data, validator } = await messages.validate(response);
  return { data, links: links(validator, data, { instanceUri: response.url }) };
}

async function firstPage(input) {
  const entry = await follow({ targetUri: `http://127.0.0.1:${server.address().port}/` });
  return follow(entry.links.find('tag:library.example,2024:books').complete(input));
}

async function submit(link, item) {
  const body = JSON.stringify(link.submissionSchema.assert(item));
  return follow(link, { method: 'POST', headers: { 'content-type': link.submissionMediaType }, body });
}

it('walks a paginated collection by its links alone', async () => {
  books = [...'ABCDE'].map((title, id) => ({ id, title }));
  const seen = [];
  let current = await firstPage({ size: 2 });
  expect(current.links.find('prev')).toBeUndefined();
  for (;;) {
    const items = await Promise.all(
      current.links.findAll({ rel: 'item', contextPointer: '' }).map((link) => follow(link)),
    );
    seen.push(items.map(({ data }) => data.title).join(''));
    const next = current.links.find('next');
    if (next === undefined) break;
    current = await follow(next);
  }
  expect(seen).toEqual(['AB', 'CD', 'E']);
  expect((await follow(current.links.find('prev'))).data.books).toEqual(books.slice(2, 4));
  expect(current.links.findAll('self').map(({ contextPointer }) => contextPointer)).toEqual(['', '/books/0']);
  await expect(firstPage({ size: 11 })).rejects.toThrow(ValidationError);
});

it("creates the first item through the collection's own link, and the next through the item's", async () => {
  books = [];
  const collection = (await firstPage()).links.find({ rel: 'self', contextPointer: '' });
  await expect(submit(collection, { name: 'A' })).rejects.toThrow(ValidationError);
  const first = await submit(collection, { title: 'A' });
  const second = await submit(first.links.find('collection'), { title: 'B' });

  const self = second.links.find('self');
  expect(self.targetSchema.assert((await follow(self)).data)).toEqual({ id: 1, title: 'B' });
  expect(books).toHaveLength(2);
});
