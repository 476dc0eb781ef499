import { defineKeyword } from '@schemarena/core';
import { allowsValues } from './allowed-values.js';

export const constant = defineKeyword({
  name: 'const',
  compile: (value): readonly unknown[] => [value],
  ...allowsValues,
});
