import { defineKeyword, isObject, memberOf, requireNames } from '@schemarena/core';
import { requireByName, schemaMap } from '@schemarena/vocabulary-applicator';

/** In draft 3, a property's own schema says whether it is required. `properties` acts for it. */
export const requiredFlag = defineKeyword({
  name: 'required',
  behaviours: ['assertion'],
  value: { type: 'boolean', description: 'true or false (from draft 4 on, it is an array of names)' },
});

export const propertiesWithFlags = defineKeyword({
  name: 'properties',
  value: schemaMap,
  appliesTo: 'object',
  compile: (byName) => ({
    byName,
    requiredNames: [...byName]
      .filter(([, { schema }]) => isObject(schema) && memberOf(schema, 'required') === true)
      .map(([name]) => name),
  }),
  evaluate: ({ byName, requiredNames }, object, evaluation) =>
    requireNames(requiredNames, object, evaluation) && requireByName(byName, object, evaluation),
  facts: (operand) => ({ ...operand, complete: true }),
  annotation: ({ keys }) => keys,
});
