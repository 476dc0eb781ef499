import { defineKeyword } from '@schemarena/core';
import { appliesToLaterItems, type LaterItems } from '@schemarena/vocabulary-applicator';

export const additionalItems = defineKeyword({
  name: 'additionalItems',
  value: { type: 'schema' },
  reads: { items: {} },
  compile: (subschema, { siblings: { items } }): LaterItems | undefined =>
    Array.isArray(items) ? [items.length, subschema] : undefined,
  ...appliesToLaterItems,
});
