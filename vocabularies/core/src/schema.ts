import { defineKeyword } from '@schemarena/core';

/** The registry acts on this keyword, since it chooses all the others. */
export const $schema = defineKeyword({
  name: '$schema',
  behaviours: [],
  strictValue: { type: 'string', format: 'uri' },
});
