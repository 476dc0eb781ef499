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

// Two views of the same eight bytes, which hold nothing from one use to the next. A buffer is slow to make.
const DOUBLE = /* @__PURE__ */ new Float64Array(1);
const BITS = /* @__PURE__ */ new BigInt64Array(DOUBLE.buffer);

/** The neighbouring double, which turns an exclusive bound into an inclusive one. */
function nextAbove(number: number): number {
  if (number === 0) return Number.MIN_VALUE;
  DOUBLE[0] = number;
  BITS[0] += number > 0 ? 1n : -1n;
  return DOUBLE[0];
}
