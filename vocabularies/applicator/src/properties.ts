import { defineKeyword, type Evaluation, type JsonObject, type Subschema } from '@schemarena/core';
import { schemaMap } from './values.js';

export const properties = defineKeyword({
  name: 'properties',
  value: schemaMap,
  appliesTo: 'object',
  evaluate: requireByName,
  facts: (byName) => ({ byName, complete: true }),
  annotation: ({ keys }) => keys,
});

/** Applies each member's subschema, in the instance's order. Returns whether to go on. */
export function requireByName(
  subschemas: ReadonlyMap<string, Subschema>,
  object: JsonObject,
  evaluation: Evaluation,
): boolean {
  for (const key of evaluation.keysOf(object)) {
    const subschema = subschemas.get(key);
    if (subschema !== undefined && !evaluation.require(subschema, object[key], key)) return false;
  }
  return true;
}
