import { brand } from '../limits/brand.js';
import { plural, printable } from './show.js';

/** What kind of fault a {@link SchemaError} reports. */
export type SchemaErrorCode =
  | 'invalid-schema'
  | 'invalid-option'
  | 'invalid-vocabulary'
  | 'unknown-keyword'
  | 'unknown-dialect'
  | 'unknown-vocabulary'
  | 'unresolved-reference'
  | 'duplicate-uri'
  | 'reference-loop'
  | 'retrieve-failed';

/** The schema, or the options that came with it, cannot be used. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
  readonly code: SchemaErrorCode;
  /** The document's URI, if it has one, then `#` and a JSON Pointer. Empty for a fault in no document. */
  readonly location: string;
  /** The URI of every document or target that was referred to and not found. */
  readonly missing: readonly string[];

  static {
    brand(SchemaError, 'SchemaError');
  }

  constructor(
    code: SchemaErrorCode,
    problem: string,
    details: { location?: string; missing?: readonly string[]; cause?: unknown } = {},
  ) {
    const { location = '', missing = [] } = details;
    super(location === '' ? problem : `${printable(location)}: ${problem}`, details);
    this.code = code;
    this.location = location;
    this.missing = missing;
  }
}

/** One reason why an instance is invalid. */
export interface KeywordError {
  /** JSON Pointer to the value at fault. */
  instanceLocation: string;
  /** JSON Pointer to the keyword, along the path that evaluation took through references. */
  keywordLocation: string;
  /** URI of the keyword, in the schema resource where it is written. */
  absoluteKeywordLocation: string;
  keyword: string;
  /** The facts in the message, as data. */
  params: Record<string, unknown>;
  message: string;
}

const ERRORS_IN_MESSAGE = 5;

/** The instance is invalid. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  readonly errors: KeywordError[];
  /** Whether there may be more errors than those listed. */
  readonly truncated: boolean;

  static {
    brand(ValidationError, 'ValidationError');
  }

  constructor(errors: KeywordError[], truncated = false) {
    const lines = errors
      .slice(0, ERRORS_IN_MESSAGE)
      .map(({ instanceLocation, message }) => `${printable(instanceLocation) || '(root)'}: ${message}`);
    const unlisted = errors.length - lines.length;
    if (unlisted > 0) lines.push(`and ${truncated ? 'at least ' : ''}${plural(unlisted, 'more error')}`);
    super(lines.join('\n') || 'The instance is invalid');
    this.errors = errors;
    this.truncated = truncated;
  }
}
