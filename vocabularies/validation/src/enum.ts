import { defineKeyword } from '@schemarena/core';
import { allowsValues } from './allowed-values.js';

export const enumeration = defineKeyword({
  name: 'enum',
  value: { type: 'array' },
  strictValue: { items: {} },
  ...allowsValues,
});
