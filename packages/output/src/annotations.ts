import type { Locations, SchemaResult } from '@schemarena/core';

/** What a keyword of a passing subschema says about a value. */
export interface Annotation extends Locations {
  keyword: string;
  value: unknown;
}

/** The annotations in a passing result, each schema's own before those of its subschemas. */
export function annotationsIn(result: SchemaResult, found: Annotation[] = []): Annotation[] {
  for (const {
    instanceLocation,
    keywordLocation,
    absoluteKeywordLocation,
    keyword,
    annotation,
  } of result.keywords) {
    if (annotation === undefined) continue;
    found.push({ instanceLocation, keywordLocation, absoluteKeywordLocation, keyword, value: annotation });
  }
  for (const { subschemas } of result.keywords) {
    for (const subschema of subschemas) if (subschema.valid) annotationsIn(subschema, found);
  }
  return found;
}
