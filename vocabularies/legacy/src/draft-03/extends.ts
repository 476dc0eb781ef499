import { defineKeyword } from '@schemarena/core';
import { allOf, schemaList } from '@schemarena/vocabulary-applicator';

export const extension = defineKeyword({
  name: 'extends',
  value: { anyOf: [{ type: 'schema' }, schemaList.value] },
  inPlace: true,
  compile: (value) => ('schema' in value ? [value] : value),
  evaluate: allOf.evaluate,
  facts: allOf.facts,
});
