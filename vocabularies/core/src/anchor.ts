import { defineKeyword } from '@schemarena/core';

export const $anchor = defineKeyword({
  name: '$anchor',
  value: { type: 'string' },
  strictValue: { pattern: '^[A-Za-z_][-A-Za-z0-9._]*$' },
  identify: (anchor) => ({ anchor }),
});
