import { defineKeyword } from '@schemarena/core';
import { schemaList } from './values.js';

export const allOf = defineKeyword({
  name: 'allOf',
  ...schemaList,
  inPlace: true,
  evaluate(subschemas, instance, evaluation) {
    for (const subschema of subschemas) if (!evaluation.require(subschema, instance)) return false;
    return true;
  },
  facts: (all) => ({ all, complete: true }),
});
