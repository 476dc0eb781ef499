import type { JsonType } from '../json/type.js';
import type { Failure } from '../plugin/evaluation.js';
import { aType, list, show } from './show.js';
import { didYouMean, nearest } from './suggest.js';

const MOST_IN_PARAMS = 1_000;

/** The failure of a value that is none of those allowed, and of none of the other types that would do. */
export function notAmong(
  allowed: readonly unknown[],
  value: unknown,
  types: readonly JsonType[] = [],
): Failure {
  const suggestion = nearest(value, allowed);
  const choices = [...(allowed.length > 0 ? [allowed] : []), ...types];
  const expected =
    types.length === 0
      ? list(allowed, 'or')
      : list(choices, 'or', (choice) => (typeof choice === 'string' ? aType(choice) : list(choice, 'or')));
  return {
    message:
      allowed.length === 0
        ? 'no value is allowed here'
        : `must be ${expected}, not ${show(value)}${didYouMean(suggestion)}`,
    params: {
      allowed: allowed.slice(0, MOST_IN_PARAMS),
      ...(types.length > 0 && { expected: types }),
      ...(suggestion !== undefined && { suggestion }),
    },
  };
}
