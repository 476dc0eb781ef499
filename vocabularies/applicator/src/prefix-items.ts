import { type AnnotationSource, defineKeyword, type Evaluation, type Subschema } from '@schemarena/core';
import { schemaList } from './values.js';

export const prefixItems = defineKeyword({
  name: 'prefixItems',
  ...schemaList,
  appliesTo: 'array',
  evaluate: requireByIndex,
  facts: (byIndex) => ({ byIndex, complete: true }),
  annotation: lastIndexReached,
});

/** Applies to each item the subschema at its index. Returns whether to go on. */
export function requireByIndex(
  subschemas: readonly Subschema[],
  items: readonly unknown[],
  evaluation: Evaluation,
): boolean {
  const end = Math.min(subschemas.length, items.length);
  for (let index = 0; index < end; index++)
    if (!evaluation.require(subschemas[index], items[index], index)) return false;
  return true;
}

/** The annotation of a tuple: its last index, or `true` if that is the array's last too. */
export function lastIndexReached({ instance, keys }: AnnotationSource<readonly unknown[]>): unknown {
  return keys.length > 0 && keys.length === instance.length ? true : keys.at(-1);
}
