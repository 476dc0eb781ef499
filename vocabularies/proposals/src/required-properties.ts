import { defineKeyword, memberOf, metered, requireNames } from '@schemarena/core';
import { Price } from '@schemarena/meter';

/** `properties` and `required` in one. Its `byName` fact is what declares the names to `additionalProperties`. */
export const requiredProperties = defineKeyword({
  name: 'requiredProperties',
  value: { type: 'object', additionalProperties: { type: 'schema' } },
  appliesTo: 'object',
  compile: (byName) => ({ byName, requiredNames: [...byName.keys()] }),
  evaluate({ byName, requiredNames }, object, evaluation) {
    if (!requireNames(requiredNames, object, evaluation)) return false;
    for (const [name, subschema] of metered(byName, evaluation, Price.Member)) {
      const value = memberOf(object, name);
      if (value !== undefined && !evaluation.require(subschema, value, name)) return false;
    }
    return true;
  },
  facts: ({ byName, requiredNames }) => ({ byName, requiredNames, complete: true }),
  annotation: ({ keys }) => keys,
});
