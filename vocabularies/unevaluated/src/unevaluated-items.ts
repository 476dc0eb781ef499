import { defineKeyword } from '@schemarena/core';

export const unevaluatedItems = defineKeyword({
  name: 'unevaluatedItems',
  value: { type: 'schema' },
  appliesTo: 'array',
  readsEvaluated: true,
  evaluate(subschema, items, evaluation) {
    for (let index = 0; index < items.length; index++) {
      if (!evaluation.isEvaluated(index) && !evaluation.require(subschema, items[index], index)) return false;
    }
    return true;
  },
  annotation: ({ keys }) => keys.length > 0 || undefined,
});
