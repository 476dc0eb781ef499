import type { KeywordError } from '@schemarena/core';

export interface Annotation {
  readonly instanceLocation: string;
  readonly keywordLocation: string;
  readonly absoluteKeywordLocation: string;
  readonly keyword: string;
  readonly value: unknown;
}

/** As much of a compiled schema as links need. */
export interface Validator {
  /** Each schema's own come before those of its subschemas. */
  readonly annotations: (data: unknown) => readonly Annotation[];
  readonly validate: (data: unknown, options: { maxErrors: number }) => { errors: readonly KeywordError[] };
  readonly assert: (data: unknown) => unknown;
  readonly subschema: (reference: string) => Validator;
}

/**
 * A validator for a schema in a link description, which `JSON.stringify` writes as that schema. It is compiled at
 * first use, so a link can be followed even if the documents that it refers to are missing.
 */
export function lazyValidator(owner: Validator, uri: string, schema: unknown): Validator {
  let compiled: Validator | undefined;
  const lazy = Object.defineProperty({ schema }, 'toJSON', { value: () => schema });
  for (const name of Object.getOwnPropertyNames(owner) as (keyof Validator)[]) {
    if (Object.hasOwn(lazy, name)) continue;
    Object.defineProperty(lazy, name, {
      get() {
        compiled ??= owner.subschema(uri);
        return compiled[name];
      },
    });
  }
  return lazy as unknown as Validator;
}
