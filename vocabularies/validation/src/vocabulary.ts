import { defineVocabulary } from '@schemarena/core';
import { maxItems, minItems } from './array-length.js';
import { constant } from './const.js';
import { maxContains, minContains } from './contains-count.js';
import { dependentRequired } from './dependent-required.js';
import { enumeration } from './enum.js';
import { multipleOf } from './multiple-of.js';
import { maxProperties, minProperties } from './object-size.js';
import { pattern } from './pattern.js';
import { exclusiveMaximum, exclusiveMinimum, maximum, minimum } from './range.js';
import { required } from './required.js';
import { maxLength, minLength } from './string-length.js';
import { type } from './type.js';
import { uniqueItems } from './unique-items.js';

export const validation = defineVocabulary({
  uri: 'https://json-schema.org/draft/2020-12/vocab/validation',
  keywords: [
    type,
    constant,
    enumeration,
    multipleOf,
    minimum,
    exclusiveMinimum,
    maximum,
    exclusiveMaximum,
    minLength,
    maxLength,
    pattern,
    minItems,
    maxItems,
    uniqueItems,
    minContains,
    maxContains,
    minProperties,
    maxProperties,
    required,
    dependentRequired,
  ],
});
