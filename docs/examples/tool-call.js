// An MCP server describes a tool with a schema. The client checks each call against it, and trusts neither.

import { compile } from 'schemarena';

const createInvoice = {
  type: 'object',
  properties: {
    customer: { type: 'string', format: 'email' },
    currency: { enum: ['EUR', 'GBP', 'USD'] },
    // On a backtracking engine, a near miss of 40 characters keeps this pattern busy for hours.
    reference: { type: 'string', pattern: '^([A-Z0-9]+-?)+$' },
    lines: { type: 'array', minItems: 1, items: { $ref: '#/$defs/line' } },
  },
  required: ['customer', 'currency', 'lines'],
  additionalProperties: false,
  $defs: {
    line: {
      oneOf: [
        {
          properties: {
            kind: { const: 'product' },
            sku: { type: 'string' },
            quantity: { type: 'integer', minimum: 1 },
          },
          required: ['kind', 'sku', 'quantity'],
        },
        {
          properties: { kind: { const: 'discount' }, amount: { type: 'number', multipleOf: 0.01 } },
          required: ['kind', 'amount'],
        },
      ],
    },
  },
};

const calls = {
  'A good call': {
    customer: 'billing@example.com',
    currency: 'EUR',
    lines: [
      { kind: 'product', sku: 'A-17', quantity: 2 },
      { kind: 'discount', amount: 4.07 },
    ],
  },
  'A call with mistakes': {
    customer: 'billing',
    currency: 'eur',
    lines: [
      { kind: 'product', sku: 'A-17', quantity: '2' },
      { kind: 'discuont', amount: 5 },
    ],
    refrence: 'PO-1',
  },
  'A call that would hang RegExp': {
    customer: 'billing@example.com',
    currency: 'USD',
    lines: [{ kind: 'discount', amount: 1 }],
    reference: `${'A'.repeat(50)}!`,
  },
};

const validator = compile(createInvoice, { formats: 'assert' });

for (const [title, call] of Object.entries(calls)) {
  const { valid, errors } = validator.validate(call);
  console.log(`${title}: ${valid ? 'valid' : 'invalid'}`);
  for (const { instanceLocation, message } of errors) console.log(`  ${instanceLocation}: ${message}`);
}
