import { defineKeyword } from '@schemarena/core';
import { appliesTarget } from './applies-target.js';

/** In v1, only the name of a dynamic anchor. */
export const $dynamicRefByName = defineKeyword({
  name: '$dynamicRef',
  value: { type: 'string' },
  strictValue: { pattern: '^[A-Za-z_][-A-Za-z0-9._]*$' },
  compile: (name, context) => context.dynamicReference(name.replace(/^#/, '')),
  ...appliesTarget,
});
