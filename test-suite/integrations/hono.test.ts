import { expect, it } from 'vitest';
import { app } from '../../docs/examples/hono.js';

async function order(body) {
  const headers = { 'content-type': 'application/json' };
  const response = await app.request('/orders', { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: response.status, ...(await response.json()) };
}

const item = (quantity) => ({ sku: 'A1', quantity });

it('hands a valid body to the handler', async () => {
  expect(await order({ items: [item(2), item(3)] })).toEqual({ status: 201, units: 5 });
});

it('answers 400 with the issues and the body', async () => {
  const body = { items: [item(2), item(0)] };
  expect(await order(body)).toEqual({
    status: 400,
    success: false,
    data: body,
    error: [{ path: ['items', 1, 'quantity'], message: expect.stringContaining('at least 1') }],
  });
});
