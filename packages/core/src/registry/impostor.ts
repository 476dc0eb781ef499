import { memberOf } from '../json/members.js';
import type { JsonObject } from '../json/type.js';
import { SchemaError } from '../wording/errors.js';
import { printable } from '../wording/show.js';

const STANDARD = '~standard';

/** What a document is, if it is no parsed JSON: a promise, a response or a validator would pass every instance. */
export function impostorAt(document: JsonObject): string | undefined {
  if (memberOf(document, STANDARD) || isValidator(document)) return 'validator';
  const kind = Object.prototype.toString.call(document).slice(8, -1);
  // Bundlers export a JSON file's members by name, where Node exports only a default.
  return kind === 'Object' || (kind === 'Module' && Object.keys(document).join() !== 'default')
    ? undefined
    : kind;
}

/** Zod 4 has Standard Schema on its prototypes, and hidden on the plain JSON Schemas that it writes. */
export function isValidator(schema: JsonObject): boolean {
  return (
    typeof (schema[STANDARD] as JsonObject | null | undefined)?.validate === 'function' &&
    (memberOf(schema, STANDARD) !== undefined ||
      Object.getPrototypeOf(Object.getPrototypeOf(schema) ?? {}) !== null)
  );
}

export function notJson(kind: string, location: string): SchemaError {
  return new SchemaError('invalid-schema', `a schema must be parsed JSON, not a ${printable(kind)}`, {
    location,
  });
}
