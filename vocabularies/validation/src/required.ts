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
  // A declared name is never taken for a misspelling of a missing one.
  reads: { properties: { type: 'object' } },
  compile: (wanted, { siblings }) => ({ wanted, declared: siblings.properties }),
  evaluate: ({ wanted, declared = {} }, object, evaluation) =>
    requireNames(wanted, object, evaluation, (name) => Object.hasOwn(declared, name)),
  facts: ({ wanted }) => ({ requiredNames: wanted, complete: true }),
});
