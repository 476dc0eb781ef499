import { defineKeyword, ValueSet } from '@schemarena/core';
import { type AllowedValues, allowsValues } from './allowed-values.js';

const LONG_LIST = 5_000;

export const enumeration = defineKeyword({
  name: 'enum',
  value: { type: 'array' },
  compile(values, context): AllowedValues {
    context.spend(values.length);
    // A long list is the schema's cost, which the budget for a small instance might not cover.
    return { values, set: values.length > LONG_LIST ? new ValueSet(values, context) : undefined };
  },
  ...allowsValues,
});
