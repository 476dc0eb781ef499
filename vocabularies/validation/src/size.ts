import { type Failure, plural } from '@schemarena/core';

export const count = { type: 'integer', minimum: 0 } as const;

/** The failure of a string, array or object that has too few or too many parts. */
export function wrongSize(limit: number, actual: number, one: string, many?: string): Failure {
  const expected = `${actual < limit ? 'at least' : 'at most'} ${plural(limit, one, many)}`;
  return { message: `must have ${expected}, not ${actual}`, params: { limit, actual } };
}
