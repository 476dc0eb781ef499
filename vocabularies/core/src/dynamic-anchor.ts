import { defineKeyword } from '@schemarena/core';
import { $anchor } from './anchor.js';

export const $dynamicAnchor = defineKeyword({
  name: '$dynamicAnchor',
  value: { type: 'string' },
  strictValue: $anchor.strictValue,
  identify: (dynamicAnchor) => ({ dynamicAnchor }),
});
