import { defineKeyword } from '@schemarena/core';
import { appliesTarget } from './applies-target.js';

export const $ref = defineKeyword({
  name: '$ref',
  value: { type: 'string' },
  strictValue: { format: 'uri-reference' },
  compile: (uri, context) => context.reference(uri),
  ...appliesTarget,
});
