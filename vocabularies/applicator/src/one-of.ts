import { defineKeyword, type Evaluation, type Failure, list, type Subschema } from '@schemarena/core';
import { labelOf } from './describe.js';
import { schemaList } from './values.js';

export const oneOf = defineKeyword({
  name: 'oneOf',
  ...schemaList,
  inPlace: true,
  evaluate(branches, instance, evaluation) {
    const matching: number[] = [];
    for (const index of evaluation.candidates(branches, instance)) {
      if (evaluation.test(branches[index], instance)) matching.push(index);
    }
    if (matching.length === 0) return evaluation.failUnion(branches);
    return matching.length === 1 || evaluation.fail(() => overlap(branches, matching, evaluation));
  },
  facts: (one) => ({ one, complete: true }),
});

function overlap(branches: readonly Subschema[], matching: number[], evaluation: Evaluation): Failure {
  const names = list(matching, 'and', (index) => `oneOf/${index} (${labelOf(branches[index], evaluation)})`);
  return { message: `must match exactly one alternative, but matches ${names}`, params: { matching } };
}
