import { defineKeyword } from '@schemarena/core';
import {
  appliesToLaterItems,
  lastIndexReached,
  requireByIndex,
  schemaList,
} from '@schemarena/vocabulary-applicator';

const schema = { type: 'schema' } as const;

/** Before 2020-12, `items` is one schema for every item or, as an array, what `prefixItems` became. */
export const itemsOrTuple = defineKeyword({
  name: 'items',
  value: { anyOf: [schema, schemaList.value] },
  strictValue: { anyOf: [schema, { ...schemaList.value, ...schemaList.strictValue }] },
  appliesTo: 'array',
  evaluate: (value, items, evaluation) =>
    'schema' in value
      ? appliesToLaterItems.evaluate([0, value], items, evaluation)
      : requireByIndex(value, items, evaluation),
  facts: (value) =>
    'schema' in value ? { fromIndex: [0, value], complete: true } : { byIndex: value, complete: true },
  annotation: (source) =>
    Array.isArray(source.value) ? lastIndexReached(source) : appliesToLaterItems.annotation(source),
});
