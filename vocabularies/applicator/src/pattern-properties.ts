import { defineKeyword } from '@schemarena/core';
import { schemaMap } from './values.js';

export const patternProperties = defineKeyword({
  name: 'patternProperties',
  value: schemaMap,
  strictValue: { propertyNames: { format: 'regex' } },
  appliesTo: 'object',
  compile: (subschemas, context) =>
    Array.from(subschemas, ([source, subschema]) => [context.pattern(source), subschema] as const),
  evaluate(rules, object, evaluation) {
    for (const key of evaluation.keysOf(object)) {
      for (const [pattern, subschema] of rules) {
        if (pattern.test(key, evaluation) && !evaluation.require(subschema, object[key], key)) return false;
      }
    }
    return true;
  },
  facts: (byPattern) => ({ byPattern, complete: true }),
  annotation: ({ keys }) => keys,
});
