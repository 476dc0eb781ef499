import type { Meter } from '@schemarena/meter';

/** Steps for work that can be done without. When they are gone, that work ends and the call goes on. */
export interface Allowance {
  left: number;
  /** Asked for more steps when there are none left. Gives 0 to refuse. */
  extend?(needed: number): number;
}

/** A meter with an allowance for explaining the error at hand. */
export interface ExplainingMeter extends Meter {
  /** Does work that only makes an error more helpful. Gives `undefined` if none is wanted, or its allowance runs out. */
  optionally<Result>(work: () => Result): Result | undefined;
}

/** Does the work within the allowance for explaining, if the meter has one. */
export function optionally<Result>(
  meter: Partial<ExplainingMeter> | undefined,
  work: () => Result,
): Result | undefined {
  return meter?.optionally === undefined ? work() : meter.optionally(work);
}
