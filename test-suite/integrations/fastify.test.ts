import Fastify from 'fastify';
import { expect, it, onTestFinished } from 'vitest';
import { useSchemarena } from '../../docs/examples/fastify.js';

function appWith(schema, options = {}) {
  const app = Fastify();
  onTestFinished(() => app.close());
  useSchemarena(app);
  app.addSchema({ $id: 'address', type: 'object', properties: { email: { format: 'email' } } });
  app.post(
    '/',
    { schema, ...options },
    ({ body, validationError }) => validationError?.validation ?? { body },
  );
  return app;
}

async function post(app, request) {
  const response = await app.inject({ method: 'POST', url: '/', ...request });
  return { status: response.statusCode, ...response.json() };
}

const body = { properties: { age: { type: 'integer', default: 1 } }, additionalProperties: false };

it('passes a valid body on unchanged', async () => {
  expect(await post(appWith({ body }), { payload: {} })).toEqual({ status: 200, body: {} });
});

it('answers 400 with each error, and neither coerces nor removes', async () => {
  expect(await post(appWith({ body }), { payload: { age: '7', extra: 1 } })).toMatchObject({
    status: 400,
    code: 'FST_ERR_VALIDATION',
    message: expect.stringMatching(/^body\/age must be an integer.*extra/),
  });
});

it("gives errors in Fastify's shape", async () => {
  const app = appWith({ body }, { attachValidation: true });
  const response = await app.inject({ method: 'POST', url: '/', payload: { age: '7' } });
  expect(response.json()).toMatchObject([
    { instancePath: '/age', schemaPath: '#/properties/age/type', keyword: 'type' },
  ]);
});

it('resolves shared schemas, and asserts formats as draft 7 does', async () => {
  const app = appWith({ body: { $ref: 'address#' } });
  expect(await post(app, { payload: { email: 'a@example.com' } })).toMatchObject({ status: 200 });
  expect(await post(app, { payload: { email: 'a' } })).toMatchObject({ status: 400 });
});

it('lets a schema choose its dialect', async () => {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  const app = appWith({ body: { $schema, prefixItems: [{ type: 'string' }] } });
  expect(await post(app, { payload: [1] })).toMatchObject({ status: 400 });
});

it('checks the query and headers, which are strings with lower-case header names', async () => {
  const app = appWith({
    querystring: { type: 'object', properties: { page: { type: 'string', pattern: '^\\d+$' } } },
    headers: { type: 'object', required: ['x-tenant'] },
  });
  const headers = { 'X-Tenant': 'a' };
  expect(await post(app, { query: { page: '2' }, headers })).toMatchObject({ status: 200 });
  expect((await post(app, { query: { page: 'two' }, headers })).message).toMatch(/^querystring\/page /);
  expect((await post(app, {})).message).toMatch(/^headers .*"x-tenant"/);
});

it('answers 500 at a limit', async () => {
  const response = await post(appWith({ body: { items: { $ref: '#' } } }), {
    headers: { 'content-type': 'application/json' },
    payload: '['.repeat(50_000) + ']'.repeat(50_000),
  });
  expect(response).toMatchObject({ status: 500, message: expect.stringContaining('limits.depth') });
});

it('does not start with a bad schema', async () => {
  await expect(appWith({ body: { type: 'strnig' } }).ready()).rejects.toThrow('#/type');
});

it("sees a plugin's own schemas when it is called there", async () => {
  const app = appWith({});
  app.register(async (plugin) => {
    useSchemarena(plugin);
    plugin.addSchema({ $id: 'list', type: 'array', items: { $ref: 'address#' } });
    plugin.post('/list', { schema: { body: { $ref: 'list#' } } }, () => ({}));
  });
  expect((await post(app, { url: '/list', payload: [{ email: 'a' }] })).message).toMatch(/^body\/0\/email /);
});
