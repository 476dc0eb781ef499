import { defineKeyword, memberOf, requireNames } from '@schemarena/core';

/** Requires every name in the sibling `properties` but those listed. */
export const requireAllExcept = defineKeyword({
  name: 'requireAllExcept',
  value: { type: 'array', items: { type: 'string' } },
  strictValue: { uniqueItems: true },
  appliesTo: 'object',
  reads: { properties: { type: 'object' } },
  compile(exceptions, { siblings: { properties = {} } }) {
    const optional = new Set(exceptions);
    const isRequired = (name: string): boolean =>
      memberOf(properties, name) !== undefined && !optional.has(name);
    return Object.keys(properties).filter(isRequired);
  },
  evaluate: requireNames,
  facts: (requiredNames) => ({ requiredNames, complete: true }),
});
