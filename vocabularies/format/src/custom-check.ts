import { SchemaError, show } from '@schemarena/core';

/** The user's check of a format, if there is one, made to behave as the built-in ones do. */
export function customCheck<Value>(
  checks: { readonly [name: string]: (value: Value) => unknown },
  format: string,
): ((value: Value) => boolean) | undefined {
  if (!Object.hasOwn(checks, format)) return undefined;
  const check = checks[format];
  // It gets no meter, since it may have a second parameter of its own.
  return (value) => {
    const result = check(value);
    // A promise is truthy, so it would pass every value.
    if (result instanceof Promise)
      throw new SchemaError('invalid-option', `the check of the format ${show(format)} must not be async`);
    return Boolean(result);
  };
}
