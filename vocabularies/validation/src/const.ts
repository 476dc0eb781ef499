import { defineKeyword } from '@schemarena/core';
import { type AllowedValues, allowsValues } from './allowed-values.js';

export const constant = defineKeyword({
  name: 'const',
  compile: (value): AllowedValues => ({ values: [value] }),
  ...allowsValues,
});
