import { defineKeyword, type Facts, type Failure, type Keyword } from '@schemarena/core';

/** One end of a range of numbers. */
export interface Bound {
  readonly limit: number;
  readonly side: 'min' | 'max';
  readonly exclusive: boolean;
}

const WORDING = { min: ['at least', 'greater than'], max: ['at most', 'less than'] };

/** What the keywords that bound a number do, however their dialect spells the bound. */
export const boundsNumber = {
  appliesTo: 'number' as const,
  evaluate: ({ limit, side, exclusive }: Bound, number: number): boolean =>
    number === limit ? !exclusive : number > limit === (side === 'min'),
  message: ({ limit, side, exclusive }: Bound, number: number): Failure => ({
    message: `must be ${WORDING[side][Number(exclusive)]} ${limit}, not ${number}`,
    params: { limit, exclusive, actual: number },
  }),
  facts({ limit, side, exclusive }: Bound): Facts {
    const range =
      side === 'min'
        ? { min: exclusive ? nextAbove(limit) : limit }
        : { max: exclusive ? -nextAbove(-limit) : limit };
    return { range, complete: true };
  },
};

export function defineBound(name: string, side: Bound['side'], exclusive: boolean): Keyword {
  return defineKeyword({
    name,
    value: { type: 'number' },
    compile: (limit): Bound => ({ limit, side, exclusive }),
    ...boundsNumber,
  });
}

/** The neighbouring double, which turns an exclusive bound into an inclusive one. */
function nextAbove(number: number): number {
  if (number === 0) return Number.MIN_VALUE;
  const double = Float64Array.of(number);
  new BigInt64Array(double.buffer)[0] += number > 0 ? 1n : -1n;
  return double[0];
}
