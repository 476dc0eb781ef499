import { defineKeyword } from '@schemarena/core';
import { type AllowedValues, allowsValues } from './allowed-values.js';

export const enumeration = defineKeyword({
  name: 'enum',
  value: { type: 'array' },
  compile(values, context): AllowedValues {
    context.spend(values.length);
    return { values };
  },
  ...allowsValues,
});
