import { SchemaError } from 'schemarena';
import { show } from 'schemarena/helpers';

/** The error for a mistake in the calling program, as opposed to one in a message. */
export function badArgument(name: string, expected: string, value: unknown): SchemaError {
  return new SchemaError('invalid-option', `${name} must be ${expected}, not ${show(value)}`);
}

export function headerIn(headers: Headers, name: string): string {
  if (typeof headers?.get !== 'function') throw badArgument('`headers`', 'a Headers object', headers);
  return headers.get(name) ?? '';
}
