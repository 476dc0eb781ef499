import { defineKeyword, memberOf, metered, requireNames } from '@schemarena/core';
import { Price } from '@schemarena/meter';

/** Requires every name in the sibling `properties` but those listed. */
export const requireAllExcept = defineKeyword({
  name: 'requireAllExcept',
  value: { type: 'array', items: { type: 'string' } },
  strictValue: { uniqueItems: true },
  appliesTo: 'object',
  reads: { properties: { type: 'object' } },
  compile(exceptions, context) {
    const { properties = {} } = context.siblings;
    const optional = new Set(exceptions);
    const isRequired = (name: string): boolean =>
      memberOf(properties, name) !== undefined && !optional.has(name);
    return metered(Object.keys(properties), context, Price.SortedKey).filter(isRequired);
  },
  evaluate: requireNames,
  facts: (requiredNames) => ({ requiredNames, complete: true }),
});
