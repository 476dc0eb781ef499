import { defineKeyword } from '@schemarena/core';
import { schemaList } from './values.js';

export const anyOf = defineKeyword({
  name: 'anyOf',
  ...schemaList,
  inPlace: true,
  evaluate(branches, instance, evaluation) {
    let hasMatch = false;
    for (const branch of branches) {
      if (evaluation.test(branch, instance)) hasMatch = true;
      if (hasMatch && !evaluation.exhaustive) break;
    }
    return hasMatch || evaluation.failUnion(branches);
  },
  facts: (any) => ({ any, complete: true }),
});
