import type { JsonObject, Keyword, ValueSchema } from '@schemarena/core';
import { additionalProperties, patternProperties } from '@schemarena/vocabulary-applicator';
import { $schema } from '@schemarena/vocabulary-core';
import { $refAlone, additionalItems, definitions, id, switchedBounds } from '@schemarena/vocabulary-legacy';
import { defaultValue, description, title } from '@schemarena/vocabulary-meta-data';
import {
  enumeration,
  maxItems,
  minItems,
  minLength,
  pattern,
  uniqueItems,
} from '@schemarena/vocabulary-validation';
import { withRules } from './meta-schema/describe.js';

/** Up to draft 7, the meta-schema wants an `enum` to have members, and no repeats. */
export const distinctEnum = withRules(enumeration, { minItems: 1, uniqueItems: true });

/**
 * Drafts 4 and 6 have no `regex` format. Their published meta-schemas name it to no effect; if ours did, `strict`
 * would refuse every schema that refers to them.
 */
export function withoutRegexFormat(keyword: Keyword): Keyword {
  return ['pattern', 'patternProperties'].includes(keyword.name)
    ? { ...keyword, strictValue: undefined }
    : keyword;
}

/**
 * The keywords that drafts 3 and 4 share. Booleans are not schemas yet, but two keywords take either, in an order
 * that differs between the published meta-schemas.
 */
export const earlyKeywords = (schemaOrBoolean: readonly ValueSchema[]): Keyword[] => [
  { ...$schema, strictValue: { type: 'string' } },
  { ...id, strictValue: undefined },
  { ...$refAlone, strictValue: undefined },
  definitions,
  title,
  description,
  defaultValue,
  distinctEnum,
  ...switchedBounds.flat(),
  minLength,
  pattern,
  minItems,
  maxItems,
  uniqueItems,
  { ...patternProperties, strictValue: undefined },
  withRules(additionalProperties, { anyOf: schemaOrBoolean }),
  withRules(additionalItems, { anyOf: schemaOrBoolean }),
];

/** In drafts 3 and 4, `exclusiveMinimum` is a switch on `minimum`. */
export function withSwitchedBound(schema: JsonObject): JsonObject {
  const { exclusiveMinimum } = schema;
  return exclusiveMinimum === undefined
    ? schema
    : { ...schema, minimum: exclusiveMinimum, exclusiveMinimum: true };
}
