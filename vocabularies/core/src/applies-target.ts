import type { Evaluation, Facts, Subschema } from '@schemarena/core';

/** What every kind of reference does once it has its target. */
export const appliesTarget = {
  inPlace: true,
  evaluate: (target: Subschema, instance: unknown, evaluation: Evaluation): boolean =>
    evaluation.require(target, instance),
  facts: (target: Subschema): Facts => ({ all: [target], complete: true }),
};
