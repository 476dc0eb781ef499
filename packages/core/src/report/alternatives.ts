import type { KeywordError } from '../wording/errors.js';
import type { Failure } from '../wording/failures.js';
import { list, printable } from '../wording/show.js';

/** One failure for a union at `location`, from the first error of each branch but `untried` of them. */
export function listAlternatives(
  reasons: readonly KeywordError[],
  untried: number,
  location: string,
): Failure {
  const params = { alternatives: reasons };
  const rest = untried > 0 ? `; or one of ${untried} more alternatives` : '';

  const isMissingName = ({ instanceLocation, params }: KeywordError): boolean =>
    instanceLocation === location && Object.keys(params).join() === 'property';
  if (reasons.length > 1 && reasons.every(isMissingName)) {
    return {
      message: `must have the property ${list(
        reasons.map(({ params }) => params.property),
        'or',
      )}${rest}`,
      params,
    };
  }

  const clauses = reasons.map(({ instanceLocation, message }, index) => {
    const below = printable(instanceLocation.slice(location.length), 100);
    return `(${index + 1}) ${below === '' ? '' : `${below}: `}${message}`;
  });
  return { message: `must match one of these: ${clauses.join('; ')}${rest}`, params };
}

/** The failure of a union whose branches are left alone. */
export function unexplained(count: number): Failure {
  return { message: `must match one of ${count} alternatives`, params: { alternativeCount: count } };
}

export function isUnexplained({ params }: KeywordError): boolean {
  return params.alternativeCount !== undefined;
}
