import { defineVocabulary } from '@schemarena/core';
import { unevaluatedItems } from './unevaluated-items.js';
import { unevaluatedProperties } from './unevaluated-properties.js';

export const unevaluated = defineVocabulary({
  uri: 'https://json-schema.org/draft/2020-12/vocab/unevaluated',
  keywords: [unevaluatedProperties, unevaluatedItems],
});
