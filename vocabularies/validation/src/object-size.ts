import { defineKeyword } from '@schemarena/core';
import { count, wrongSize } from './size.js';

export const minProperties = defineKeyword({
  name: 'minProperties',
  value: count,
  appliesTo: 'object',
  evaluate(min, object, evaluation) {
    const { length } = evaluation.keysOf(object);
    return length >= min || evaluation.fail(() => wrongSize(min, length, 'property', 'properties'));
  },
  facts: (min) => ({ size: { min }, complete: true }),
});

export const maxProperties = defineKeyword({
  name: 'maxProperties',
  value: count,
  appliesTo: 'object',
  evaluate(max, object, evaluation) {
    const { length } = evaluation.keysOf(object);
    return length <= max || evaluation.fail(() => wrongSize(max, length, 'property', 'properties'));
  },
  facts: (max) => ({ size: { max }, complete: true }),
});
