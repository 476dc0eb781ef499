import { type Evaluation, type Facts, type Failure, type Meter, notAmong } from '@schemarena/core';

type Values = readonly unknown[];

/** What `const` and `enum` do with their values. */
export const allowsValues = {
  evaluate: (values: Values, instance: unknown, evaluation: Evaluation): boolean =>
    evaluation.isAmong(values, instance),
  message: (values: Values, instance: unknown, meter: Meter): Failure => notAmong(values, instance, meter),
  facts: (values: Values): Facts => ({ values, complete: true }),
};
