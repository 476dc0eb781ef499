import { type JsonType, jsonTypeOf } from '../json/type.js';
import type { Meter } from '../limits/budget.js';
import type { Failure } from '../plugin/evaluation.js';
import { aType, found, list, show } from './show.js';
import { didYouMean, nearest } from './suggest.js';

const MOST_IN_PARAMS = 1_000;

/** The failure of a value that has none of the expected types. */
export function wrongType(expected: readonly JsonType[], value: unknown): Failure {
  return {
    message:
      expected.length === 0
        ? 'no value is allowed here'
        : `must be ${list(expected, 'or', aType)}, not ${found(value)}`,
    params: { expected: [...expected], actual: jsonTypeOf(value) },
  };
}

/** The failure of a value that is none of those allowed, and of none of the other types that would do. */
export function notAmong(
  allowed: readonly unknown[],
  value: unknown,
  meter: Meter,
  types: readonly JsonType[] = [],
): Failure {
  const listed = allowed.slice(0, MOST_IN_PARAMS);
  if (allowed.length === 0) return { message: 'no value is allowed here', params: { allowed: listed } };

  meter.spend(2 * listed.length);
  const shown = (choice: unknown): string => show(choice, undefined, meter);
  const type = jsonTypeOf(value);
  const isOfAnotherType = !listed.some((choice) => jsonTypeOf(choice) === type);
  const suggestion =
    nearest(value, allowed, meter) ?? listed.find((choice) => differsInQuotes(choice, value));
  const expected = list([list(allowed, 'or', shown), ...types.map(aType)], 'or', String);
  return {
    message: `must be ${expected}, not ${isOfAnotherType ? found(value) : shown(value)}${didYouMean(suggestion)}`,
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
