import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { compile } from 'schemarena';

interface Order {
  items: { sku: string; quantity: number }[];
}

const order = compile<Order>({
  type: 'object',
  properties: {
    items: {
      type: 'array',
      items: {
        type: 'object',
        properties: { sku: { type: 'string' }, quantity: { type: 'integer', minimum: 1 } },
        required: ['sku', 'quantity'],
      },
    },
  },
  required: ['items'],
});

export const app = new Hono().post('/orders', sValidator('json', order), (context) => {
  const { items } = context.req.valid('json');
  return context.json({ units: items.reduce((sum, { quantity }) => sum + quantity, 0) }, 201);
});
