import { defineKeyword } from '@schemarena/core';
import { count } from './size.js';

// `contains` reads these and acts for them.

export const minContains = defineKeyword({ name: 'minContains', behaviours: ['assertion'], value: count });
export const maxContains = defineKeyword({ name: 'maxContains', behaviours: ['assertion'], value: count });
