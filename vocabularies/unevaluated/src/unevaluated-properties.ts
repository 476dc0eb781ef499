import { defineKeyword } from '@schemarena/core';

export const unevaluatedProperties = defineKeyword({
  name: 'unevaluatedProperties',
  value: { type: 'schema' },
  appliesTo: 'object',
  readsEvaluated: true,
  evaluate(subschema, object, evaluation) {
    for (const key of evaluation.keysOf(object)) {
      if (!evaluation.isEvaluated(key) && !evaluation.require(subschema, object[key], key)) return false;
    }
    return true;
  },
  facts: (unevaluatedNames) => ({ unevaluatedNames, complete: true }),
  annotation: ({ keys }) => keys,
});
