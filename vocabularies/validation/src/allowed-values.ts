import { type Evaluation, type Facts, type Failure, type Meter, notAmong, ValueSet } from '@schemarena/core';

export interface AllowedValues {
  readonly values: readonly unknown[];
  /** Built on first use, since the optimiser settles most instances from the facts. */
  set?: ValueSet;
}

/** What `const` and `enum` do with their values. */
export const allowsValues = {
  evaluate(allowed: AllowedValues, instance: unknown, evaluation: Evaluation): boolean {
    allowed.set ??= new ValueSet(allowed.values, evaluation);
    return allowed.set.has(instance, evaluation);
  },
  message: ({ values }: AllowedValues, instance: unknown, meter: Meter): Failure =>
    notAmong(values, instance, meter),
  facts: ({ values }: AllowedValues): Facts => ({ values, complete: true }),
};
