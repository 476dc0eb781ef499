import { defineKeyword } from '@schemarena/core';
import { Divisor } from './divisor.js';

export const multipleOf = defineKeyword({
  name: 'multipleOf',
  value: { type: 'number', exclusiveMinimum: 0 },
  appliesTo: 'number',
  compile: (value) => new Divisor(value),
  evaluate: (divisor, number, evaluation) => Number.isFinite(number) && divisor.divides(number, evaluation),
  message: ({ value }, number) => ({
    message: `must be a multiple of ${value}, not ${number}`,
    params: { multipleOf: value, actual: number },
  }),
});
