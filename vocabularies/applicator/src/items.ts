import {
  type AnnotationSource,
  defineKeyword,
  type Evaluation,
  type Facts,
  type Subschema,
} from '@schemarena/core';

/** A subschema for every item from an index on. */
export type LaterItems = NonNullable<Facts['fromIndex']>;

/** What a keyword does with the items that a tuple leaves. */
export const appliesToLaterItems = {
  appliesTo: 'array' as const,
  evaluate([start, subschema]: LaterItems, items: readonly unknown[], evaluation: Evaluation): boolean {
    for (let index = start; index < items.length; index++) {
      if (!evaluation.require(subschema, items[index], index)) return false;
    }
    return true;
  },
  facts: (fromIndex: LaterItems): Facts => ({ fromIndex, complete: true }),
  annotation: ({ keys }: AnnotationSource): true | undefined => keys.length > 0 || undefined,
};

export const items = defineKeyword({
  name: 'items',
  value: { type: 'schema' },
  reads: { prefixItems: { type: 'array' } },
  compile: (subschema: Subschema, { siblings }): LaterItems => [siblings.prefixItems?.length ?? 0, subschema],
  ...appliesToLaterItems,
});
