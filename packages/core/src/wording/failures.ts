import { type JsonType, jsonTypeOf } from '../json/type.js';
import type { Failure } from '../plugin/evaluation.js';
import { aType, found, list, show } from './show.js';
import { didYouMean, nearest } from './suggest.js';

const MOST_IN_PARAMS = 1_000;

/** The failure of a value that is none of those allowed, and of none of the other types that would do. */
export function notAmong(
  allowed: readonly unknown[],
  value: unknown,
  types: readonly JsonType[] = [],
): Failure {
  const listed = allowed.slice(0, MOST_IN_PARAMS);
  if (allowed.length === 0) return { message: 'no value is allowed here', params: { allowed: listed } };

  const type = jsonTypeOf(value);
  const isOfAnotherType = !listed.some((choice) => jsonTypeOf(choice) === type);
  const suggestion = nearest(value, allowed) ?? listed.find((choice) => differsInQuotes(choice, value));
  const expected = list([list(allowed, 'or'), ...types.map(aType)], 'or', String);
  return {
    message: `must be ${expected}, not ${isOfAnotherType ? found(value) : show(value)}${didYouMean(suggestion)}`,
    params: {
      allowed: listed,
      ...(types.length > 0 && { expected: types }),
      ...(suggestion !== undefined && { suggestion }),
    },
  };
}

/** As `1.1` and `"1.1"` do, which YAML makes easy to confuse. */
function differsInQuotes(a: unknown, b: unknown): boolean {
  const [text, other] = typeof a === 'string' ? [a, b] : [b, a];
  return (
    (typeof other === 'number' || typeof other === 'boolean' || other === null) && text === String(other)
  );
}
