import { defineVocabulary } from '@schemarena/core';
import { additionalProperties } from './additional-properties.js';
import { allOf } from './all-of.js';
import { anyOf } from './any-of.js';
import { alternative, condition, consequent } from './conditional.js';
import { contains } from './contains.js';
import { dependentSchemas } from './dependent-schemas.js';
import { items } from './items.js';
import { not } from './not.js';
import { oneOf } from './one-of.js';
import { patternProperties } from './pattern-properties.js';
import { prefixItems } from './prefix-items.js';
import { properties } from './properties.js';
import { propertyNames } from './property-names.js';

export const applicator = defineVocabulary({
  uri: 'https://json-schema.org/draft/2020-12/vocab/applicator',
  keywords: [
    properties,
    patternProperties,
    additionalProperties,
    propertyNames,
    prefixItems,
    items,
    contains,
    allOf,
    anyOf,
    oneOf,
    not,
    condition,
    consequent,
    alternative,
    dependentSchemas,
  ],
});
