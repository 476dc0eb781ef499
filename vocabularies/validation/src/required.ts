import { defineKeyword, requireNames } from '@schemarena/core';

export const names = {
  type: 'array',
  items: { type: 'string' },
  description: 'an array of property names',
} as const;

export const required = defineKeyword({
  name: 'required',
  value: names,
  strictValue: { uniqueItems: true },
  appliesTo: 'object',
  evaluate: requireNames,
  facts: (requiredNames) => ({ requiredNames, complete: true }),
});
