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
