import { type KeywordError, keysInPointer } from '@schemarena/core';

/** The interface of Standard Schema v1, which frameworks use to accept any validator. */
export interface StandardSchemaProps<T> {
  readonly version: 1;
  readonly vendor: 'schemarena';
  readonly validate: (value: unknown) => { value: T; issues?: undefined } | { issues: StandardIssue[] };
  /** Only for type inference: there is no such property at run time. */
  readonly types?: { readonly input: T; readonly output: T };
}

/** An error as Standard Schema has it. */
export interface StandardIssue {
  message: string;
  /** Property names, and array indices as numbers. */
  path: (string | number)[];
}

export function standardSchema<T>(errorsOf: (value: unknown) => KeywordError[]): StandardSchemaProps<T> {
  return {
    version: 1,
    vendor: 'schemarena',
    validate(value) {
      const issues = errorsOf(value).map(({ instanceLocation, message }) => ({
        message,
        path: pathTo(instanceLocation, value),
      }));
      return issues.length === 0 ? { value: value as T } : { issues };
    },
  };
}

/** Only the instance can tell an index from a name made of digits. */
function pathTo(pointer: string, instance: unknown): (string | number)[] {
  let parent = instance;
  return keysInPointer(pointer).map((token) => {
    const key = Array.isArray(parent) ? Number(token) : token;
    parent = (parent as Record<string, unknown> | undefined)?.[key];
    return key;
  });
}
