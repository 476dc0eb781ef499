import { defineKeyword } from '@schemarena/core';
import { schemaList } from './values.js';

export const anyOf = defineKeyword({
  name: 'anyOf',
  ...schemaList,
  inPlace: true,
  evaluate(branches, instance, evaluation) {
    let hasMatch = false;
    for (const index of evaluation.candidates(branches, instance)) {
      if (evaluation.test(branches[index], instance)) hasMatch = true;
      if (hasMatch && !evaluation.exhaustive) break;
    }
    return hasMatch || evaluation.failUnion(branches);
  },
  facts: (any) => ({ any, complete: true }),
});
