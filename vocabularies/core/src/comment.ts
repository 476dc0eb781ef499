import { defineKeyword } from '@schemarena/core';

export const $comment = defineKeyword({
  name: '$comment',
  behaviours: ['reserved-location'],
  strictValue: { type: 'string' },
});
