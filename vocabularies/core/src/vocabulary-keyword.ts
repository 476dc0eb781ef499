import { defineKeyword } from '@schemarena/core';

/** Has effect only in a meta-schema, where the registry reads it. */
export const $vocabulary = defineKeyword({
  name: '$vocabulary',
  behaviours: [],
  strictValue: {
    type: 'object',
    propertyNames: { type: 'string', format: 'uri' },
    additionalProperties: { type: 'boolean' },
  },
});
