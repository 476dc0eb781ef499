import { defineKeyword } from '@schemarena/core';
import { count, wrongSize } from './size.js';

export const minItems = defineKeyword({
  name: 'minItems',
  value: count,
  appliesTo: 'array',
  evaluate: (min, items) => items.length >= min,
  message: (min, items) => wrongSize(min, items.length, 'item'),
  facts: (min) => ({ size: { min }, complete: true }),
});

export const maxItems = defineKeyword({
  name: 'maxItems',
  value: count,
  appliesTo: 'array',
  evaluate: (max, items) => items.length <= max,
  message: (max, items) => wrongSize(max, items.length, 'item'),
  facts: (max) => ({ size: { max }, complete: true }),
});
