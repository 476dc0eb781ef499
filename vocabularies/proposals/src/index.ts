import { defineVocabulary } from '@schemarena/core';
import { propertyDependencies } from './property-dependencies.js';
import { requireAllExcept } from './require-all-except.js';
import { requiredProperties } from './required-properties.js';

/** Keywords proposed for JSON Schema: `propertyDependencies`, `requireAllExcept` and `requiredProperties`. */
export const proposals = defineVocabulary({
  uri: 'urn:schemarena:vocabulary:proposals',
  keywords: [propertyDependencies, requireAllExcept, requiredProperties],
});
