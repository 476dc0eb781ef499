import { defineKeyword } from '@schemarena/core';

export const $defs = defineKeyword({
  name: '$defs',
  behaviours: ['reserved-location'],
  value: { type: 'object', additionalProperties: { type: 'schema' } },
});
